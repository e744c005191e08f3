package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.study.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Several sets of planning values at once, for a compound criterion: a weighted power mean of each one's value over
 * its best, which is convex too. Not thread-safe.
 */
final class ScenarioMixture implements InformationSource {
    /** A case that is served well now keeps a trace of weight, so that it can come back. */
    private static final double LEAST_WEIGHT = 1e-7;

    private final List<DesignSolver> cases;
    private final double[] bests;
    private final double[] weights;
    private final double power;
    private final Map<double[], double[][]> known;

    /** The plain mean. */
    ScenarioMixture(List<DesignSolver> cases, double[] bests) {
        this(
                cases,
                bests,
                cases.stream().mapToDouble(each -> 1.0 / cases.size()).toArray(),
                1,
                new TreeMap<>(Arrays::compare));
    }

    private ScenarioMixture(
            List<DesignSolver> cases, double[] bests, double[] weights, double power, Map<double[], double[][]> known) {
        this.cases = cases;
        this.bests = bests;
        this.weights = weights;
        this.power = power;
        this.known = known;
    }

    /** Each case's value over its best. */
    double[] ratios(Allocation plan) {
        return IntStream.range(0, bests.length)
                .mapToDouble(k -> cases.get(k).value(plan) / bests[k])
                .toArray();
    }

    /** A step of the method of multipliers towards the maximum: weight moves to the cases that this plan serves worst. */
    ScenarioMixture towardsWorst(Allocation plan, double higherPower) {
        double[] moved = Arrays.stream(parts(ratios(plan)))
                .map(part -> part + LEAST_WEIGHT)
                .toArray();
        return new ScenarioMixture(
                cases, bests, Linear.scaled(moved, 1 / Arrays.stream(moved).sum()), higherPower, known);
    }

    /** Each case's share of the power sum. */
    private double[] parts(double[] ratios) {
        double mean = mean(ratios);
        return IntStream.range(0, ratios.length)
                .mapToDouble(k -> weights[k] * Math.pow(ratios[k] / mean, power))
                .toArray();
    }

    double mean(double[] ratios) {
        double largest = Linear.largest(ratios);
        double sum = 0;
        for (int k = 0; k < ratios.length; k++) {
            sum += weights[k] * Math.pow(ratios[k] / largest, power);
        }
        return Double.isInfinite(largest) ? largest : largest * Math.pow(sum, 1 / power);
    }

    private double[][] stacked(IntFunction<double[][]> ofCase) {
        return IntStream.range(0, cases.size())
                .mapToObj(ofCase)
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    private List<double[][]> blocks(double[][] tall) {
        List<double[][]> blocks = new ArrayList<>();
        for (int from = 0; from < tall.length; from += tall[from].length) {
            blocks.add(Arrays.copyOfRange(tall, from, from + tall[from].length));
        }
        return blocks;
    }

    @Override
    public double[][] information(LinearPredictor place, double duration, Supplier<Condition> where) {
        return stacked(k -> cases.get(k).scenario.information(place, duration, where));
    }

    /** Every round asks for the same grid, which is the first that is asked for. */
    @Override
    public double[][] information(double[] codes, double duration) {
        double[] key = DoubleStream.concat(Arrays.stream(codes), DoubleStream.of(duration))
                .toArray();
        double[][] found = known.containsKey(key)
                ? known.get(key)
                : stacked(k -> cases.get(k).scenario.information(codes, duration));
        if (known.size() < cases.get(0).problem.grid.size()) {
            known.put(key, found);
        }
        return found;
    }

    @Override
    public CriterionFunction criterion(double[][] even) {
        List<double[][]> evens = blocks(even);
        return new CompoundCriterion(IntStream.range(0, cases.size())
                .mapToObj(k -> cases.get(k).scenario.criterion(evens.get(k)))
                .toList());
    }

    private final class CompoundCriterion implements CriterionFunction {
        private final List<LocalCriterion> criteria;

        CompoundCriterion(List<LocalCriterion> criteria) {
            this.criteria = criteria;
        }

        private double[] ratios(List<double[][]> blocks, ToDoubleBiFunction<LocalCriterion, double[][]> value) {
            return IntStream.range(0, bests.length)
                    .mapToDouble(k -> value.applyAsDouble(criteria.get(k), blocks.get(k)) / bests[k])
                    .toArray();
        }

        @Override
        public double[][] mixed(double[][] matrix, double share) {
            List<double[][]> blocks = blocks(matrix);
            return stacked(k -> criteria.get(k).mixed(blocks.get(k), share));
        }

        @Override
        public double value(double[][] matrix) {
            return mean(ratios(blocks(matrix), LocalCriterion::value));
        }

        @Override
        public double exactValue(double[][] matrix) {
            return mean(ratios(blocks(matrix), LocalCriterion::exactValue));
        }

        @Override
        public double[][] slope(double[][] matrix) {
            List<double[][]> blocks = blocks(matrix);
            double[] parts = parts(ratios(blocks, LocalCriterion::value));
            return stacked(k -> Arrays.stream(criteria.get(k).slope(blocks.get(k)))
                    .map(row -> Linear.scaled(row, parts[k]))
                    .toArray(double[][]::new));
        }

        @Override
        public boolean isSingular(double[][] matrix) {
            return blocks(matrix).stream().anyMatch(criteria.get(0)::isSingular);
        }
    }
}

package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Simulation.Measured;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/** One random effect given the data, at one or two levels, by sums over a grid. */
final class GroupPosterior {
    private final Sharing sharing;
    private final double[] grid;
    private final double[][] kernel;
    private final List<Outer> groups = new ArrayList<>();
    private double logLikelihood;

    /** Units with one effect: their likelihood on the grid, and its mean at each effect of the outer group. */
    private record Inner(List<Unit> units, double[] likelihood, double[] mean) {}

    private record Outer(String name, List<Inner> inner, double[] weights, double logLikelihood) {}

    GroupPosterior(Experiment experiment, Coefficients at, int points) {
        sharing = experiment.sharing;
        boolean independent = sharing.columns().isEmpty();
        double outer = independent ? 0 : at.positive(sharing.outerSpread(), 0);
        double inner = sharing.isNested() ? at.positive(sharing.innerSpread(), 0) : 0;
        double reach = 5.5 * Math.hypot(outer, inner);
        int half = reach == 0 ? 0 : points / 2;
        grid = IntStream.rangeClosed(-half, half)
                .mapToDouble(i -> reach * i / Math.max(1, half))
                .toArray();
        kernel = inner == 0
                ? new double[0][]
                : Arrays.stream(grid).mapToObj(mean -> normal(mean, inner)).toArray(double[][]::new);
        String outerColumn = independent ? "unit" : sharing.columns().get(0);
        String innerColumn = sharing.isNested() ? sharing.columns().get(1) : outerColumn;
        by(experiment.units, outerColumn).forEach((name, units) -> {
            double before = logLikelihood;
            double[] weights = normal(0, outer);
            List<Inner> parts = new ArrayList<>();
            for (List<Unit> part : by(units, innerColumn).values()) {
                Inner next = inner(part, experiment.mechanism, at);
                parts.add(next);
                Arrays.setAll(weights, i -> weights[i] * next.mean()[i]);
            }
            logLikelihood += Math.log(StatUtils.sum(weights));
            groups.add(new Outer(name, parts, weights, logLikelihood - before));
        });
    }

    private static Map<String, List<Unit>> by(List<Unit> units, String column) {
        return units.stream()
                .collect(Collectors.groupingBy(unit -> unit.in(column), TreeMap::new, Collectors.toList()));
    }

    private double[] normal(double mean, double sd) {
        double[] density = Arrays.stream(grid)
                .map(x -> x == mean ? 1 : Math.exp(-0.5 * Math.pow((x - mean) / sd, 2)))
                .toArray();
        return MathArrays.normalizeArray(density, 1);
    }

    private Inner inner(List<Unit> units, Mechanism mechanism, Coefficients at) {
        double[] logs = new double[grid.length];
        for (Unit unit : units) {
            ToDoubleFunction<Effects> own = mechanism.logLikelihood(unit, at);
            Arrays.setAll(logs, i -> logs[i] + own.applyAsDouble(sharing.effect(grid[i])));
        }
        double peak = Arrays.stream(logs).max().orElseThrow();
        logLikelihood += peak;
        double[] likelihood =
                Arrays.stream(logs).map(log -> Math.exp(log - peak)).toArray();
        double[] mean = kernel.length == 0
                ? likelihood
                : Arrays.stream(kernel)
                        .mapToDouble(row -> StatUtils.sum(MathArrays.ebeMultiply(row, likelihood)))
                        .toArray();
        return new Inner(units, likelihood, mean);
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** Of each outer group, in the order of their names. */
    double[] logLikelihoods() {
        return groups.stream().mapToDouble(Outer::logLikelihood).toArray();
    }

    /** The mean and the standard deviation of an outer group's effect; NaN if there is no such group. */
    Measured effectOf(String name) {
        for (Outer group : groups) {
            if (group.name().equals(name) && Double.isFinite(logLikelihood)) {
                double[] weights = MathArrays.normalizeArray(group.weights(), 1);
                double mean = MathArrays.linearCombination(weights, grid);
                double square = MathArrays.linearCombination(weights, MathArrays.ebeMultiply(grid, grid));
                return new Measured(mean, Math.sqrt(Math.max(0, square - mean * mean)));
            }
        }
        return new Measured(Double.NaN, Double.NaN);
    }

    /** The quantile function of one unit's whole effect. */
    DoubleFunction<Effects> ofUnit(Unit unit) {
        for (Outer group : groups) {
            for (Inner part : group.inner()) {
                if (part.units().contains(unit)) {
                    double[] weights = kernel.length == 0 ? group.weights() : marginal(group, part);
                    double[] cumulative = weights.clone();
                    Arrays.parallelPrefix(cumulative, Double::sum);
                    return uniform -> {
                        double share = uniform * cumulative[grid.length - 1];
                        int found = Arrays.binarySearch(cumulative, share);
                        int i = found < 0 ? -found - 1 : found;
                        return sharing.effect(valueAt(i + 0.5 - (cumulative[i] - share) / weights[i]));
                    };
                }
            }
        }
        throw new IllegalArgumentException("Not a tested unit: " + unit);
    }

    private double[] marginal(Outer group, Inner part) {
        double[] weights = new double[grid.length];
        for (int outer = 0; outer < grid.length; outer++) {
            double others = part.mean()[outer] > 1e-200 ? group.weights()[outer] / part.mean()[outer] : 0;
            for (int i = 0; i < grid.length; i++) {
                weights[i] += others * kernel[outer][i] * part.likelihood()[i];
            }
        }
        return weights;
    }

    /** Draws the effects of all units together. */
    void draw(RandomGenerator random, BiConsumer<Unit, Effects> each) {
        for (Outer group : groups) {
            int outer = (int) Math.round(place(group.weights(), random.nextDouble()));
            for (Inner part : group.inner()) {
                double effect = kernel.length == 0
                        ? grid[outer]
                        : valueAt(place(MathArrays.ebeMultiply(kernel[outer], part.likelihood()), random.nextDouble()));
                part.units().forEach(unit -> each.accept(unit, sharing.effect(effect)));
            }
        }
    }

    private double valueAt(double place) {
        return grid.length == 1 ? 0 : grid[0] + place * (grid[1] - grid[0]);
    }

    /** A place on the grid, each point standing for the cell round it. */
    private static double place(double[] weights, double uniform) {
        double left = uniform * StatUtils.sum(weights);
        int i = 0;
        for (; i < weights.length - 1 && left >= weights[i]; i++) {
            left -= weights[i];
        }
        return i + Math.min(0.499, left / weights[i] - 0.5);
    }
}

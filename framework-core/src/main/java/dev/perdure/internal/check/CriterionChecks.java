package dev.perdure.internal.check;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Information;
import dev.perdure.api.PlanningContext;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.plan.FactoredInformation;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The contract of a design criterion, on the information of random plans for a law with three coefficients. */
public final class CriterionChecks {
    private static final List<String> COEFFICIENTS = List.of("mu:intercept", "mu:stress", "sigma:intercept");
    private static final int PAIRS = 100;

    /** Convexity is tried at so many points between two plans, since a kink shows only close by. */
    private static final int POINTS = 20;

    private final DesignCriterion criterion;

    private CriterionChecks(DesignCriterion criterion) {
        this.criterion = criterion;
    }

    public static List<Check> of(Catalog catalog, Choice choice) {
        CriterionChecks checks = new CriterionChecks(catalog.create(ExtensionPoint.CRITERION, choice));
        return List.of(
                forPairs(
                        "the value is positive, and halves when the information doubles",
                        (one, other) -> checks.halves(one)),
                forPairs("more information is never worse", checks::falls),
                forPairs("the value is convex in the information", checks::convex),
                forPairs("any slope matches differences", checks::slope));
    }

    private static Check forPairs(String name, BiConsumer<double[][], double[][]> body) {
        return new Check(name, () -> {
            RandomGenerator random = Streams.of(1, 0);
            for (int pair = 0; pair < PAIRS; pair++) {
                body.accept(matrix(random), matrix(random));
            }
        });
    }

    private static double[][] matrix(RandomGenerator random) {
        int size = COEFFICIENTS.size();
        double[][] matrix = new double[size][size];
        for (int level = 0; level < 2 * size; level++) {
            Linear.addOuter(
                    matrix,
                    1,
                    DoubleStream.generate(random::nextGaussian).limit(size).toArray());
        }
        return matrix;
    }

    private static Information mixed(double[][] one, double part, double[][] other, double otherPart) {
        double[][] sum = Linear.zerosLike(one);
        Linear.add(sum, part, one);
        Linear.add(sum, otherPart, other);
        return new FactoredInformation(Objects.requireNonNull(Cholesky.of(sum)));
    }

    private double value(double[][] one, double part, double[][] other, double otherPart) {
        return criterion.value(mixed(one, part, other, otherPart), new Context());
    }

    private double value(double[][] matrix) {
        return value(matrix, 1, matrix, 0);
    }

    private void halves(double[][] matrix) {
        double value = value(matrix);
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new AssertionError("the value is " + value);
        }
        Check.close(value(matrix, 2, matrix, 0), value / 2, Check.BY_SUM * value, "the value at twice the information");
    }

    private void falls(double[][] one, double[][] other) {
        atMost(value(one, 1, other, 0.1), value(one), "with more information the value");
    }

    private void convex(double[][] one, double[][] other) {
        double[] along = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> value(one, 1 - (double) i / POINTS, other, (double) i / POINTS))
                .toArray();
        for (int i = 1; i < POINTS; i++) {
            atMost(along[i], (along[i - 1] + along[i + 1]) / 2, "midway between two plans the value");
        }
    }

    private static void atMost(double value, double limit, String what) {
        if (!(value <= limit + Check.BY_SUM * Math.abs(limit))) {
            throw new AssertionError(what + " is " + value + ", and should be at most " + limit);
        }
    }

    private void slope(double[][] one, double[][] other) {
        double step = Tolerances.FORWARD_STEP;
        double fall = (value(one, 1, other, -step) - value(one, 1, other, step)) / (2 * step);
        criterion
                .slope(mixed(one, 1, other, 0), new Context())
                .ifPresent(slope -> Check.close(
                        Linear.trace(slope, other),
                        fall,
                        Check.BY_DIFFERENCE * Math.abs(fall),
                        "the slope towards another plan"));
    }

    /** Any name of a coefficient or a stress is taken, since a criterion's options may name those of its user's study. */
    private record Context() implements PlanningContext {
        @Override
        public double[] quantileGradient(double p) {
            return quantileGradient(p, Map.of());
        }

        @Override
        public double[] quantileGradient(double p, Map<String, ?> stresses) {
            return new double[] {1, stresses.size() - 2.5, Statistics.normalQuantile(p)};
        }

        @Override
        public double[] probabilityGradient(double time) {
            return new double[] {-1, 2.5, 1 / (1 + time)};
        }

        @Override
        public double[] coefficientGradient(String name) {
            return Linear.axis(COEFFICIENTS.size(), Math.max(0, COEFFICIENTS.indexOf(name)));
        }

        @Override
        public List<String> coefficients() {
            return COEFFICIENTS;
        }
    }
}

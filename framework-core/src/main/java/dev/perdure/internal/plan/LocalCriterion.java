package dev.perdure.internal.plan;

import dev.perdure.api.Information;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The criterion of a locally optimal design, which holds under one set of planning values. A singular matrix is scored
 * as the limit of plans that put a vanishing share of their units evenly over the range, which gives a finite value
 * exactly where the quantity is estimable.
 */
final class LocalCriterion implements CriterionFunction {
    /** The share that leaves a value as it is, to the digits that matter. */
    static final double VANISHING_SHARE = 1e-10;

    /** A larger share would itself move a value by more than its digits allow. */
    private static final double MOST_VANISHING_SHARE = 1e-5;
    /** A thousand times what {@link Cholesky} refuses, since information from quadrature has fewer digits. */
    private static final double SINGULAR_PIVOT = 1e-10;
    /** Ten times the share moves a finite limit by far less than this, and an infinite one by a factor. */
    private static final double SAME_LIMIT = 1e-3;
    /** As a share of the matrix. A central difference is then good to about its square. */
    private static final double DIFFERENCE = 1e-4;

    private final Scenario scenario;
    private final double[][] even;

    /** Takes the information of the plan that spreads its units evenly. */
    LocalCriterion(Scenario scenario, double[][] even) {
        this.scenario = scenario;
        this.even = Linear.copy(even);
        if (isNearlySingular(even)) {
            for (int i = 0; i < even.length; i++) {
                this.even[i][i] += even[i][i] > 0 ? even[i][i] : 1;
            }
        }
    }

    @Override
    public boolean isSingular(double[][] matrix) {
        return isNearlySingular(matrix);
    }

    private static boolean isNearlySingular(double[][] matrix) {
        Cholesky factor = Cholesky.of(matrix);
        return factor == null || factor.leastPivot() < SINGULAR_PIVOT;
    }

    @Override
    public double[][] mixed(double[][] matrix, double share) {
        double[][] mixed = Linear.copy(matrix);
        Linear.add(mixed, -share, matrix);
        Linear.add(mixed, share, even);
        return mixed;
    }

    private Optional<Information> factored(double[][] matrix) {
        return Optional.ofNullable(Cholesky.of(matrix)).map(FactoredInformation::new);
    }

    @Override
    public double value(double[][] matrix) {
        return factored(matrix)
                .map(information -> scenario.criterion.value(information, scenario))
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double exactValue(double[][] matrix) {
        return limit(matrix, this::value);
    }

    double variance(double[][] matrix, double[] gradient) {
        return limit(
                matrix,
                each -> factored(each)
                        .map(information -> information.variance(gradient))
                        .orElse(Double.POSITIVE_INFINITY));
    }

    private double limit(double[][] matrix, ToDoubleFunction<double[][]> score) {
        if (!isSingular(matrix)) {
            return score.applyAsDouble(matrix);
        }
        for (double share = VANISHING_SHARE; share < MOST_VANISHING_SHARE; share *= 100) {
            double near = score.applyAsDouble(mixed(matrix, share));
            if (Double.isFinite(near)) {
                return Math.abs(near / score.applyAsDouble(mixed(matrix, 10 * share)) - 1) < SAME_LIMIT
                        ? near
                        : Double.POSITIVE_INFINITY;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double[][] slope(double[][] matrix) {
        double[][] slope = factored(matrix)
                .flatMap(information -> scenario.criterion.slope(information, scenario))
                .orElseGet(() -> differences(matrix));
        double[][] scaled = new double[slope.length][slope.length];
        Linear.add(scaled, 1 / Linear.trace(slope, matrix), slope);
        return scaled;
    }

    /** Differences along directions in which the matrix is the identity, so that no step makes it indefinite. */
    private double[][] differences(double[][] matrix) {
        int size = matrix.length;
        double[][] slope = new double[size][size];
        Cholesky factor = Cholesky.of(matrix);
        if (factor == null) {
            return slope;
        }
        double[][] back = new double[size][];
        Arrays.setAll(back, i -> factor.solve(factor.colour(Linear.axis(size, i))));
        for (int i = 0; i < size; i++) {
            slope[i][i] = fall(matrix, factor.colour(Linear.axis(size, i)));
            for (int j = 0; j < i; j++) {
                slope[i][j] = (fall(matrix, factor.colour(Linear.plus(Linear.axis(size, i), 1, Linear.axis(size, j))))
                                - slope[i][i]
                                - slope[j][j])
                        / 2;
                slope[j][i] = slope[i][j];
            }
        }
        return Linear.sandwich(Linear.transpose(back, size), slope);
    }

    private double fall(double[][] matrix, double[] direction) {
        double[][] less = Linear.copy(matrix);
        double[][] more = Linear.copy(matrix);
        Linear.addOuter(less, -DIFFERENCE, direction);
        Linear.addOuter(more, DIFFERENCE, direction);
        return (value(less) - value(more)) / (2 * DIFFERENCE);
    }
}

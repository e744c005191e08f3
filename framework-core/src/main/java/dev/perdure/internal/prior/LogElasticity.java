package dev.perdure.internal.prior;

import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.Elasticity;
import dev.perdure.internal.regression.Regression;

/** The logarithm of an elasticity's size, with its derivatives in the estimated shapes by central differences. */
final class LogElasticity {
    /** Long, since the function is nearly or exactly linear, and only rounding can spoil a difference. */
    private static final double STEP = 1e-3;

    private final Elasticity elasticity;
    private final int[] shapes;

    LogElasticity(Regression regression, Elasticity elasticity) {
        this.elasticity = elasticity;
        this.shapes = elasticity.estimatedShapes().stream()
                .mapToInt(regression::intercept)
                .toArray();
    }

    double elasticity(double[] coefficients) {
        return elasticity.at(coefficients);
    }

    Quadratic evaluate(double[] coefficients) {
        int size = coefficients.length;
        Quadratic found = new Quadratic(value(coefficients), new double[size], new double[size][size]);
        for (int i : shapes) {
            found.gradient[i] = slope(coefficients, i);
            for (int j : shapes) {
                found.curvature[i][j] =
                        (slope(moved(coefficients, j, -STEP), i) - slope(moved(coefficients, j, STEP), i)) / (2 * STEP);
            }
        }
        return found;
    }

    private double value(double[] coefficients) {
        return Math.log(Math.abs(elasticity.at(coefficients)));
    }

    private double slope(double[] coefficients, int c) {
        return (value(moved(coefficients, c, STEP)) - value(moved(coefficients, c, -STEP))) / (2 * STEP);
    }

    private static double[] moved(double[] coefficients, int c, double step) {
        double[] moved = coefficients.clone();
        moved[c] += step;
        return moved;
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The coefficients that lie z standard errors from the estimate. A linear quantity is furthest there at its Wald bound, and any
 * other can be bounded in the same way where its slope at the estimate says nothing.
 */
final class ConfidenceEllipsoid {
    /** Each turn towards the gradient that gains nothing is halved, down to one that would not show in a bound. */
    private static final double LEAST_TURN = 1e-4;

    private static final int MOST_TURNS = 60;

    private final NormalApproximation estimates;
    private final Quantity quantity;
    private final double z;

    /** A negative z asks for the quantity's least value. */
    ConfidenceEllipsoid(NormalApproximation estimates, Quantity quantity, double z) {
        this.estimates = estimates;
        this.quantity = quantity;
        this.z = z;
    }

    /** The point at which the quantity is furthest. The search starts along a coefficient, or along the gradient of the share that has failed from new. */
    double[] furthest() {
        int size = estimates.coefficients.length;
        double[] direction = Stream.concat(
                        IntStream.range(0, size).mapToObj(c -> Linear.axis(size, c)),
                        quantity.failedFromNew().map(share -> share.gradient(estimates.coefficients)).stream())
                .filter(each -> estimates.standardError(each) > 0)
                .flatMap(each -> Stream.of(unit(each), Linear.scaled(unit(each), -1)))
                .max(Comparator.comparingDouble(this::height))
                .orElseGet(() -> new double[size]);
        double height = height(direction);
        double turn = 1;
        for (int count = 0; count < MOST_TURNS && turn > LEAST_TURN && Double.isFinite(height); count++) {
            double[] turned = unit(Linear.plus(direction, turn, unit(quantity.gradient(point(direction)))));
            double there = height(turned);
            if (there > height) {
                direction = turned;
                height = there;
            } else {
                turn /= 2;
            }
        }
        return point(direction);
    }

    private double[] unit(double[] direction) {
        return Linear.scaled(direction, 1 / estimates.standardError(direction));
    }

    private double[] point(double[] direction) {
        return Linear.plus(estimates.coefficients, z, Linear.times(estimates.covariance, direction));
    }

    private double height(double[] direction) {
        double value =
                Double.isFinite(Linear.dot(direction, direction)) ? quantity.value(point(direction)) : Double.NaN;
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : Math.signum(z) * value;
    }
}

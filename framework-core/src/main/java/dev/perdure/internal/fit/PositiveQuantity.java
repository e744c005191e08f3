package dev.perdure.internal.fit;

import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.numeric.Linear;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A function of the coefficients that is above 0, and has no gradient of its own. */
public final class PositiveQuantity {
    /** Of a standard error, or of the coefficient if that is less: short enough to be straight, and long enough for a quadrature's error. */
    private static final double STEP = 1e-4;

    private PositiveQuantity() {}

    /** On the logarithmic scale. Its gradient is by differences, each a small part of a standard error. */
    public static Quantity of(Estimates estimates, ToDoubleFunction<double[]> value) {
        return new Quantity(
                at -> Math.log(value.applyAsDouble(at)),
                at -> IntStream.range(0, at.length)
                        .mapToDouble(c -> {
                            double step = step(estimates, c);
                            double[] axis = Linear.axis(at.length, c);
                            return step > 0 && Double.isFinite(at[c])
                                    ? Math.log(value.applyAsDouble(Linear.plus(at, step, axis))
                                                    / value.applyAsDouble(Linear.plus(at, -step, axis)))
                                            / (2 * step)
                                    : 0;
                        })
                        .toArray(),
                Math::exp);
    }

    /** A parameter that is estimated at its limit has no error, and a walk may still leave that limit. */
    private static double step(Estimates estimates, int c) {
        return Double.isInfinite(estimates.coefficients[c])
                ? STEP
                : STEP
                        * Math.min(
                                Math.sqrt(estimates.covariance[c][c]),
                                Math.max(1, Math.abs(estimates.coefficients[c])));
    }
}

package dev.perdure.internal.bounds;

import java.util.Arrays;

/**
 * The estimate, plus z standard errors on the working scale. A quantile that moves by fits and starts, or that may be never, has no one slope, and its bounds
 * are where those of the failure probability cross its share.
 */
public final class WaldBounds implements BoundMethod {
    /** Where one standard error spans so many cycles, a step is under a tenth of the way to a bound, and the slope at the mean rate does as well. */
    private static final int MANY_CYCLES = 5;

    /** The first step of a search, on the logarithm of time. A slope at one point can be off by any factor. */
    private static final double FIRST_STEP = 0.1;

    private final NormalApproximation estimates;

    public WaldBounds(NormalApproximation estimates) {
        this.estimates = estimates;
    }

    @Override
    public double[] bounds(Quantity quantity, double... zs) {
        double value = quantity.value(estimates.coefficients);
        double se = Double.isFinite(value)
                ? Math.hypot(estimates.standardError(quantity), Math.sqrt(quantity.ownVariance(estimates.coefficients)))
                : Double.NaN;
        boolean isRough = quantity.isStepped() && !quantity.spansCycles(value, se, MANY_CYCLES);
        if (Double.isFinite(value) && (isRough || quantity.mayBeNever())) {
            return Arrays.stream(zs)
                    .map(z -> Double.isNaN(z)
                            ? z
                            : quantity.whereReached(
                                    failed -> ofProbability(failed, -z),
                                    -z * Double.POSITIVE_INFINITY,
                                    value,
                                    FIRST_STEP))
                    .toArray();
        }
        return Arrays.stream(zs).map(z -> value + z * se).toArray();
    }

    @Override
    public boolean isCostly() {
        return false;
    }

    @Override
    public double withoutSlope(Quantity life, double z) {
        return life.value(new ConfidenceEllipsoid(estimates, life, z).furthest());
    }

    /** A share that is none or all, as before a unit has aged, is certain. */
    private double ofProbability(Quantity failed, double z) {
        double value = failed.value(estimates.coefficients);
        return Double.isFinite(value) ? bounds(failed, z)[0] : value;
    }
}

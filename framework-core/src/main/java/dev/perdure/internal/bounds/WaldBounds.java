package dev.perdure.internal.bounds;

import java.util.Arrays;

/** The estimate, plus z standard errors on the working scale. */
public final class WaldBounds implements BoundMethod {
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
}

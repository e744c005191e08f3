package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Derivatives;

/** The trapezoid rule round the mode of a {@link CurveIntegral}. It serves where the curve is nearly straight, as for most fatigue data, with a third of the nodes of two arms. */
final class StraightRule {
    private static final int MOST_STEPS = 6;

    /** The mode only centres the nodes. */
    private static final double NEAR_ENOUGH = 0.1;

    /** Limits on the curve's slope, on its bend as a part of the integrand's curvature, and on the integrand's cubic term. */
    private static final double STEEPEST = 1.5;

    private static final double MOST_BEND = 0.4;
    private static final double MOST_SKEW = 0.06;

    /** In the integrand's standard deviations. The rule is then good to 10⁻¹⁰, if the step shrinks with the skew by this factor. */
    private static final double STEP = 0.8;

    private static final double FOR_SKEW = 12;

    /** Nodes end where one adds less than this share of the mode's. */
    private static final double LAST_NODE = 1e-10;

    private final CurveIntegral integral;
    private double z;
    private double top;
    private double step;

    StraightRule(CurveIntegral integral) {
        this.integral = integral;
    }

    /** Finds the mode by Newton's method, and returns whether the rule holds there. */
    boolean applies() {
        Summand outer = integral.outer;
        for (int count = 0; count < MOST_STEPS; count++) {
            double size = outer.size(z);
            double rest = integral.total - size;
            if (!(rest > 0)) {
                return false;
            }
            Derivatives kernel = integral.logKernel(integral.inner.z(rest));
            double slope = -outer.sd() * size / (integral.inner.sd() * rest);
            double bend = slope * outer.sd() * integral.total / rest;
            double move = (kernel.first(0) * slope - z) / (1 - kernel.second(0, 0) * slope * slope);
            if (Math.abs(move) < NEAR_ENOUGH) {
                top = kernel.value() - z * z / 2;
                return isSmooth(slope, bend, Math.abs(kernel.first(0) * bend));
            }
            z += move;
        }
        return false;
    }

    private boolean isSmooth(double slope, double bend, double ofBend) {
        Summand outer = integral.outer;
        double spread = 1 / Math.sqrt(1 + slope * slope + ofBend);
        // The bend itself grows along the curve, by about this factor in a standard deviation.
        double growth = slope == 0 ? 0 : spread * bend / slope;
        double skew = Math.abs(slope * bend) * spread * spread * spread / 2 + (ofBend + growth) * growth / 2;
        step = STEP * spread / (1 + FOR_SKEW * skew);
        double end = outer.z(integral.total);
        return -slope < STEEPEST
                && ofBend < MOST_BEND
                && skew < MOST_SKEW
                && end > 0
                && end * end > CurveIntegral.NEGLIGIBLE - 2 * top;
    }

    /** Once it {@link #applies}: adds the integral over its scale, and returns the logarithm of that scale. */
    double addTo(Derivatives sum) {
        double atMode = integral.outer.size(z);
        double least = LAST_NODE * integral.add(z, atMode, integral.total - atMode, step, top);
        for (int side = -1; side <= 1; side += 2) {
            double factor = Math.exp(side * step * integral.outer.sd());
            double mass = Double.POSITIVE_INFINITY;
            double size = atMode * factor;
            for (int k = 1; mass > least && size < integral.total; k++, size *= factor) {
                mass = integral.add(z + side * k * step, size, integral.total - size, step, top);
            }
        }
        integral.addTo(sum);
        return top;
    }
}

package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.StandardDistribution;

/**
 * The integral of φ(z) K(ζ) along the curve on which two lognormal variables add up to a total, as a sum over the nodes that a rule
 * gives it. z is the outer variable's standard value, and ζ the inner one's. Derivatives are written out, since a fit spends its time here.
 */
final class CurveIntegral {
    /** K: the normal distribution function, its complement, or the density. */
    enum Kernel {
        BELOW,
        ABOVE,
        DENSITY
    }

    /** On the squared distance from the origin: where that is larger by this, the density is under 10⁻¹⁰ of its greatest. */
    static final double NEGLIGIBLE = 46;

    private static final double LOG_ROOT_TWO_PI = 0.9189385332046728;

    final Summand outer;
    final Summand inner;
    final double total;
    final Kernel kernel;
    private final boolean byInner;
    private final boolean slopes;

    // In the outer mean and log deviation, and then the inner; the second derivatives by rows.
    private final double[] first = new double[Summand.VARIABLES];
    private final double[] second = new double[Summand.VARIABLES * Summand.VARIABLES];
    private final Derivatives logKernel = new Derivatives(1);
    private double value;

    /** By the inner variable, each step counts as long as that one's step along the curve. */
    CurveIntegral(Summand outer, Summand inner, double total, Kernel kernel, boolean byInner, boolean slopes) {
        this.outer = outer;
        this.inner = inner;
        this.total = total;
        this.kernel = kernel;
        this.byInner = byInner;
        this.slopes = slopes;
    }

    /** ln K with its derivatives, until the next call. */
    Derivatives logKernel(double zeta) {
        switch (kernel) {
            case BELOW -> StandardDistribution.NORMAL.logCdf(zeta, logKernel);
            case ABOVE -> StandardDistribution.NORMAL.logSurvival(zeta, logKernel);
            case DENSITY -> StandardDistribution.NORMAL.logDensity(zeta, logKernel);
        }
        return logKernel;
    }

    /** Adds a node at which the two variables have these sizes, with its height over e^top, and returns what it added. */
    double add(double z, double size, double rest, double weight, double top) {
        double zeta = inner.z(rest);
        double ratio = size / rest;
        double mass = weight
                * Math.exp(logKernel(zeta).value() - z * z / 2 - LOG_ROOT_TWO_PI - top)
                * (byInner ? ratio * outer.sd() / inner.sd() : 1);
        value += mass;
        if (slopes && mass > 0) {
            addSlopes(mass, outer.sd() * z, zeta, ratio);
        }
        return mass;
    }

    /** Adds the sum, with any derivatives, in the order of the summands' places. */
    void addTo(Derivatives whole) {
        int turn = outer.place();
        Derivatives own = new Derivatives(Summand.VARIABLES);
        own.set(value);
        for (int i = 0; i < Summand.VARIABLES && slopes; i++) {
            own.setFirst(i ^ turn, first[i]);
            for (int j = 0; j <= i; j++) {
                own.setSecond(i ^ turn, j ^ turn, second[i * Summand.VARIABLES + j]);
            }
        }
        whole.add(own, 1);
    }

    /** The logarithm of the outer size moves by 1 with its mean, and by the offset with its log deviation. */
    private void addSlopes(double mass, double offset, double zeta, double ratio) {
        double slope = logKernel.first(0);
        double curve = logKernel.second(0, 0);
        double step = byInner ? 1 : 0;
        // The slopes of ζ, and of the logarithm of the integrand.
        double z0 = -ratio / inner.sd();
        double z2 = -1 / inner.sd();
        double g0 = slope * z0 + step * (1 + ratio);
        double g1 = g0 * offset + step;
        double g2 = slope * z2;
        double g3 = -slope * zeta - step;
        double h00 = curve * z0 * z0 + (slope * z0 + step * ratio) * (1 + ratio);
        double withSpread = -curve * zeta - slope;
        first[0] += mass * g0;
        first[1] += mass * g1;
        first[2] += mass * g2;
        first[3] += mass * g3;
        second[0] += mass * (g0 * g0 + h00);
        second[4] += mass * (g1 * g0 + h00 * offset);
        second[5] += mass * (g1 * g1 + (h00 * offset + g0) * offset);
        second[8] += mass * (g2 * g0 + curve * z2 * z0);
        second[9] += mass * (g2 * g1 + curve * z2 * z0 * offset);
        second[10] += mass * (g2 * g2 + curve * z2 * z2);
        second[12] += mass * (g3 * g0 + withSpread * z0);
        second[13] += mass * (g3 * g1 + withSpread * z0 * offset);
        second[14] += mass * (g3 * g2 + withSpread * z2);
        second[15] += mass * (g3 * g3 - withSpread * zeta);
    }
}

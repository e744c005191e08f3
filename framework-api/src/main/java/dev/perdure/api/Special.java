package dev.perdure.api;

/**
 * Special functions of jets. They live here because the API has no dependencies, and because the usual libraries
 * give neither far tails as logarithms nor the incomplete gamma function's derivatives in its shape.
 *
 * @since 1.0
 */
public final class Special {
    private static final int STIRLING_FROM = 16;

    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private Special() {}

    /** Returns ln Φ(z), the standard normal distribution function, in either tail. */
    public static Jet logNormalCdf(Jet z) {
        Derivatives tail = new Derivatives(1);
        StandardDistribution.NORMAL.logCdf(z.value(), tail);
        return z.apply(tail.value(), tail.first(0), tail.second(0, 0));
    }

    /** Returns ln φ(z), the standard normal density. */
    public static Jet logNormalDensity(Jet z) {
        return z.apply(-0.5 * (z.value() * z.value() + LOG_TWO_PI), -z.value(), -1);
    }

    /** Returns ln Γ(x) for positive x; its derivatives are the digamma and trigamma functions. */
    public static Jet logGamma(Jet x) {
        double v = x.value();
        if (!(v > 0)) {
            return x.apply(Double.NaN, Double.NaN, Double.NaN);
        }
        double product = 1;
        double first = 0;
        double second = 0;
        // Climb to where Stirling's series is exact to rounding.
        for (; v < STIRLING_FROM; v++) {
            product *= v;
            double inverse = 1 / v;
            first -= inverse;
            second += inverse * inverse;
        }
        double log = Math.log(v);
        double s = 1 / (v * v);
        double value = (v - 0.5) * log
                - v
                + 0.5 * LOG_TWO_PI
                - Math.log(product)
                + (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s * (1.0 / 1680 - s / 1188)))) / v;
        first += log - 0.5 / v - s * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s * (1.0 / 240 - s / 132))));
        second += (1 + 0.5 / v + s * (1.0 / 6 - s * (1.0 / 30 - s * (1.0 / 42 - s * (1.0 / 30 - s * 5 / 66))))) / v;
        return x.apply(value, first, second);
    }

    /** Returns ln(x^a e^−x / Γ(a)) from a and ln x, without the cancellation that a large shape brings. */
    public static Jet logGammaKernel(Jet a, Jet logX) {
        if (a.value() < STIRLING_FROM) {
            return a.times(logX).minus(logX.exp()).minus(logGamma(a));
        }
        Jet logA = a.log();
        Jet gap = logX.minus(logA);
        double excess = -NearZero.complement(gap.value(), Math.exp(gap.value()));
        double r = 1 / a.value();
        double s = r * r;
        // What Stirling's series leaves, as a function of ln a.
        Jet rest = logA.apply(
                0.5 * (logA.value() - LOG_TWO_PI) - r * (1.0 / 12 - s * (1.0 / 360 - s * (1.0 / 1260 - s / 1680))),
                0.5 + r * (1.0 / 12 - s * (1.0 / 120 - s * (1.0 / 252 - s / 240))),
                -r * (1.0 / 12 - s * (1.0 / 40 - s * (5.0 / 252 - s * 7 / 240))));
        return a.times(gap.apply(gap.value() - excess, -excess, -1 - excess)).plus(rest);
    }

    /** Returns ln P(a, x), the regularised lower incomplete gamma function, from a and ln x. */
    public static Jet logGammaLower(Jet a, Jet logX) {
        return IncompleteGamma.logTail(a, logX, true);
    }

    /** Returns ln Q(a, x) = ln(1 − P(a, x)), from a and ln x. */
    public static Jet logGammaUpper(Jet a, Jet logX) {
        return IncompleteGamma.logTail(a, logX, false);
    }
}

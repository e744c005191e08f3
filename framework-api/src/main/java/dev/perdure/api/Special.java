package dev.perdure.api;

/**
 * Special functions of jets. They live here because the API has no dependencies, and because the usual libraries
 * give neither far tails as logarithms nor the incomplete gamma function's derivatives in its shape.
 */
public final class Special {
    private static final int STIRLING_FROM = 16;

    private Special() {}

    /** Returns ln Φ(z), the standard normal distribution function, in either tail. */
    public static Jet logNormalCdf(Jet z) {
        Derivatives tail = new Derivatives(1);
        StandardDistribution.NORMAL.logCdf(z.value(), tail);
        return z.apply(tail.value(), tail.first(0), tail.second(0, 0));
    }

    /** Returns ln φ(z), the standard normal density. */
    public static Jet logNormalDensity(Jet z) {
        return z.times(z).plus(Math.log(2 * Math.PI)).times(-0.5);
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
            first -= 1 / v;
            second += 1 / (v * v);
        }
        double log = Math.log(v);
        double s = 1 / (v * v);
        double value = (v - 0.5) * log
                - v
                + 0.5 * Math.log(2 * Math.PI)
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
        double excess = Math.expm1(gap.value());
        Jet inverse = a.pow(-1);
        Jet square = inverse.times(inverse);
        Jet series = square.times(-1.0 / 1680)
                .plus(1.0 / 1260)
                .times(square)
                .minus(1.0 / 360)
                .times(square)
                .plus(1.0 / 12);
        return a.times(gap.apply(gap.value() - excess, -excess, -1 - excess))
                .plus(logA.minus(Math.log(2 * Math.PI)).times(0.5))
                .minus(series.times(inverse));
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

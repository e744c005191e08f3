package dev.perdure.api;

/** The tails of the gamma distribution, with derivatives in both arguments. */
final class IncompleteGamma {
    /** Series need about √a terms; beyond this shape the cube-root normal approximation errs by under 1e-9. */
    private static final double HUGE_SHAPE = 1e7;

    /** Euler's constant, then ζ(2) to ζ(8): ln Γ(1 + a) = Σ (−a)ⁿ ZETA[n − 1] / n. */
    private static final double[] ZETA = {
        0.5772156649015329,
        1.6449340668482264,
        1.2020569031595942,
        1.0823232337111381,
        1.03692775514337,
        1.0173430619844492,
        1.008349277381923,
        1.0040773561979444
    };

    private IncompleteGamma() {}

    static Jet logTail(Jet a, Jet logX, boolean lower) {
        Jet x = logX.exp();
        if (x.value() == Double.POSITIVE_INFINITY || a.value() == 0) {
            return Jet.constant(lower ? 0 : Double.NEGATIVE_INFINITY);
        }
        if (a.value() > HUGE_SHAPE) {
            Jet variance = a.times(9).pow(-1);
            Jet z = logX.minus(a.log())
                    .times(1.0 / 3)
                    .exp()
                    .minus(1)
                    .plus(variance)
                    .times(variance.pow(-0.5));
            return Special.logNormalCdf(lower ? z : z.negate());
        }
        if (a.value() < 0.01 && x.value() < 1.01) {
            Jet tail = logLowerOfTinyShape(a, logX, x);
            return lower ? tail : tail.logComplement();
        }
        Jet front = Special.logGammaKernel(a, logX);
        boolean useSeries = x.value() < a.value() + 1;
        Jet tail =
                useSeries ? front.minus(a.log()).plus(logSeries(a, logX, x.value())) : front.minus(logFraction(a, x));
        return useSeries == lower ? tail : tail.logComplement();
    }

    /**
     * Here ln P is close to 0, so it is summed from parts that are each of the order of a:
     * a ln x − ln Γ(1 + a) + ln(1 + a Σ (−x)ⁿ / (n! (a + n))).
     */
    private static Jet logLowerOfTinyShape(Jet a, Jet logX, Jet x) {
        Jet power = Jet.constant(1);
        Jet sum = Jet.constant(0);
        for (int n = 1; n <= 20; n++) {
            power = power.times(x).times(-1.0 / n);
            sum = sum.plus(power.dividedBy(a.plus(n)));
        }
        Jet series = Jet.constant(0);
        for (int n = ZETA.length; n >= 1; n--) {
            series = series.plus(ZETA[n - 1] / n).times(a).negate();
        }
        return a.times(logX).minus(series).plus(a.times(sum).log1p());
    }

    /**
     * ln Σ xⁿ / ((a + 1) … (a + n)). The logarithm of a term has the slope n in ln x and −Σ 1/(a + k) in a, so the
     * derivatives are moments of those under the terms, and the loop needs no jets.
     */
    private static Jet logSeries(Jet a, Jet logX, double x) {
        double shape = a.value();
        boolean slopes = !a.isConstant() || !logX.isConstant();
        double term = 1;
        double sum = 1;
        double harmonic = 0;
        double squares = 0;
        double byA = 0;
        double byX = 0;
        double byAa = 0;
        double byAx = 0;
        double byXx = 0;
        for (double n = 1; term > 1e-18 * sum; n++) {
            double inverse = 1 / (shape + n);
            term *= x * inverse;
            sum += term;
            if (slopes) {
                harmonic -= inverse;
                squares += inverse * inverse;
                byA += term * harmonic;
                byX += term * n;
                byAa += term * (harmonic * harmonic + squares);
                byAx += term * harmonic * n;
                byXx += term * n * n;
            }
        }
        if (!slopes) {
            return Jet.constant(Math.log(sum));
        }
        return a.apply(sum, byA, byAa)
                .plus(logX.apply(0, byX, byXx))
                .plus(a.crossed(logX, byAx))
                .log();
    }

    /**
     * The logarithm of Legendre's fraction, summed from its tail at a depth set beforehand. A test on the value would
     * stop too early: at a whole shape the value ends after a terms, but its derivatives do not.
     */
    private static Jet logFraction(Jet a, Jet x) {
        double shape = a.value();
        boolean slopes = !a.isConstant() || !x.isConstant();
        int depth = (int) (16 + 120 / x.value() + 14 * Math.cbrt(shape));
        double base = x.value() - shape;
        // The tail and its derivatives in a and in base, which vary apart.
        double tail = base + 2.0 * depth + 1;
        double byA = 0;
        double byB = 1;
        double byAa = 0;
        double byAb = 0;
        double byBb = 0;
        for (double n = depth; n >= 1; n--) {
            double inverse = 1 / tail;
            double ratio = (shape - n) * n * inverse;
            tail = base + 2 * n - 1 + ratio;
            if (slopes) {
                double ratioByA = (n - ratio * byA) * inverse;
                double ratioByB = -ratio * byB * inverse;
                byAa = -(2 * ratioByA * byA + ratio * byAa) * inverse;
                byAb = -(ratioByA * byB + ratioByB * byA + ratio * byAb) * inverse;
                byBb = -(2 * ratioByB * byB + ratio * byBb) * inverse;
                byA = ratioByA;
                byB = 1 + ratioByB;
            }
        }
        if (!slopes) {
            return Jet.constant(Math.log(tail));
        }
        Jet gap = x.minus(a);
        return a.apply(tail, byA, byAa)
                .plus(gap.apply(0, byB, byBb))
                .plus(a.crossed(gap, byAb))
                .log();
    }
}

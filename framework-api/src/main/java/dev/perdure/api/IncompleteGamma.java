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
        Jet tail = useSeries
                ? front.minus(a.log()).plus(series(a, x).log())
                : front.minus(continuedFraction(a, x).log());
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

    /** Σ xⁿ / ((a + 1) … (a + n)). */
    private static Jet series(Jet a, Jet x) {
        Jet term = Jet.constant(1);
        Jet sum = term;
        for (int n = 1; term.value() > 1e-18 * sum.value(); n++) {
            term = term.times(x).dividedBy(a.plus(n));
            sum = sum.plus(term);
        }
        return sum;
    }

    /**
     * Legendre's fraction, summed from its tail at a depth set beforehand. A test on the value would stop too early:
     * at a whole shape the value ends after a terms, but its derivatives do not.
     */
    private static Jet continuedFraction(Jet a, Jet x) {
        int depth = (int) (16 + 120 / x.value() + 14 * Math.cbrt(a.value()));
        Jet base = x.minus(a);
        Jet tail = base.plus(2.0 * depth + 1);
        for (int n = depth; n >= 1; n--) {
            tail = base.plus(2.0 * n - 1).plus(a.minus(n).times(n).dividedBy(tail));
        }
        return tail;
    }
}

package dev.perdure.fit;

import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;

/** How confidence bounds are found. Immutable. */
public final class Bounds {
    /** With fewer, a 95% interval's ends would rest on a resample or two. */
    private static final int LEAST_RESAMPLES = 100;

    /** The method. */
    public enum Method {
        /** From the observed information: quick, and rough with few failures. */
        WALD,
        /** By profiling the likelihood of each quantity. */
        LIKELIHOOD,
        /** Bias-corrected percentiles of refits under random weights. */
        BOOTSTRAP,
        /** Likelihood bounds whose drop comes from simulation, for each side apart: slow, and right with few failures. */
        CALIBRATED
    }

    /** Which bounds are given, for each quantity as it is reported. */
    public enum Sided {
        /** Both. */
        TWO,
        /** The lower alone. */
        LOWER,
        /** The upper alone. */
        UPPER
    }

    private final Method method;
    private final double confidence;
    private final Sided sided;
    private final int resamples;
    private final long seed;

    private Bounds(Method method, double confidence, Sided sided, int resamples, long seed) {
        if (!(confidence >= 0.5 && confidence < 1)) {
            throw Notice.of("bad-value", "'confidence' is " + Digits.exact(confidence) + ".")
                    .about("confidence")
                    .mend("It must be at least 0.5 and below 1, such as 0.95 or 95%.")
                    .badInput();
        }
        if (resamples < LEAST_RESAMPLES || resamples > Ceilings.RESAMPLES) {
            throw Notice.of("bad-value", "'resamples' is " + resamples + ".")
                    .about("resamples")
                    .mend("It must be from " + LEAST_RESAMPLES + " to " + Digits.whole(Ceilings.RESAMPLES) + ".")
                    .badInput();
        }
        this.method = method;
        this.confidence = confidence;
        this.sided = sided;
        this.resamples = resamples;
        this.seed = seed;
    }

    /** Two-sided 95% bounds by that method; the bootstrap takes 2,000 resamples from seed 1. */
    public static Bounds of(Method method) {
        return new Bounds(method, 0.95, Sided.TWO, 2000, 1);
    }

    /** At another confidence level. */
    public Bounds withConfidence(double level) {
        return new Bounds(method, level, sided, resamples, seed);
    }

    /** On other sides. */
    public Bounds withSided(Sided sides) {
        return new Bounds(method, confidence, sides, resamples, seed);
    }

    /** With another number of bootstrap or calibration resamples. */
    public Bounds withResamples(int count) {
        return new Bounds(method, confidence, sided, count, seed);
    }

    /** With another seed for the bootstrap. */
    public Bounds withSeed(long newSeed) {
        return new Bounds(method, confidence, sided, resamples, newSeed);
    }

    /** The method. */
    public Method method() {
        return method;
    }

    /** The confidence level. */
    public double confidence() {
        return confidence;
    }

    /** The sides. */
    public Sided sided() {
        return sided;
    }

    /** The number of bootstrap resamples. */
    public int resamples() {
        return resamples;
    }

    /** The bootstrap's seed. */
    public long seed() {
        return seed;
    }
}

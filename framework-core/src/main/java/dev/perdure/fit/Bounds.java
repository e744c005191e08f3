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
        CALIBRATED,
        /** Likelihood bounds by the modified root r*: nearly as true as calibrated ones, without their refits. */
        CORRECTED,
        /** The quickest of these that holds its level on each side for the data; see {@link Fit#choose}. */
        AUTO;

        /** Whether its bounds are where a profile likelihood has fallen far enough. */
        public boolean isOfLikelihoodRatio() {
            return this == LIKELIHOOD || this == CALIBRATED || this == CORRECTED;
        }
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
    private final String reason;

    private Bounds(Method method, double confidence, Sided sided, int resamples, long seed, String reason) {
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
        this.reason = reason;
    }

    /** Two-sided 95% bounds by that method; the bootstrap takes 2,000 resamples from seed 1. */
    public static Bounds of(Method method) {
        return new Bounds(method, 0.95, Sided.TWO, 2000, 1, "");
    }

    /** At another confidence level. */
    public Bounds withConfidence(double level) {
        return new Bounds(method, level, sided, resamples, seed, reason);
    }

    /** On other sides. */
    public Bounds withSided(Sided sides) {
        return new Bounds(method, confidence, sides, resamples, seed, reason);
    }

    /** With another number of bootstrap or calibration resamples. */
    public Bounds withResamples(int count) {
        return new Bounds(method, confidence, sided, count, seed, reason);
    }

    /** With another seed for the bootstrap. */
    public Bounds withSeed(long newSeed) {
        return new Bounds(method, confidence, sided, resamples, newSeed, reason);
    }

    /** By a method that was chosen, for a reason that can follow "since". */
    public Bounds chosen(Method other, String why) {
        return new Bounds(other, confidence, sided, resamples, seed, why);
    }

    /** Why the method was chosen; empty if it was asked for. */
    public String reason() {
        return reason;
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

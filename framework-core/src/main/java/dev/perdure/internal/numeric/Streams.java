package dev.perdure.internal.numeric;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One random stream for each replicate, so that threads cannot change a result. */
public final class Streams {
    private Streams() {}

    public static RandomGenerator of(long seed, long replicate) {
        long base = new SplittableRandom(seed).nextLong();
        return new SplittableRandom(new SplittableRandom(base + replicate).nextLong()).split();
    }

    /** Uniform, and never 0 or 1. */
    public static double open(RandomGenerator random) {
        return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
    }
}

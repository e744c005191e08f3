package dev.perdure.bench.answers;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Simulated lives, in order. */
final class Sample {
    private final double[] sorted;

    Sample(DoubleStream lives) {
        sorted = lives.sorted().toArray();
    }

    double quantile(double p) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = Math.max(0, p * sorted.length - 0.5);
        int below = (int) rank;
        double above = sorted[Math.min(below + 1, sorted.length - 1)];
        return Double.isInfinite(above) ? above : sorted[below] + (rank - below) * (above - sorted[below]);
    }

    double share(double time) {
        int count = 0;
        while (count < sorted.length && sorted[count] <= time) {
            count++;
        }
        return count / (double) sorted.length;
    }

    /** Those that have any life. */
    Sample alive() {
        return new Sample(Arrays.stream(sorted).filter(life -> life > 0));
    }

    double mean() {
        return Arrays.stream(sorted).sum() / sorted.length;
    }

    double meanUpTo(double age) {
        return Arrays.stream(sorted).map(life -> Math.min(life, age)).sum() / sorted.length;
    }
}

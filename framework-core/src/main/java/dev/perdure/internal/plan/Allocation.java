package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shares of the units at conditions.
 *
 * @param levels rising
 */
public record Allocation(List<Level> levels) {
    /** A number of units that is whole but for rounding must not gain or lose one. */
    static final double ROUNDING = 1e-9;

    public Allocation {
        levels = levels.stream()
                .sorted((a, b) -> Arrays.equals(a.codes, b.codes) && a.duration * b.duration == 0
                        ? Double.compare(a.duration, b.duration)
                        : Arrays.compare(a.codes, b.codes))
                .toList();
    }

    /** One condition's share. */
    public static final class Level {
        public final double[] codes;
        public final double share;
        public final double duration;

        Level(double[] codes, double share, double duration) {
            this.codes = codes;
            this.share = share;
            this.duration = duration;
        }
    }

    /** Efficient rounding (Pukelsheim and Rieder): no other whole-unit plan has a better guarantee on its efficiency. */
    public long[] round(long units) {
        int size = levels.size();
        if (units < size) {
            throw Notice.of("bad-value", "'test.units' is " + units + ", and the plan has " + size + " levels.")
                    .about("test.units")
                    .mend("Use more units, or fewer levels.")
                    .badInput();
        }
        long[] counts = levels.stream()
                .mapToLong(level ->
                        Math.max(1, (long) Math.ceil(((double) units - size / 2.0) * level.share - ROUNDING)))
                .toArray();
        for (long excess = Arrays.stream(counts).sum() - units; excess != 0; excess -= Long.signum(excess)) {
            int drop = excess > 0 ? 1 : 0;
            Comparator<Integer> load =
                    Comparator.comparingDouble(i -> (double) (counts[i] - drop) / levels.get(i).share);
            int chosen = IntStream.range(0, size)
                    .boxed()
                    .min(excess > 0 ? load.reversed() : load)
                    .orElseThrow();
            counts[chosen] -= Long.signum(excess);
        }
        return counts;
    }

    Allocation withUnits(long[] counts) {
        double total = (double) Arrays.stream(counts).sum();
        return new Allocation(IntStream.range(0, counts.length)
                .mapToObj(i -> new Level(levels.get(i).codes, (double) counts[i] / total, levels.get(i).duration))
                .toList());
    }
}

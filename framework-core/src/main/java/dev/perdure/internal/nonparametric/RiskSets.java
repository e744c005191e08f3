package dev.perdure.internal.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The units at risk, and those that fail, at each of some times. For exact and right-censored lives, with late entry. */
final class RiskSets {
    final double[] times;
    final double[] atRisk;
    final double[] failed;

    /** The times rise, and hold every failure's. */
    RiskSets(Spells spells, double[] times) {
        this.times = times;
        this.failed = new double[times.length];
        // A unit is at risk at the failure times in (entry, exit], so it changes a running sum twice.
        double[] change = new double[times.length + 1];
        for (int i = 0; i < spells.size; i++) {
            int leaves = above(spells.lower[i]);
            boolean fails = spells.lower[i] == spells.upper[i];
            change[Math.min(spells.entry[i] == 0 ? 0 : above(spells.entry[i]), fails ? leaves - 1 : leaves)] +=
                    spells.weight[i];
            change[leaves] -= spells.weight[i];
            if (fails) {
                failed[leaves - 1] += spells.weight[i];
            }
        }
        for (int k = 1; k < change.length; k++) {
            change[k] += change[k - 1];
        }
        this.atRisk = change;
    }

    /** The distinct times of the exact failures, rising. */
    static double[] failureTimes(List<Spells> groups) {
        return distinct(groups.stream()
                .flatMapToDouble(spells -> IntStream.range(0, spells.size)
                        .filter(i -> spells.lower[i] == spells.upper[i])
                        .mapToDouble(i -> spells.lower[i])));
    }

    /** Rising, and without the boxing of a stream's own {@code distinct}. */
    static double[] distinct(DoubleStream times) {
        double[] all = times.sorted().toArray();
        return IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .mapToDouble(i -> all[i])
                .toArray();
    }

    /** The place of the first time that is above the value. */
    private int above(double value) {
        int found = Arrays.binarySearch(times, value);
        return found >= 0 ? found + 1 : -found - 1;
    }
}

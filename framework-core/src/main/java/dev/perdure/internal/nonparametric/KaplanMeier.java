package dev.perdure.internal.nonparametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The product-limit estimate, with weights and late entry. */
final class KaplanMeier {
    private KaplanMeier() {}

    static List<Step> of(Spells spells) {
        double[] times = IntStream.range(0, spells.size)
                .filter(i -> spells.lower[i] == spells.upper[i])
                .mapToDouble(i -> spells.lower[i])
                .sorted()
                .toArray();
        int count = 0;
        for (double time : times) {
            if (count == 0 || time != times[count - 1]) {
                times[count++] = time;
            }
        }
        double[] failed = new double[count];
        // A unit is at risk at the failure times in (entry, exit], so it changes a running sum twice.
        double[] change = new double[count + 1];
        for (int i = 0; i < spells.size; i++) {
            int leaves = above(times, count, spells.lower[i]);
            boolean fails = spells.lower[i] == spells.upper[i];
            change[
                            Math.min(
                                    spells.entry[i] == 0 ? 0 : above(times, count, spells.entry[i]),
                                    fails ? leaves - 1 : leaves)] +=
                    spells.weight[i];
            change[leaves] -= spells.weight[i];
            if (fails) {
                failed[leaves - 1] += spells.weight[i];
            }
        }
        List<Step> steps = new ArrayList<>();
        double atRisk = 0;
        double share = 0;
        for (int k = 0; k < count; k++) {
            atRisk += change[k];
            double next = share + (1 - share) * Math.min(1, failed[k] / atRisk);
            steps.add(new Step(times[k], share, next, true));
            share = next;
        }
        return steps;
    }

    /** The place of the first time that is above the value. */
    static int above(double[] times, int count, double value) {
        int found = Arrays.binarySearch(times, 0, count, value);
        return found >= 0 ? found + 1 : -found - 1;
    }
}

package dev.perdure.internal.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by a key, without an object for each. */
public final class Ordering {
    private Ordering() {}

    /** Rising; ties keep their order. */
    public static int[] by(int[] indices, IntToDoubleFunction key) {
        double[] keys = Arrays.stream(indices).mapToDouble(key).toArray();
        double[] sorted = keys.clone();
        Arrays.sort(sorted);
        int[] ordered = new int[indices.length];
        int[] tied = new int[indices.length];
        for (int i = 0; i < indices.length; i++) {
            int below = below(sorted, keys[i]);
            ordered[below + tied[below]++] = indices[i];
        }
        return ordered;
    }

    /** How many of these rising values are less than one. */
    public static int below(double[] sorted, double value) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

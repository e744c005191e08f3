package dev.perdure.internal.nonparametric;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Weighted observations of life, as the interval that each is known to lie in. */
public final class Spells {
    // Exact where the ends are equal; a survivor's upper end is infinite.
    final double[] lower;
    final double[] upper;
    final double[] entry;
    final double[] limit;
    final double[] weight;
    private final long[] units;
    int size;

    public Spells(int capacity) {
        lower = new double[capacity];
        upper = new double[capacity];
        entry = new double[capacity];
        limit = new double[capacity];
        weight = new double[capacity];
        units = new long[capacity];
    }

    /** Adds a row with its times passed through a rising function. A failure that does not count is a survivor up to it. */
    public void add(Rows rows, int row, double rowWeight, boolean counts, DoubleUnaryOperator change) {
        DoubleUnaryOperator inner = time -> time == 0 || Double.isInfinite(time) ? time : change.applyAsDouble(time);
        boolean window = rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.INTERVAL;
        entry[size] = inner.applyAsDouble(rows.entry(row));
        limit[size] = inner.applyAsDouble(rows.limit(row));
        lower[size] = window
                ? Math.max(entry[size], inner.applyAsDouble(rows.start(row)))
                : inner.applyAsDouble(rows.time(row));
        if (counts && rows.isFailure(row)) {
            upper[size] = window ? Math.min(limit[size], inner.applyAsDouble(rows.time(row))) : lower[size];
        } else {
            upper[size] = limit[size];
        }
        weight[size] = rowWeight;
        units[size] = rows.count(row);
        size += Double.isFinite(lower[size]) && upper[size] >= lower[size] ? 1 : 0;
    }

    /** The estimate is of life given that it is past the earliest entry. */
    public double earliestEntry() {
        return Arrays.stream(entry, 0, size).min().orElse(0);
    }

    /** The estimate is of life given that it is within the latest limit. */
    public double latestLimit() {
        return Arrays.stream(limit, 0, size).max().orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether every life is exact or right-censored, and none had to end to be seen. */
    boolean isPlain() {
        return IntStream.range(0, size)
                .allMatch(i -> Double.isInfinite(limit[i]) && (lower[i] == upper[i] || Double.isInfinite(upper[i])));
    }

    /** Kaplan-Meier where that applies, and otherwise Turnbull, as exact as a plot needs. */
    public List<Step> estimate() {
        return isPlain() ? KaplanMeier.of(this) : Turnbull.roughly(this);
    }

    /** The number of units that failed at exactly each time. */
    public Map<Double, Long> ties() {
        Map<Double, Long> ties = new HashMap<>();
        IntStream.range(0, size)
                .filter(i -> lower[i] == upper[i])
                .forEach(i -> ties.merge(lower[i], units[i], Long::sum));
        return ties;
    }
}

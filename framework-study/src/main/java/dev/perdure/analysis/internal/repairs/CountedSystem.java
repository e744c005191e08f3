package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.data.Role;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The intervals of one name in a table of counts: where each starts and ends, and how many systems were watched in it. */
final class CountedSystem {
    /** Intervals at least so many times as long as the gaps between them leave none on purpose, nor do those that count from 1. */
    private static final int LONGER_THAN_GAPS = 5;
    /** Of a step, for ages that come from dates. */
    private static final double ROUNDING = 1e-6;

    private static final int LONGER_THAN_THE_REST = 4;

    private final String file;
    /** In order of age, each with the rows of its causes. */
    final List<List<CountedInterval>> intervals;

    final double[] from;
    final double[] to;
    final long[] watched;

    CountedSystem(String file, List<CountedInterval> rows) {
        this.file = file;
        this.intervals = new ArrayList<>();
        Comparator<CountedInterval> order =
                Comparator.comparingDouble(CountedInterval::to).thenComparingDouble(CountedInterval::from);
        List<CountedInterval> sorted = rows.stream().sorted(order).toList();
        for (int first = 0, end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size() || order.compare(sorted.get(first), sorted.get(end)) != 0) {
                intervals.add(sorted.subList(first, end));
                first = end;
            }
        }
        this.to = intervals.stream().mapToDouble(same -> same.get(0).to()).toArray();
        this.from = intervals.stream().mapToDouble(same -> same.get(0).from()).toArray();
        this.watched = new long[to.length];
        for (int i = 0; i < to.length; i++) {
            if (Double.isNaN(from[i])) {
                from[i] = i == 0 ? 0 : to[i - 1];
            }
        }
    }

    /** Whether its intervals are written as 1–100 and 101–200 are, by a step of that size. */
    boolean holdsBothEnds(double step) {
        return to.length > 1
                && IntStream.range(1, to.length)
                        .allMatch(i -> Math.abs((from[i] - to[i - 1]) / step - 1) < ROUNDING
                                && (from[0] == 1 || to[i] - from[i] >= LONGER_THAN_GAPS * step));
    }

    /** A last day counts in full, and a first hour or mile is the one that ends at its number. */
    void join(double step, boolean areDates) {
        if (areDates) {
            Arrays.setAll(to, i -> i + 1 < to.length ? from[i + 1] : to[i] + step);
        } else {
            Arrays.setAll(from, i -> i > 0 ? to[i - 1] : Math.max(0, from[i] - step));
        }
    }

    /** Where the table has ends alone, its first period starts at 0. One that is then far longer than any other is more likely a year or a week of the calendar. */
    void checkFirstPeriod() {
        if (to.length > 2
                && IntStream.range(1, to.length).allMatch(i -> to[0] > LONGER_THAN_THE_REST * (to[i] - from[i]))) {
            throw fault(
                    0,
                    "the first period would last from an age of 0 to " + Digits.exact(to[0])
                            + ", far longer than any other.",
                    "If these number the calendar's years or weeks, put the systems' ages in their place. Otherwise add each period's start, and name it with ",
                    Role.FROM.setting(),
                    ".");
        }
    }

    /** Whether some ages between its first and its last are in no interval. */
    boolean hasGaps() {
        return IntStream.range(1, to.length).anyMatch(i -> from[i] > to[i - 1]);
    }

    int firstLine() {
        return intervals.get(0).get(0).line();
    }

    long leaving(int interval) {
        return most(interval, CountedInterval::leaving);
    }

    private long most(int interval, ToLongFunction<CountedInterval> count) {
        long most = -1;
        for (CountedInterval row : intervals.get(interval)) {
            most = Math.max(most, count.applyAsLong(row));
        }
        return most;
    }

    /** So many at first, unless a row says; a blank is those that were left. */
    void countSystems(long atFirst) {
        long left = atFirst;
        for (int i = 0; i < watched.length; i++) {
            long stated = most(i, CountedInterval::tested);
            watched[i] = stated >= 0 ? stated : left;
            if (watched[i] < 0) {
                throw fault(
                        i,
                        "the first interval needs the number of systems that were watched.",
                        "Write it in this row.");
            }
            if (watched[i] == 0 && most(i, CountedInterval::repairs) > 0) {
                throw fault(
                        i,
                        "this interval has repairs, and no system was watched in it.",
                        "Count those that were still watched at the end among the last row's survivors, or give each row's number with ",
                        Role.TESTED.setting(),
                        ".");
            }
            if (leaving(i) > watched[i]) {
                throw fault(
                        i,
                        Words.count(leaving(i), "system") + " leave here, and only " + Digits.whole(watched[i])
                                + " were still watched.",
                        "Count each system once, in the interval after which it was not watched.");
            }
            left = watched[i] - leaving(i);
        }
    }

    private InputException fault(int interval, String cause, Object... mend) {
        return Notice.of("bad-row", cause)
                .at(new Location(file, intervals.get(interval).get(0).line()))
                .mend(mend)
                .badInput();
    }

    /** The time that so many systems in each interval were watched. */
    double exposure(IntToLongFunction systems) {
        return IntStream.range(0, to.length)
                .mapToDouble(i -> (double) systems.applyAsLong(i) * (to[i] - from[i]))
                .sum();
    }

    boolean grows() {
        return Arrays.stream(watched).anyMatch(systems -> systems > watched[0]);
    }
}

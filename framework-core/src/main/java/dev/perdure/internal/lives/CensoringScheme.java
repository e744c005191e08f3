package dev.perdure.internal.lives;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** How the units at one condition were watched, as far as their rows show it: until when, and at which inspections. */
final class CensoringScheme {
    private static final int LATE_EXITS = 5;

    final int[] members;

    private final Rows rows;

    // The times at which survivors left, and the chance of being watched past each: Kaplan-Meier with the roles
    // swapped.
    private final double[] exits;
    private final double[] watchedPast;

    /** Every end of an interval, rising. */
    private final double[] inspections;

    private final boolean oneSchedule;
    private final boolean lookedAtOnce;
    private final boolean survivorsInspected;
    private final double usualWidth;
    private final long stopsAtFailure;
    private final double last;

    /**
     * The mean gap between the last exits, after which a unit that outstays the data leaves too. Watching it for ever would give the
     * draws a longer tail than such data has, and the test of fit half its size.
     */
    private final double lateGap;

    CensoringScheme(Rows rows, int[] members) {
        this.rows = rows;
        this.members = members;
        TreeMap<Double, double[]> ends = new TreeMap<>();
        for (int row : members) {
            ends.computeIfAbsent(rows.time(row), time -> new double[2])[rows.isFailure(row) ? 0 : 1] +=
                    (double) rows.count(row);
        }
        this.exits = ends.entrySet().stream()
                .filter(end -> end.getValue()[1] > 0)
                .mapToDouble(Map.Entry::getKey)
                .toArray();
        this.watchedPast = watchedPast(ends.values(), exits.length);

        this.last = ends.lastKey();
        int late = Math.min(LATE_EXITS, exits.length - 1);
        this.lateGap = late > 0 ? (last - exits[exits.length - 1 - late]) / late : Double.POSITIVE_INFINITY;
        int[] inspected = Arrays.stream(members).filter(this::isInspected).toArray();
        this.inspections = Arrays.stream(inspected)
                .boxed()
                .flatMapToDouble(row -> DoubleStream.of(rows.start(row), rows.time(row)))
                .filter(time -> time > 0)
                .distinct()
                .sorted()
                .toArray();
        this.oneSchedule = Arrays.stream(inspected)
                .allMatch(row ->
                        firstAbove(inspections, rows.start(row)) == Arrays.binarySearch(inspections, rows.time(row)));
        this.lookedAtOnce = inspected.length > 0
                && Arrays.stream(members)
                        .allMatch(row -> rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.RIGHT);
        this.usualWidth = Arrays.stream(inspected)
                .mapToDouble(row -> rows.time(row) - rows.start(row))
                .sorted()
                .skip(inspected.length / 2)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        long failures = Arrays.stream(members)
                .filter(rows::isFailure)
                .mapToLong(rows::count)
                .sum();
        // Without a failure of its own, a condition is taken to be watched as the others were.
        this.survivorsInspected = failures == 0
                ? 2 * rows.counts().exact() < rows.counts().failures()
                : 2 * Arrays.stream(inspected).mapToLong(rows::count).sum() > failures;
        boolean oneCondition = Arrays.stream(members)
                .allMatch(row -> rows.variables().values().stream()
                        .allMatch(variable -> variable.get(row).equals(variable.get(members[0]))));
        boolean atFailure = exits.length == 1
                && exits[0] == ends.lastKey()
                && ends.lastEntry().getValue()[0] > 0
                && inspected.length == 0
                && !rows.isTruncated()
                && oneCondition;
        this.stopsAtFailure = atFailure ? failures : 0;
    }

    private static double[] watchedPast(Collection<double[]> ends, int exits) {
        double[] past = new double[exits];
        double atRisk =
                ends.stream().mapToDouble(counts -> counts[0] + counts[1]).sum();
        double chance = 1;
        int exit = 0;
        for (double[] counts : ends) {
            atRisk -= counts[0];
            if (counts[1] > 0) {
                chance *= 1 - counts[1] / atRisk;
                past[exit++] = chance;
            }
            atRisk -= counts[1];
        }
        return past;
    }

    private boolean isInspected(int row) {
        return rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.INTERVAL;
    }

    private static int firstAbove(double[] sorted, double time) {
        int found = Arrays.binarySearch(sorted, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The number of the failure at which the test was stopped, or 0 if it was stopped by the clock. */
    long stopsAtFailure() {
        return stopsAtFailure;
    }

    /** The last time at which any unit was seen. */
    double end() {
        return last;
    }

    /** Until when a unit would have been watched. For one that failed that is drawn, from the exits that were not before its failure. */
    double end(int row, RandomGenerator random) {
        if (!rows.isFailure(row) || lookedAtOnce) {
            return rows.time(row);
        }
        int first = firstAbove(exits, Math.nextDown(rows.time(row)));
        double level = random.nextDouble() * (first == 0 ? 1 : watchedPast[first - 1]);
        for (int exit = first; exit < exits.length; exit++) {
            if (watchedPast[exit] <= level) {
                return exits[exit];
            }
        }
        return Double.isInfinite(lateGap) ? lateGap : last + Math.log(watchedPast[exits.length - 1] / level) * lateGap;
    }

    /** The interval in which a row's unit would be found failed; both ends are its life where that is seen exactly. */
    double[] seenAs(int row, double life, double end) {
        if (rows.isFailure(row) ? !isInspected(row) : !survivorsInspected) {
            return new double[] {life, life};
        }
        if (lookedAtOnce || inspections.length == 0) {
            return new double[] {0, end};
        }
        int next = firstAbove(inspections, Math.nextDown(life));
        if (oneSchedule && next < inspections.length) {
            return new double[] {next == 0 ? 0 : inspections[next - 1], Math.min(end, inspections[next])};
        }
        // Otherwise inspections are equally spaced, through one that is known.
        double known = oneSchedule ? inspections[inspections.length - 1] : rows.time(row);
        double width = rows.isFailure(row) && !oneSchedule ? rows.time(row) - rows.start(row) : usualWidth;
        double to = known + width * Math.ceil((Math.max(life, Double.MIN_NORMAL) - known) / width);
        to += to > 0 ? 0 : width;
        return new double[] {Math.max(0, to - width), Math.min(end, to)};
    }
}

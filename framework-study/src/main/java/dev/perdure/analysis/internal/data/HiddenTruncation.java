package dev.perdure.analysis.internal.data;

import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds signs that an unused column holds the ages at which units entered, or the limits by which they had to fail. */
final class HiddenTruncation {
    /** An order of every row's two numbers is no chance if it is less likely than this. */
    private static final double BY_CHANCE = 0.02;

    /** A second clock keeps pace with the first: its ratios to the times stay within this factor. */
    private static final double SAME_PACE = 1.5;

    /** Fewer rows do not show that entries vary from unit to unit. */
    private static final int FEWEST_ENTRIES = 5;

    /** Numbers that are on average a smaller share of the times are on another scale. */
    private static final double LEAST_MEAN_ENTRY = 0.1;

    /** Some system's start must be this share of its row's time, or leaving the starts out matters little. */
    private static final double LATE_START = 0.5;

    private HiddenTruncation() {}

    /** Times on the same scale that are never past their row's time, or never before it. */
    static Optional<Notice> window(ColumnSample sample, Cells cells, Columns columns) {
        int clock = columns.get(columns.has(Role.TO) ? Role.TO : Role.TIME);
        String unit = clock == Columns.NONE
                ? cells.timeUnit()
                : TimeUnits.of(cells.table().headers().get(clock));
        boolean hinted = HeaderHints.says(HeaderHints.OF_WINDOWS, sample);
        if (!sample.isNumeric()
                || TimeUnits.differ(unit, TimeUnits.of(sample.label))
                || !(hinted || mayBeTimes(sample, unit))) {
            return Optional.empty();
        }
        List<double[]> pairs = sample.entries.stream()
                .map(entry -> new double[] {ColumnSample.number(entry.cell()), entry.time()})
                .filter(pair -> !Double.isNaN(pair[0]))
                .toList();
        return role(sample, pairs, hinted)
                .filter(role -> !columns.isSettled(role))
                .map(role -> doubt(sample, role));
    }

    private static boolean mayBeTimes(ColumnSample sample, String unit) {
        if (sample.isSerial()
                || sample.isLevels()
                || HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                || HeaderHints.isName(sample)) {
            return false;
        }
        return !HeaderHints.isCondition(sample)
                || (!unit.isEmpty()
                        && sample.label.toLowerCase(Locale.ROOT).matches(".*\\b" + Pattern.quote(unit) + "\\b.*"));
    }

    /** From each row's number and its time. */
    private static Optional<Role> role(ColumnSample sample, List<double[]> pairs, boolean hinted) {
        DoubleSummaryStatistics ratios =
                pairs.stream().mapToDouble(pair -> pair[0] / pair[1]).summaryStatistics();
        if (!(ratios.getMax() > SAME_PACE * ratios.getMin()) || ratios.getMin() < 0) {
            return Optional.empty();
        }
        if (ratios.getMax() > 1) {
            boolean limits =
                    ratios.getMin() >= 1 && !sample.hasSurvivors() && (hinted || chanceOfOrder(pairs, -1) < BY_CHANCE);
            return limits ? Optional.of(Role.LIMIT) : Optional.empty();
        }
        double chance = chanceOfOrder(pairs, 1);
        // Entries are often far below most lives. They still vary, and start at 0 or reach among the lives.
        boolean ages = pairs.size() >= FEWEST_ENTRIES
                && 3 * sample.distinct.size() > pairs.size()
                && ratios.getAverage() > LEAST_MEAN_ENTRY
                && (chance < 1 || ratios.getMin() == 0);
        return hinted || chance < BY_CHANCE || ages ? Optional.of(Role.ENTRY) : Optional.empty();
    }

    /** That numbers dealt to the rows at random would all be at most their times; with a sign of -1, at least. */
    private static double chanceOfOrder(List<double[]> pairs, double sign) {
        double[] values =
                pairs.stream().mapToDouble(pair -> sign * pair[0]).sorted().toArray();
        return pairs.stream()
                .mapToDouble(pair -> (double) Arrays.stream(values)
                                .filter(value -> value <= sign * pair[1])
                                .count()
                        / values.length)
                .reduce(1, (a, b) -> a * b);
    }

    private static Notice doubt(ColumnSample sample, Role role) {
        return Notice.of(
                        "no-truncation",
                        "'" + sample.label + "' is never " + (role == Role.ENTRY ? "past" : "before")
                                + " its row's time, and is not used.")
                .mend(
                        role == Role.ENTRY
                                ? "If it is the age at which a unit came under watch, give "
                                : "If a unit is in the data only because it failed by then, give ",
                        role.setting(sample.label),
                        "; to confirm that it is not, ",
                        role.setting("none"),
                        ".");
    }

    /** Systems that came under watch late share a few starts, which would pass for set points among lives. */
    static Optional<Notice> lateStarts(ColumnSample sample, Columns columns) {
        DoubleSummaryStatistics ratios = sample.entries.stream()
                .mapToDouble(entry -> ColumnSample.number(entry.cell()) / entry.time())
                .filter(Double::isFinite)
                .summaryStatistics();
        return columns.isSettled(Role.ENTRY)
                        || !sample.isNumeric()
                        || sample.distinct.size() < 2
                        || HeaderHints.isCondition(sample)
                        || ratios.getMin() < 0
                        || ratios.getMax() > 1
                        || ratios.getMax() < LATE_START
                ? Optional.empty()
                : Optional.of(Notice.of(
                                "no-truncation",
                                "'" + sample.label + "' is never past its row's time, and is not used.")
                        .mend(
                                "If it is the age from which a system was watched, give ",
                                Role.ENTRY.setting(sample.label),
                                "; to confirm that it is not, ",
                                Role.ENTRY.setting("none"),
                                "."));
    }
}

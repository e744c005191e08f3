package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Judges the columns of a table of lives that have no role, by what they hold. One that could change the fit gets a
 * warning. A header can raise or lower the doubt, but no known header is needed for it.
 */
public final class UnusedColumns {

    /** An order of every row's two numbers is no chance if it is less likely than this. */
    private static final double BY_CHANCE = 0.02;

    private final Cells cells;
    private final Columns columns;
    private final List<ColumnSample> samples;
    private final boolean allFail;
    private final @Nullable ColumnSample causes;

    private final Optional<Notice> stepped;

    public UnusedColumns(Cells cells, Columns columns, Optional<Notice> stepped) {
        this.stepped = stepped;
        this.cells = cells;
        this.columns = columns;
        this.allFail = !columns.isSettled(Role.STATUS)
                && Stream.of(Role.CAUSE, Role.FROM, Role.LIMIT, Role.END_DATE).noneMatch(columns::has);
        this.causes = columns.has(Role.CAUSE) && !columns.isSettled(Role.STATUS)
                ? new ColumnSample(columns.get(Role.CAUSE), cells.table().label(columns.get(Role.CAUSE)), false)
                : null;
        // Lives have no use for a unit's name, but may be doubted by it.
        this.samples = Stream.concat(
                        columns.free().stream(),
                        Stream.of(columns.get(Role.UNIT)).filter(c -> c != Columns.NONE))
                .map(c -> new ColumnSample(c, cells.table().label(c), allFail))
                .toList();
    }

    /** The time is NaN for a row of no units. */
    public void see(Line line, double time, boolean survived) {
        for (int i = 0; i < samples.size() && !Double.isNaN(time); i++) {
            samples.get(i).see(line, time, survived);
        }
        if (causes != null && !Double.isNaN(time)) {
            causes.see(line, time, survived);
        }
    }

    /** That the rows are no lives at all, which may also be why some of them cannot be used. */
    public Optional<Notice> noLives() {
        return samples.stream()
                .filter(sample -> sample.entries.size() > 1 && repeatsUnits(sample))
                .findFirst()
                .map(sample -> stepped.orElseGet(() -> repeated(sample.label)));
    }

    public void warn() {
        Optional<Notice> noLives = noLives();
        if (noLives.isPresent()) {
            cells.warn(noLives.get());
            return;
        }
        stepped.ifPresent(cells::warn);
        if (causes != null && !causes.entries.isEmpty()) {
            HiddenOutcomes.amongCauses(causes).ifPresent(cells::warn);
        }
        for (ColumnSample sample : samples) {
            if (sample.entries.size() > 1) {
                mixedUnits(sample)
                        .or(() -> HiddenOutcomes.status(sample, columns, allFail))
                        .or(() -> stepped.isPresent() ? Optional.empty() : window(sample))
                        .or(() -> count(sample))
                        .ifPresent(cells::warn);
            }
        }
    }

    /** For a log of repairs, whose names repeat anyway. */
    public void warnOfEntriesAndCounts() {
        samples.stream()
                .filter(sample -> sample.entries.size() > 1
                        && columns.free().stream()
                                .anyMatch(c -> cells.table().label(c).equals(sample.label)))
                .forEach(sample -> window(sample)
                        .or(() -> lateStarts(sample))
                        .filter(doubt ->
                                !doubt.key().equals(Optional.of(Role.LIMIT.key().name())))
                        .or(() -> count(sample))
                        .ifPresent(cells::warn));
    }

    /** Systems that came under watch late share a few starts, which would pass for set points among lives. */
    private Optional<Notice> lateStarts(ColumnSample sample) {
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
                        || ratios.getMax() < 0.5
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

    private static Optional<Notice> mixedUnits(ColumnSample sample) {
        List<String> units = sample.filled();
        return units.stream().allMatch(TimeUnits::isKnown)
                        && units.stream().anyMatch(unit -> TimeUnits.differ(unit, units.get(0)))
                        && units.stream().noneMatch(unit -> unit.matches("[A-Z]"))
                ? Optional.of(Notice.of(
                                "mixed-units",
                                "'" + sample.label + "' holds the units " + Words.list(units)
                                        + ", and no time was converted.")
                        .mend("If they are the times' units, convert all times to one of them."))
                : Optional.empty();
    }

    /** Without a status, two columns of counts are more likely failures and other units than one count. */
    private List<Object> orTallies() {
        return allFail
                        && samples.stream()
                                        .filter(other -> other.isWhole()
                                                && !other.isSerial()
                                                && !HeaderHints.isCondition(other)
                                                && !HeaderHints.isName(other))
                                        .count()
                                > 1
                ? List.of(
                        "If one column counts failures and another survivors, name them with ",
                        Role.FAILURES.setting(),
                        " and ",
                        Role.SURVIVORS.setting(),
                        " (or ",
                        Role.TESTED.setting(),
                        " for all units on test). ")
                : List.of();
    }

    private Notice repeated(String label) {
        return Notice.of(
                        allFail ? "no-status" : "repeated-units",
                        "Every row counts as a unit's whole life, yet the names in '" + label
                                + "' repeat as those of units do.")
                .mend(
                        "If the rows are readings of wear, choose a process and give ",
                        ModelKeys.THRESHOLD.setting(),
                        " and ",
                        Role.UNIT.setting(label),
                        ". If they are repairs, give ",
                        DataKeys.LAYOUT.setting("repairs"),
                        ". If the names are of batches, confirm that with ",
                        Role.UNIT.setting("none"),
                        ".")
                .about(Role.UNIT.key().name());
    }

    /** Repairs end in one censored row for each name. Readings come at the same few times for every name. */
    private boolean repeatsUnits(ColumnSample sample) {
        if ((columns.isSettled(Role.UNIT) && !columns.has(Role.UNIT)) || HeaderHints.isCondition(sample)) {
            return false;
        }
        List<List<ColumnSample.Entry>> groups = sample.groups().stream()
                .filter(group -> !group.get(0).cell().isEmpty())
                .toList();
        List<List<ColumnSample.Entry>> repeats =
                groups.stream().filter(group -> group.size() > 1).toList();
        int rows = sample.entries.size();
        boolean named = Role.UNIT.isShownBy(sample.label)
                || Names.stem(sample.label).matches(".*(serial.*|id)|engine|machine|system|vehicle|vin|asset");
        if (groups.size() < 2 || repeats.isEmpty() || (sample.isNumeric() && !sample.isWhole())) {
            return false;
        }
        if (sample.entries.stream().anyMatch(ColumnSample.Entry::survived)) {
            long ended = repeats.stream().filter(UnusedColumns::endsOnce).count();
            return (named
                            && 5 * repeats.size() >= groups.size()
                            && repeats.stream()
                                    .allMatch(group -> group.stream()
                                                    .filter(ColumnSample.Entry::survived)
                                                    .count()
                                            < 2))
                    || (ended >= 2
                            && ended == repeats.size()
                            && (ended > 2 || !sample.isNumeric())
                            && groups.stream()
                                            .map(UnusedColumns::lastTime)
                                            .distinct()
                                            .count()
                                    > (sample.isNumeric() ? 1 : 0)
                            && !columns.has(Role.COUNT));
        }
        boolean timesOnce = repeats.stream()
                .allMatch(group ->
                        group.stream().map(ColumnSample.Entry::time).distinct().count() == group.size());
        boolean sameTimes = 2
                                * sample.entries.stream()
                                        .map(ColumnSample.Entry::time)
                                        .distinct()
                                        .count()
                        <= rows
                && repeats.size() == groups.size()
                && samples.stream().anyMatch(other -> other.isNumeric() && !other.equals(sample));
        boolean many = !sample.isNumeric()
                && repeats.size() > 4
                && 2 * repeats.size() > groups.size()
                && rows < 8 * groups.size()
                && !HeaderHints.says(HeaderHints.OF_NAMES, sample)
                && groups.stream().allMatch(group -> group.get(0).cell().matches(".*\\d.*"));
        return named ? 5 * repeats.size() >= groups.size() : timesOnce && (sameTimes || many);
    }

    public static double lastTime(List<ColumnSample.Entry> group) {
        return group.stream().mapToDouble(ColumnSample.Entry::time).max().orElseThrow();
    }

    private static boolean endsOnce(List<ColumnSample.Entry> group) {
        List<ColumnSample.Entry> survivors =
                group.stream().filter(ColumnSample.Entry::survived).toList();
        return survivors.size() == 1 && survivors.get(0).time() == lastTime(group);
    }

    /** Times on the same scale that are never past their row's time, or never before it. */
    private Optional<Notice> window(ColumnSample sample) {
        int clock = columns.get(columns.has(Role.TO) ? Role.TO : Role.TIME);
        String unit = clock == Columns.NONE
                ? cells.timeUnit()
                : TimeUnits.of(cells.table().headers().get(clock));
        boolean hinted = HeaderHints.says(HeaderHints.OF_WINDOWS, sample);
        if (!sample.isNumeric()
                || (!hinted
                        && (sample.isSerial()
                                || sample.isLevels()
                                || HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                                || HeaderHints.isName(sample)))
                || TimeUnits.differ(unit, TimeUnits.of(sample.label))
                || (HeaderHints.isCondition(sample)
                        && !hinted
                        && (unit.isEmpty()
                                || !sample.label
                                        .toLowerCase(Locale.ROOT)
                                        .matches(".*\\b" + Pattern.quote(unit) + "\\b.*")))) {
            return Optional.empty();
        }
        List<double[]> pairs = sample.entries.stream()
                .map(entry -> new double[] {ColumnSample.number(entry.cell()), entry.time()})
                .filter(pair -> !Double.isNaN(pair[0]))
                .toList();
        DoubleSummaryStatistics ratios =
                pairs.stream().mapToDouble(pair -> pair[0] / pair[1]).summaryStatistics();
        // A second clock keeps pace with the first.
        if (!(ratios.getMax() > 1.5 * ratios.getMin()) || ratios.getMin() < 0) {
            return Optional.empty();
        }
        Role role = ratios.getMax() <= 1 ? Role.ENTRY : Role.LIMIT;
        double sign = role == Role.ENTRY ? 1 : -1;
        double[] values =
                pairs.stream().mapToDouble(pair -> sign * pair[0]).sorted().toArray();
        double chance = pairs.stream()
                .mapToDouble(pair -> (double) Arrays.stream(values)
                                .filter(value -> value <= sign * pair[1])
                                .count()
                        / values.length)
                .reduce(1, (a, b) -> a * b);
        // Entries are often far below most lives. They still vary from unit to unit, start at 0 or reach among the
        // lives.
        boolean ages = pairs.size() > 4
                && 3 * sample.distinct.size() > pairs.size()
                && ratios.getAverage() > 0.1
                && (chance < 1 || ratios.getMin() == 0);
        if (columns.isSettled(role)
                || (role == Role.LIMIT
                        && (ratios.getMin() < 1 || sample.entries.stream().anyMatch(ColumnSample.Entry::survived)))
                || !(hinted || chance < BY_CHANCE || (role == Role.ENTRY && ages))) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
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
                        "."));
    }

    private Optional<Notice> count(ColumnSample sample) {
        if (columns.isSettled(Role.COUNT) || !sample.isWhole()) {
            return Optional.empty();
        }
        if (InspectionHints.isCumulative(sample.label) && !columns.has(Role.FAILURES) && allFail) {
            return Optional.of(InspectionHints.runningTotal(sample.label));
        }
        if (columns.has(Role.FAILURES)) {
            return columns.has(Role.SURVIVORS)
                            || columns.isSettled(Role.TESTED)
                            || HeaderHints.isCondition(sample)
                            || HeaderHints.isName(sample)
                            || sample.isSerial()
                    ? Optional.empty()
                    : Optional.of(Notice.of(
                                    "no-survivors",
                                    "Only failures are counted, and '" + sample.label + "' is not used.")
                            .mend(
                                    "If it counts units that were taken off still working, give ",
                                    Role.SURVIVORS.setting(sample.label),
                                    ". If it counts all units on test, give ",
                                    Role.TESTED.setting(sample.label),
                                    ". ",
                                    InspectionHints.WHICH_LAYOUT));
        }
        // Grouped data has no two rows alike.
        long kinds = sample.entries.stream()
                .map(entry -> List.of(entry.time(), entry.survived()))
                .distinct()
                .count();
        boolean shaped = !HeaderHints.says(HeaderHints.OF_WINDOWS, sample)
                && (columns.has(Role.STATUS) || !HiddenOutcomes.isOutcome(sample))
                && sample.distinct.size() > 1
                && sample.distinct.stream().anyMatch(cell -> !cell.matches("[01]"))
                && !HeaderHints.isCondition(sample)
                && !HeaderHints.isName(sample)
                && !sample.isSerial()
                && !sample.isLevels()
                && !TimeUnits.isKnown(TimeUnits.of(sample.label))
                && (2 * kinds > sample.entries.size() || !cells.table().hasHeader());
        return shaped
                        || HeaderHints.says(HeaderHints.OF_PIECES, sample)
                        || (HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                                && !(sample.isSerial() && sample.entries.size() > 4))
                ? Optional.of(Notice.of("no-count", "Each row counts as one unit.")
                        .mend(orTallies())
                        .mend(
                                "If '" + sample.label + "' holds numbers of units, give ",
                                Role.COUNT.setting(sample.label),
                                "; to confirm that it does not, ",
                                Role.COUNT.setting("none"),
                                "."))
                : Optional.empty();
    }
}

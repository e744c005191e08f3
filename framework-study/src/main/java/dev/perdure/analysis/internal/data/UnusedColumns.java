package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Judges the columns of a table of lives that have no role, by what they hold. One that could change the fit gets a
 * warning. A header can raise or lower the doubt, but no known header is needed for it.
 */
final class UnusedColumns {
    private static final Pattern OF_COUNTS =
            Pattern.compile("n|units|items|number|num|weights?|wt|pcs|pieces|.*(count|qty|quantity|freq).*");
    private static final Pattern OF_CONDITIONS = Pattern.compile(
            ".*(temp|celsius|kelvin|fahrenheit|deg|volt|humid|load|stress|pressure|current|speed|rpm|mpa|power|dose|lot|batch|plant|site|supplier|vendor|material|method|design"
                    + "|model|version|operator|technician|oven|chamber|rig|line|shift|region|treatment|year|month).*|rh|kv|v|group|bay");
    private static final Pattern OF_NAMES =
            Pattern.compile(".*(serial|note|comment|remark|descr).*|.*id|no|nr|row|index|obs|order|rank");
    private static final Pattern OF_WINDOWS = Pattern.compile(
            ".*(entry|entered|enter|trunc|trun|enrol|since|limit|cutoff).*|(start|begin|initial|prior|previous).*");

    /** An order of every row's two numbers is no chance if it is less likely than this. */
    private static final double BY_CHANCE = 0.02;

    private final Cells cells;
    private final Columns columns;
    private final List<ColumnSample> samples;
    private final boolean allFail;

    UnusedColumns(Cells cells, Columns columns) {
        this.cells = cells;
        this.columns = columns;
        this.allFail = !columns.isSettled(Role.STATUS)
                && Stream.of(Role.CAUSE, Role.FROM, Role.LIMIT, Role.END_DATE).noneMatch(columns::has);
        // Lives have no use for a unit's name, but may be doubted by it.
        this.samples = Stream.concat(
                        columns.free().stream(),
                        Stream.of(columns.get(Role.UNIT)).filter(c -> c != Columns.NONE))
                .map(c -> new ColumnSample(c, cells.table().label(c), allFail))
                .toList();
    }

    /** The time is NaN for a row of no units. */
    void see(Line line, double time, boolean survived) {
        for (int i = 0; i < samples.size() && !Double.isNaN(time); i++) {
            samples.get(i).see(line, time, survived);
        }
    }

    void warn() {
        List<ColumnSample> units = samples.stream()
                .filter(sample -> sample.entries.size() > 1 && repeatsUnits(sample))
                .toList();
        if (!units.isEmpty()) {
            cells.warn(repeated(units.get(0).label));
            return;
        }
        for (ColumnSample sample : samples) {
            if (sample.entries.size() > 1) {
                status(sample).or(() -> window(sample)).or(() -> count(sample)).ifPresent(cells::warn);
            }
        }
    }

    private static boolean says(Pattern words, ColumnSample sample) {
        return words.matcher(Names.stem(sample.label)).matches();
    }

    private static boolean isCondition(ColumnSample sample) {
        return says(OF_CONDITIONS, sample)
                || (sample.isNumeric() && !Names.stem(sample.label).equals(Names.key(sample.label)))
                || sample.label.matches(".*[°%].*");
    }

    private static boolean isName(ColumnSample sample) {
        return says(OF_NAMES, sample) || Role.UNIT.isShownBy(sample.label);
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
                        ". If they are repairs, they are no lives: keep each unit's earliest row alone. If the names are of batches, confirm that with ",
                        Role.UNIT.setting("none"),
                        ".")
                .about(Role.UNIT.key().name());
    }

    /** Repairs end in one censored row for each name. Readings come at the same few times for every name. */
    private boolean repeatsUnits(ColumnSample sample) {
        if ((columns.isSettled(Role.UNIT) && !columns.has(Role.UNIT)) || isCondition(sample)) {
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
                && !says(OF_NAMES, sample)
                && groups.stream().allMatch(group -> group.get(0).cell().matches(".*\\d.*"));
        return named ? 5 * repeats.size() >= groups.size() : timesOnce && (sameTimes || many);
    }

    private static double lastTime(List<ColumnSample.Entry> group) {
        return group.stream().mapToDouble(ColumnSample.Entry::time).max().orElseThrow();
    }

    private static boolean endsOnce(List<ColumnSample.Entry> group) {
        List<ColumnSample.Entry> survivors =
                group.stream().filter(ColumnSample.Entry::survived).toList();
        return survivors.size() == 1 && survivors.get(0).time() == lastTime(group);
    }

    private Optional<Notice> status(ColumnSample sample) {
        boolean worded = sample.distinct.size() > 1
                && sample.filled().stream()
                        .map(Status::code)
                        .anyMatch(code -> (code.length() > 1 && Status.of(code).isPresent())
                                || code.matches(".*(suspen|censor|surviv|stillrun|nofail|notfail).*"));
        if (allFail && (worded || isOutcome(sample))) {
            return Optional.of(Notice.of("no-status", "There is no status column, so every unit counts as failed.")
                    .mend(
                            "If '" + sample.label + "' marks survivors, give ",
                            Role.STATUS.setting(sample.label),
                            " and their code with ",
                            DataKeys.CENSORED.setting(),
                            "; to confirm that all failed, ",
                            Role.STATUS.setting("none"),
                            "."));
        }
        boolean reasons = sample.filled().size() > 1
                && sample.filled().size() <= 5
                && !sample.isNumeric()
                && !isCondition(sample)
                && !isName(sample)
                && sample.entries.stream()
                        .allMatch(entry -> entry.survived() == entry.cell().isEmpty())
                && sample.distinct.contains("");
        if (columns.has(Role.END_DATE)
                && !columns.isSettled(Role.STATUS)
                && !columns.has(Role.CAUSE)
                && (worded || reasons)) {
            return Optional.of(Notice.of("no-status", "Every unit with an end date counts as failed.")
                    .mend(
                            "If '" + sample.label + "' tells failures from other removals, give ",
                            Role.STATUS.setting(sample.label),
                            " and the other reasons with ",
                            DataKeys.CENSORED.setting(),
                            "; to confirm that all failed, ",
                            Role.STATUS.setting("none"),
                            "."));
        }
        return Optional.empty();
    }

    /** A few words or small codes. Survivors tend to share the test's end, and that outweighs a name like A or B. */
    private static boolean isOutcome(ColumnSample sample) {
        int kinds = sample.distinct.size();
        if (kinds < 2 || kinds > 4 || kinds >= sample.entries.size()) {
            return false;
        }
        double end = lastTime(sample.entries);
        if (sample.groups().stream()
                        .anyMatch(group -> group.size() > 1 && group.stream().allMatch(entry -> entry.time() == end))
                && !says(OF_COUNTS, sample)) {
            return true;
        }
        List<String> filled = sample.filled();
        if (isCondition(sample) || isName(sample) || says(OF_COUNTS, sample)) {
            return false;
        }
        if (sample.isNumeric()) {
            return filled.stream()
                    .map(ColumnSample::number)
                    .allMatch(code -> code == 0 || code == 1 || code == -1 || (code == 2 && kinds == 2));
        }
        List<String> keys = filled.stream().map(Names::key).toList();
        boolean numbered = keys.size() > 1
                && keys.stream()
                                .map(key -> key.replaceFirst("(\\d+|[a-e])$", ""))
                                .distinct()
                                .count()
                        == 1;
        return !numbered
                && filled.stream()
                        .allMatch(cell -> cell.split("\\s+", -1).length <= 3
                                && Dates.readings(cell).isEmpty());
    }

    /** Times on the same scale that are never past their row's time, or never before it. */
    private Optional<Notice> window(ColumnSample sample) {
        int clock = columns.get(columns.has(Role.TO) ? Role.TO : Role.TIME);
        String unit = clock == Columns.NONE
                ? cells.timeUnit()
                : TimeUnits.of(cells.table().headers().get(clock));
        boolean hinted = says(OF_WINDOWS, sample);
        if (!sample.isNumeric()
                || (!hinted && (sample.isSerial() || sample.isLevels() || says(OF_COUNTS, sample) || isName(sample)))
                || TimeUnits.differ(unit, TimeUnits.of(sample.label))
                || (isCondition(sample)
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
        if (columns.has(Role.FAILURES)) {
            return columns.has(Role.SURVIVORS)
                            || columns.isSettled(Role.TESTED)
                            || isCondition(sample)
                            || isName(sample)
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
                                    InspectionReader.WHICH_LAYOUT));
        }
        // Grouped data has no two rows alike.
        long kinds = sample.entries.stream()
                .map(entry -> List.of(entry.time(), entry.survived()))
                .distinct()
                .count();
        boolean shaped = !says(OF_WINDOWS, sample)
                && (columns.has(Role.STATUS) || !isOutcome(sample))
                && sample.distinct.size() > 1
                && sample.distinct.stream().anyMatch(cell -> !cell.matches("[01]"))
                && !isCondition(sample)
                && !isName(sample)
                && !sample.isSerial()
                && !sample.isLevels()
                && !TimeUnits.isKnown(TimeUnits.of(sample.label))
                && (2 * kinds > sample.entries.size() || !cells.table().hasHeader());
        return shaped || (says(OF_COUNTS, sample) && !(sample.isSerial() && sample.entries.size() > 4))
                ? Optional.of(Notice.of("no-count", "Each row counts as one unit.")
                        .mend(
                                "If '" + sample.label + "' holds numbers of units, give ",
                                Role.COUNT.setting(sample.label),
                                "; to confirm that it does not, ",
                                Role.COUNT.setting("none"),
                                "."))
                : Optional.empty();
    }
}

package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.api.Notice;
import java.util.List;

/** Finds signs that an unused column names units with several rows each, which are then readings or repairs and no lives. */
final class RepeatedUnits {
    /** Under a header of names, one in so many must repeat: fewer may be slips. */
    private static final int NAMES_TO_A_REPEAT = 5;

    /** Without such a header, fewer names that repeat may be those of batches. */
    private static final int FEWEST_UNNAMED = 5;

    /** So may names with this many rows each. */
    private static final int ROWS_OF_A_BATCH = 8;

    private final ColumnSample sample;
    private final Columns columns;
    private final List<List<ColumnSample.Entry>> groups;
    private final List<List<ColumnSample.Entry>> repeats;

    RepeatedUnits(ColumnSample sample, Columns columns) {
        this.sample = sample;
        this.columns = columns;
        this.groups = sample.groups().stream()
                .filter(group -> !group.get(0).cell().isEmpty())
                .toList();
        this.repeats = groups.stream().filter(group -> group.size() > 1).toList();
    }

    /** Beside all the unused columns, of which this is one. */
    boolean areShown(List<ColumnSample> unused) {
        if ((columns.isSettled(Role.UNIT) && !columns.has(Role.UNIT)) || HeaderHints.isCondition(sample)) {
            return false;
        }
        if (groups.size() < 2 || repeats.isEmpty() || (sample.isNumeric() && !sample.isWhole())) {
            return false;
        }
        boolean named = Role.UNIT.isShownBy(sample.label)
                || Names.stem(sample.label).matches(".*(serial.*|id)|engine|machine|system|vehicle|vin|asset");
        if (sample.hasSurvivors()) {
            return (named && oftenRepeat() && surviveAtMostOnce()) || endLikeLogs();
        }
        return named ? oftenRepeat() : lookLikeReadings(unused);
    }

    private boolean oftenRepeat() {
        return NAMES_TO_A_REPEAT * repeats.size() >= groups.size();
    }

    private boolean surviveAtMostOnce() {
        return repeats.stream()
                .allMatch(group ->
                        group.stream().filter(ColumnSample.Entry::survived).count() < 2);
    }

    /** Repairs end in one censored row for each name. Numbers may be set points, so they need more to show it. */
    private boolean endLikeLogs() {
        long ends = groups.stream().map(ColumnSample::lastTime).distinct().count();
        return (sample.isNumeric() ? repeats.size() > 2 && ends > 1 : repeats.size() > 1)
                && repeats.stream().allMatch(RepeatedUnits::endsOnce)
                && !columns.has(Role.COUNT);
    }

    private static boolean endsOnce(List<ColumnSample.Entry> group) {
        List<ColumnSample.Entry> survivors =
                group.stream().filter(ColumnSample.Entry::survived).toList();
        return survivors.size() == 1 && survivors.get(0).time() == ColumnSample.lastTime(group);
    }

    /** Readings come at the same few times for every name. */
    private boolean lookLikeReadings(List<ColumnSample> unused) {
        int rows = sample.entries.size();
        boolean timesOnce = repeats.stream().allMatch(group -> distinctTimes(group) == group.size());
        boolean sameTimes = 2 * distinctTimes(sample.entries) <= rows
                && repeats.size() == groups.size()
                && unused.stream().anyMatch(other -> other.isNumeric() && !other.equals(sample));
        boolean many = !sample.isNumeric()
                && repeats.size() >= FEWEST_UNNAMED
                && 2 * repeats.size() > groups.size()
                && rows < ROWS_OF_A_BATCH * groups.size()
                && !HeaderHints.says(HeaderHints.OF_NAMES, sample)
                && groups.stream().allMatch(group -> group.get(0).cell().matches(".*\\d.*"));
        return timesOnce && (sameTimes || many);
    }

    private static long distinctTimes(List<ColumnSample.Entry> entries) {
        return entries.stream().map(ColumnSample.Entry::time).distinct().count();
    }

    static Notice doubt(String label, boolean allFail) {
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
}

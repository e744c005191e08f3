package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.List;
import java.util.Optional;

/** Finds signs that an unused column counts units. */
final class HiddenCounts {
    /** Fewer counts may run on like serial numbers by chance. */
    private static final int FEWEST_SERIALS = 5;

    private final Table table;
    private final Columns columns;
    private final List<ColumnSample> samples;
    private final boolean allFail;

    HiddenCounts(Table table, Columns columns, List<ColumnSample> samples, boolean allFail) {
        this.table = table;
        this.columns = columns;
        this.samples = samples;
        this.allFail = allFail;
    }

    Optional<Notice> doubt(ColumnSample sample) {
        if (columns.isSettled(Role.COUNT) || !sample.isWhole()) {
            return Optional.empty();
        }
        if (columns.has(Role.FAILURES)) {
            return besideFailures(sample);
        }
        if (InspectionHints.isCumulative(sample.label) && allFail) {
            return Optional.of(InspectionHints.runningTotal(sample.label));
        }
        boolean headed = HeaderHints.says(HeaderHints.OF_PIECES, sample)
                || (HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                        && !(sample.isSerial() && sample.entries.size() >= FEWEST_SERIALS));
        return headed || isShapedLikeCounts(sample)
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

    private Optional<Notice> besideFailures(ColumnSample sample) {
        return columns.has(Role.SURVIVORS) || columns.isSettled(Role.TESTED) || isLabel(sample)
                ? Optional.empty()
                : Optional.of(
                        Notice.of("no-survivors", "Only failures are counted, and '" + sample.label + "' is not used.")
                                .mend(
                                        "If it counts units that were taken off still working, give ",
                                        Role.SURVIVORS.setting(sample.label),
                                        ". If it counts all units on test, give ",
                                        Role.TESTED.setting(sample.label),
                                        ". ",
                                        InspectionHints.WHICH_LAYOUT));
    }

    /** Whole numbers that tell rows apart, and count nothing. */
    private static boolean isLabel(ColumnSample sample) {
        return HeaderHints.isCondition(sample) || HeaderHints.isName(sample) || sample.isSerial();
    }

    private boolean isShapedLikeCounts(ColumnSample sample) {
        // Grouped data has no two rows alike.
        long kinds = sample.entries.stream()
                .map(entry -> List.of(entry.time(), entry.survived()))
                .distinct()
                .count();
        return !HeaderHints.says(HeaderHints.OF_WINDOWS, sample)
                && (columns.has(Role.STATUS) || !HiddenOutcomes.isOutcome(sample))
                && sample.distinct.size() > 1
                && sample.distinct.stream().anyMatch(cell -> !cell.matches("[01]"))
                && !isLabel(sample)
                && !sample.isLevels()
                && !TimeUnits.isKnown(TimeUnits.of(sample.label))
                && (2 * kinds > sample.entries.size() || !table.hasHeader());
    }

    /** Without a status, two columns of counts are more likely failures and other units than one count. */
    private List<Object> orTallies() {
        return allFail
                        && samples.stream()
                                        .filter(other -> other.isWhole() && !isLabel(other))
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
}

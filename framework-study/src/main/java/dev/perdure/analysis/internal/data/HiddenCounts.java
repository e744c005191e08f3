package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Optional;

/** Finds signs that an unused column counts units. */
final class HiddenCounts {
    /** Fewer counts may run on like serial numbers by chance. */
    private static final int FEWEST_SERIALS = 5;

    /** Some row of failures has no more than this. */
    private static final int FEW_FAILURES = 3;
    /** Times the greatest count of failures. */
    private static final int LARGE = 3;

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
        if (columns.isSettled(Role.COUNT)) {
            return Optional.empty();
        }
        if (!columns.has(Role.FAILURES) && hasOneLargeCount(sample)) {
            return Optional.of(noCount(sample));
        }
        if (!sample.isWhole()) {
            return countInWords(sample);
        }
        if (columns.has(Role.FAILURES)) {
            return besideFailures(sample);
        }
        if (InspectionHints.isCumulative(sample.label) && allFail) {
            return Optional.of(InspectionHints.runningTotal(sample.label));
        }
        boolean headed = HeaderHints.says(HeaderHints.OF_PIECES, sample)
                || ((HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                                || Names.key(sample.label).matches("(pieces|pcs|units|parts|items)(on|in|at|per).*"))
                        && !(sample.isSerial() && sample.entries.size() >= FEWEST_SERIALS));
        return headed || isShapedLikeCounts(sample) ? Optional.of(noCount(sample)) : Optional.empty();
    }

    /** The one row of survivors may stand for many, and say so by a range of serial numbers or in a remark. */
    private static Optional<Notice> countInWords(ColumnSample sample) {
        List<String> ofSurvivors = sample.entries.stream()
                .filter(ColumnSample.Entry::survived)
                .map(ColumnSample.Entry::cell)
                .toList();
        if (ofSurvivors.size() != 1) {
            return Optional.empty();
        }
        String form = ofSurvivors.get(0).matches("\\D*\\d+ ?(-|–|~|\\.\\.+|to) ?\\D*\\d+")
                ? "\\D*\\d+\\D+\\d+"
                : "(.* )?[x×]?([2-9]|\\d{2,}) ?\\p{L}.*";
        return ofSurvivors.get(0).matches(form)
                        && sample.filled().stream()
                                        .filter(cell -> cell.matches(form))
                                        .count()
                                == 1
                ? Optional.of(Notice.of(
                                "no-count",
                                "The row of survivors counts as one unit, though it has '"
                                        + Words.shorten(ofSurvivors.get(0)) + "' under '" + sample.label + "'.")
                        .mend(
                                "If it stands for several, add a column of counts; to confirm that it does not, give ",
                                Role.COUNT.setting("none"),
                                "."))
                : Optional.empty();
    }

    private Notice noCount(ColumnSample sample) {
        return Notice.of("no-count", "Each row counts as one unit.")
                .mend(orTallies())
                .mend(
                        "If '" + sample.label + "' holds numbers of units, "
                                + (sample.distinct.contains("") ? "fill its empty cells and " : "") + "give ",
                        Role.COUNT.setting(sample.label),
                        "; to confirm that it does not, ",
                        Role.COUNT.setting("none"),
                        ".");
    }

    /** Failures come in ones and twos, and the survivors in a few rows of many. No header outweighs that. */
    private static boolean hasOneLargeCount(ColumnSample sample) {
        if (sample.filled().isEmpty()
                || !sample.filled().stream()
                        .allMatch(cell -> cell.matches("\\d{1,3}([.,' ]?\\d{3})*( ?\\p{L}{2,}\\.?)?"))) {
            return false;
        }
        double end = ColumnSample.lastTime(sample.entries);
        double[] most = new double[2];
        int[] rows = new int[2];
        double least = Double.POSITIVE_INFINITY;
        for (ColumnSample.Entry entry : sample.entries) {
            double count =
                    entry.cell().isEmpty() ? 1 : Double.parseDouble(entry.cell().replaceAll("\\D", ""));
            int side = entry.survived() || entry.time() == end ? 1 : 0;
            most[side] = Math.max(most[side], count);
            rows[side]++;
            least = side == 0 ? Math.min(least, count) : least;
        }
        return rows[0] > 1 && least >= 1 && least <= FEW_FAILURES && most[1] >= LARGE * most[0] && !sample.isSerial();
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

package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds signs of survivors among rows that were counted as failures. */
final class HiddenOutcomes {
    /** Failed, and right, left or interval censored. */
    private static final int MOST_CODES = 4;

    /** More words than this are free remarks. */
    private static final int MOST_REASONS = 5;

    /** In words, as in "did not fail". */
    private static final int LONGEST_CODE = 3;

    private static final int FEWEST_TIED = 3;

    private HiddenOutcomes() {}

    static Optional<Notice> status(ColumnSample sample, Columns columns, boolean allFail) {
        boolean worded = sample.distinct.size() > 1
                && sample.filled().stream()
                        .map(Status::code)
                        .anyMatch(code -> (code.length() > 1 && Status.of(code).isPresent())
                                || HeaderHints.OF_SURVIVAL.matcher(code).matches());
        if (allFail && holdsSurvivorsTimes(sample)) {
            return Optional.of(
                    Notice.of("no-status", "'" + sample.label + "' is not used, so every unit counts as failed.")
                            .mend(
                                    "If it holds survivors' times, move them under the failures' times, and add a column that says failed or censored."));
        }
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

        if (columns.has(Role.END_DATE)
                && !columns.isSettled(Role.STATUS)
                && !columns.has(Role.CAUSE)
                && (worded || holdsReasons(sample))) {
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

    private static boolean holdsSurvivorsTimes(ColumnSample sample) {
        return sample.isNumeric()
                && !isOutcome(sample)
                && HeaderHints.says(HeaderHints.OF_SURVIVAL, sample)
                && Arrays.stream(sample.label.toLowerCase(Locale.ROOT).split("\\P{L}+"))
                        .anyMatch(word -> TimeUnits.isKnown(word) || word.matches("times?|age"));
    }

    /** A few words that every removal has, and no unit in service. */
    private static boolean holdsReasons(ColumnSample sample) {
        return sample.filled().size() > 1
                && sample.filled().size() <= MOST_REASONS
                && !sample.isNumeric()
                && !HeaderHints.isCondition(sample)
                && !HeaderHints.isName(sample)
                && sample.entries.stream()
                        .allMatch(entry -> entry.survived() == entry.cell().isEmpty())
                && sample.distinct.contains("");
    }

    /** A few words or small codes. Survivors tend to share the test's end, and that outweighs a name like A or B. */
    static boolean isOutcome(ColumnSample sample) {
        int kinds = sample.distinct.size();
        if (kinds > 1
                && !sample.isNumeric()
                && !HeaderHints.isCondition(sample)
                && !HeaderHints.isName(sample)
                && atTheEnd(sample).isPresent()) {
            return true;
        }
        if (kinds < 2 || kinds > MOST_CODES || kinds >= sample.entries.size()) {
            return false;
        }
        double end = ColumnSample.lastTime(sample.entries);
        if (sample.groups().stream()
                        .anyMatch(group -> group.size() > 1 && group.stream().allMatch(entry -> entry.time() == end))
                && !HeaderHints.says(HeaderHints.OF_COUNTS, sample)) {
            return true;
        }
        return !HeaderHints.isCondition(sample)
                && !HeaderHints.isName(sample)
                && !HeaderHints.says(HeaderHints.OF_COUNTS, sample)
                && holdsCodes(sample);
    }

    /** As opposed to measurements, dates, remarks, and names in a series. */
    private static boolean holdsCodes(ColumnSample sample) {
        List<String> filled = sample.filled();
        if (sample.isNumeric()) {
            return filled.stream()
                    .map(ColumnSample::number)
                    .allMatch(
                            code -> code == 0 || code == 1 || code == -1 || (code == 2 && sample.distinct.size() == 2));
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
                        .allMatch(cell -> cell.split("\\s+", -1).length <= LONGEST_CODE
                                && Dates.readings(cell).isEmpty());
    }

    /** The cell that all of the longest lives share, if several failures tie there. */
    private static Optional<String> atTheEnd(ColumnSample sample) {
        double end = ColumnSample.lastTime(sample.entries);
        List<String> last = sample.entries.stream()
                .filter(entry -> entry.time() == end && !entry.survived())
                .map(ColumnSample.Entry::cell)
                .toList();
        return last.size() > 1 && Set.copyOf(last).size() == 1 ? Optional.of(last.get(0)) : Optional.empty();
    }

    /** Survivors share the test's end, and may be marked by a colour or not at all. Rounded lives tie elsewhere too. */
    static Optional<Notice> tiedAtTheEnd(Table table, Columns columns) {
        if (!columns.has(Role.TIME)) {
            return Optional.empty();
        }
        int column = columns.get(Role.TIME);
        String last = table.sample(column).stream()
                .filter(Numbers::isNumber)
                .max(Comparator.comparingDouble(ColumnSample::number))
                .orElse("");
        long tied = table.sample().stream()
                .filter(row -> !last.isEmpty() && row.text(column).equals(last))
                .count();
        return tied >= FEWEST_TIED
                        && table.sample(column).size() >= FEWEST_TIED
                        && table.sample().size() - tied == table.sample(column).size() - 1
                ? Optional.of(Notice.of(
                                "no-status",
                                "The " + tied + " longest lives are all " + last
                                        + ", as at the end of a test, and they count as failures.")
                        .mend(
                                "If those units still worked, write " + last + "+; to confirm that all failed, give ",
                                Role.STATUS.setting("none"),
                                "."))
                : Optional.empty();
    }

    /** Without a status, every word in the column of causes is a way to fail. */
    static Optional<Notice> amongCauses(ColumnSample causes) {
        return causes.entries.stream()
                .filter(entry -> !entry.survived())
                .map(ColumnSample.Entry::cell)
                .filter(cell -> HeaderHints.OF_SURVIVAL.matcher(Names.key(cell)).matches())
                .findFirst()
                .or(() -> causes.hasSurvivors() ? Optional.empty() : atTheEnd(causes))
                .map(cell -> Notice.of(
                                "no-status", "'" + cell + "' in '" + causes.label + "' counts as a cause of failure.")
                        .mend(
                                "If it marks units that still worked, give it and any other such words with ",
                                DataKeys.CENSORED.setting(cell),
                                "; to confirm that they failed, ",
                                Role.STATUS.setting("none"),
                                "."));
    }
}

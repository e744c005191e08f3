package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the columns of a table that counts repairs by interval, if it is one. */
final class CountColumns {
    private static final String TALLIES =
            "(numberof|noof|n|total)?(events|faults|claims|incidents|failures|fails|failed)((in|per|this)(the)?(interval|period|phase|week|month))?";
    private static final String FLEET =
            "(numberof|noof|n)?(systems|units|machines|vehicles|engines|trucks|pumps|assets|aircraft)(watched|observed|inservice|atrisk|ontest)?|fleet(size)?|population|watched|installedbase";
    private static final String PERIODS = "month|week|year|quarter|period|age";
    /** One repair in three with another at the very same age is no chance. */
    private static final int OF_THE_ROWS = 3;

    private final Cells cells;
    private final Columns columns;
    private final Table table;

    private CountColumns(Cells cells, Columns columns) {
        this.cells = cells;
        this.columns = columns;
        this.table = cells.table();
    }

    /** Settles no role unless it is such a table. */
    static boolean settle(Cells cells, Columns columns, Study study) {
        CountColumns found = new CountColumns(cells, columns);
        boolean hasStatus = study.has(DataKeys.CENSORED) || study.has(DataKeys.FAILED) || found.hasStatus();
        int tally = found.tally();
        if (!hasStatus && tally != Columns.NONE && found.settleEnds(tally)) {
            found.settleRest(tally);
            return true;
        }
        if (columns.has(Role.TESTED)) {
            throw study.get(Role.TESTED.key())
                    .fault(
                            "is for a table that counts repairs by interval, and this one has "
                                    + (hasStatus ? "a status for each row." : "no such count."),
                            "Name the columns with ",
                            Role.FROM.setting(),
                            ", ",
                            Role.TO.setting(),
                            " and ",
                            Role.COUNT.setting(),
                            hasStatus ? List.of(", and give ", Role.STATUS.setting("none"), ".") : ".");
        }
        return false;
    }

    private boolean isCalled(int column, String pattern) {
        return Names.stem(table.label(column)).matches(pattern) && RepairColumns.holdsNumbers(table, column);
    }

    private boolean holdsMoreThanOne(int column) {
        return table.sample(column).stream().anyMatch(cell -> ColumnSample.number(cell) > 1);
    }

    private boolean hasStatus() {
        return columns.isSettled(Role.STATUS)
                ? columns.has(Role.STATUS)
                : columns.free().stream()
                        .anyMatch(c -> Status.areWords(table.sample(c))
                                || (Role.STATUS.isShownBy(table.label(c))
                                        && !(RepairColumns.holdsNumbers(table, c)
                                                && Role.SURVIVORS.isShownBy(table.label(c)))
                                        && !(isCalled(c, TALLIES) && holdsMoreThanOne(c))));
    }

    private int first(Role role, IntPredicate suits) {
        return RepairColumns.first(role, columns, suits);
    }

    private int shown(Role role) {
        return first(role, c -> role.isHintedBy(table.label(c)));
    }

    private int tally() {
        return IntStream.of(
                        columns.get(Role.COUNT),
                        first(
                                Role.FAILURES,
                                c -> !columns.isSettled(Role.COUNT)
                                        && (isCalled(c, TALLIES)
                                                || (Role.FAILURES.isHintedBy(table.label(c))
                                                        && RepairColumns.holdsNumbers(table, c)))),
                        first(Role.COUNT, c -> Role.COUNT.isShownBy(table.label(c))))
                .filter(c -> c != Columns.NONE)
                .findFirst()
                .orElse(Columns.NONE);
    }

    private int fleet(int tally) {
        return first(
                Role.TESTED,
                c -> c != tally
                        && (isCalled(c, FLEET)
                                || (Role.TESTED.isShownBy(table.label(c)) && RepairColumns.holdsNumbers(table, c))));
    }

    private boolean settleEnds(int tally) {
        int from = shown(Role.FROM);
        int to = first(
                Role.TO,
                c -> Role.TO.isShownBy(table.label(c))
                        || isCalled(c, "(time|age)?(at)?endof(the)?(interval|period|phase)")
                        || RepairColumns.isStop(table, c));
        boolean hasFleet = fleet(tally) != Columns.NONE;
        if (columns.has(Role.ENTRY) || columns.has(Role.END_DATE)) {
            return false;
        }
        if (columns.has(Role.GAP)) {
            return hasFleet || looksLikePeriods(tally);
        }
        if (columns.has(Role.TO) || (to != Columns.NONE && shown(Role.TIME) == Columns.NONE)) {
            if (RepairColumns.isStop(table, to)
                    && !hasFleet
                    && !holdsMoreThanOne(tally)
                    && !columns.isNamed(Role.COUNT)) {
                return false;
            }
            columns.set(Role.FROM, from);
            columns.set(Role.TO, to);
            return true;
        }
        return from == Columns.NONE && settleOneEnd(tally, hasFleet);
    }

    /** One column of times beside counts holds the ages of ties, or the ends of periods. */
    private boolean settleOneEnd(int tally, boolean hasFleet) {
        int time = onlyTimes(tally);
        if (time == Columns.NONE
                || DateSpans.holdsDates(table, time)
                || cells.times(time).hasMarks()
                || !(hasFleet || looksLikePeriods(tally))) {
            return false;
        }
        String label = table.label(time);
        boolean asAges = columns.has(Role.TIME) && !hasFleet;
        if (!hasFleet) {
            cells.warn(Notice.of(
                            "counts-or-ties",
                            "Each count in '" + table.label(tally) + "' was read as "
                                    + (asAges
                                            ? "repairs at that very age, which makes systems look worse with age if they came over a period."
                                            : "the repairs since the row before."))
                    .mend(
                            "For the ages at the ends of periods give ",
                            Role.TO.setting(label),
                            ", for their lengths ",
                            Role.GAP.setting(label),
                            ", and for exact ages ",
                            Role.TIME.setting(label),
                            "."));
        }
        if (!asAges) {
            columns.set(Role.TIME, Columns.NONE);
            columns.set(Role.TO, time);
        }
        return !asAges;
    }

    private int onlyTimes(int tally) {
        int time = first(
                Role.TIME,
                c -> c != tally
                        && (Role.TIME.isShownBy(table.label(c))
                                || isCalled(c, PERIODS)
                                || AgeOrder.saysAges(table.label(c))));
        List<Integer> numbers = columns.freeNumbers().stream()
                .filter(c -> c != tally && c != fleet(tally))
                .toList();
        return time == Columns.NONE && numbers.size() == 1 ? numbers.get(0) : time;
    }

    private boolean looksLikePeriods(int tally) {
        double[] counts = table.sample().stream()
                .mapToDouble(line -> table.number(line, tally))
                .toArray();
        // A 0 may also end a system's watching, once.
        return counts.length >= OF_THE_ROWS
                && (OF_THE_ROWS
                                        * Arrays.stream(counts)
                                                .filter(count -> count > 1)
                                                .count()
                                > counts.length
                        || (!columns.has(Role.UNIT)
                                && Arrays.stream(counts)
                                                .filter(count -> count == 0)
                                                .count()
                                        > 1));
    }

    private void settleRest(int tally) {
        columns.set(Role.TESTED, fleet(tally));
        columns.set(Role.COUNT, tally);
        columns.set(Role.FAILURES, Columns.NONE);
        RepairColumns.guess(
                Role.SURVIVORS,
                columns,
                c -> Role.SURVIVORS.isShownBy(table.label(c)) || isCalled(c, "leaving|retired|withdrawn|removed"));
        columns.guess(Role.CAUSE);
        RepairColumns.guess(
                Role.CAUSE,
                columns,
                c -> Names.stem(table.label(c)).matches("(failure|fault|repair)(type|code|category|class)"));
        if (table.label(tally).matches("(?i).*((?<!\\p{L})(cum|accum)|running|to date|so far).*")) {
            throw Notice.of("running-total", "By its header, '" + table.label(tally) + "' is a running total.")
                    .mend("Put each interval's own repairs in a column, and give that with ", Role.COUNT.setting(), ".")
                    .badInput();
        }
        if (columns.has(Role.TO) && DateSpans.holdsDates(table, columns.get(Role.TO))) {
            columns.set(Role.END_DATE, columns.get(Role.TO));
            columns.set(Role.TO, Columns.NONE);
            columns.guess(Role.START_DATE);
            if (!columns.hasStart()) {
                throw columns.missing(
                        Role.START_DATE,
                        "the dates on which the systems were new",
                        "If all started on one day, give that date in place of a column. ");
            }
        }
    }

    /** An unused column of whole numbers may be the size of the fleet. */
    static void doubtOneSystem(Cells cells, Columns columns, Study study) {
        Table table = cells.table();
        List<String> others = columns.labels(columns.freeNumbers().stream()
                .filter(c ->
                        !table.isRunningNumber(c) && !Names.stem(table.label(c)).matches(".*(cost|price|cum|total).*"))
                .toList());
        if (!others.isEmpty()
                && !study.has(Role.TESTED.key())
                && Stream.of(Role.TESTED, Role.SURVIVORS, Role.UNIT).noneMatch(columns::has)) {
            cells.warn(Notice.of(
                            "one-system",
                            "No column is known to say how many systems were watched, so the counts are one system's.")
                    .mend(
                            "If one of " + Words.list(others) + " does, give it with ",
                            Role.TESTED.setting(),
                            "; to confirm one system, ",
                            Role.TESTED.setting("none"),
                            "."));
        }
    }
}

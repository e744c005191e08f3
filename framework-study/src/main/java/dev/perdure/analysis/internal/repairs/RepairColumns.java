package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EventColumns;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Finds the columns of a log with a row for each repair. */
final class RepairColumns {
    /** A start, a repair, an end and a retirement are words; numbers code three at most. */
    private static final int MOST_CODES = 3;

    private static final String COUNTS = "(numberof|noof|n)?(repairs|replacements|breakdowns|recurrences)";
    private static final String SYSTEMS =
            "(system|engine|machine|vehicle|asset|equipment|truck|pump)(id|no|number|name)?|vin";

    private RepairColumns() {}

    /** Those that any form of log may have. */
    static void settleCommon(Columns columns, Table table) {
        columns.guess(Role.UNIT);
        guess(Role.UNIT, columns, c -> Names.stem(table.label(c)).matches(SYSTEMS));
        guess(Role.COUNT, columns, c -> Names.stem(table.label(c)).matches(COUNTS) && holdsNumbers(table, c));
        guess(Role.STATUS, columns, c -> LogEvents.areAmong(table.sample(c)) && !Role.CAUSE.isShownBy(table.label(c)));
        if (columns.free().stream().anyMatch(c -> Names.stem(table.label(c)).equals("tstop"))
                && !columns.has(Role.TIME)) {
            guess(Role.FROM, columns, c -> Names.stem(table.label(c)).equals("tstart"));
        }
        settleGaps(columns, table);
    }

    /** The role's column if it is settled, or else the first free one that suits. */
    static int first(Role role, Columns columns, IntPredicate suits) {
        return columns.isSettled(role)
                ? columns.get(role)
                : columns.free().stream().filter(suits::test).findFirst().orElse(Columns.NONE);
    }

    static void guess(Role role, Columns columns, IntPredicate suits) {
        int column = first(role, columns, suits);
        if (!columns.isSettled(role) && column != Columns.NONE) {
            columns.set(role, column);
        }
    }

    /** One cell that is none is that row's fault. */
    static boolean holdsNumbers(Table table, int column) {
        List<String> cells = table.sample(column).stream()
                .filter(cell -> !Numbers.isMissing(cell))
                .toList();
        return 2 * cells.stream().filter(Numbers::isNumber).count() > cells.size();
    }

    /** Ages win over spans that nobody named. */
    private static void settleGaps(Columns columns, Table table) {
        List<Role> named = Stream.of(Role.TIME, Role.FROM, Role.TO, Role.END_DATE)
                .filter(columns::has)
                .toList();
        if (columns.has(Role.GAP) && !named.isEmpty()) {
            throw Notice.of(
                            "contradiction",
                            "The times are given twice: as spans, and by '" + table.label(columns.get(named.get(0)))
                                    + "'.")
                    .mend(
                            "Keep one of ",
                            Role.GAP.setting(),
                            " and ",
                            named.get(0).setting(),
                            ".")
                    .badInput();
        }
        if (columns.has(Role.TIME)
                && !columns.isSettled(Role.GAP)
                && Role.GAP.isHintedBy(table.label(columns.get(Role.TIME)))) {
            String label = table.label(columns.get(Role.TIME));
            throw Notice.of(
                            "times-unordered",
                            "By its header, '" + label
                                    + "' holds the spans between repairs, and a log's times are ages.")
                    .mend(
                            "Give ",
                            Role.GAP.setting(label),
                            " in place of ",
                            Role.TIME.setting(),
                            ". If they are ages, add ",
                            Role.GAP.setting("none"),
                            ".")
                    .badInput();
        }
        List<Integer> spans = columns.free().stream()
                .filter(c -> Role.GAP.isHintedBy(table.label(c)))
                .toList();
        if (!named.isEmpty() || columns.hasStart() || columns.isSettled(Role.GAP) || spans.size() != 1) {
            return;
        }
        List<Integer> others =
                columns.free().stream().filter(c -> !spans.contains(c)).toList();
        List<Integer> ages = others.stream()
                .filter(c -> AgeOrder.saysAges(table.label(c)) && holdsNumbers(table, c))
                .toList();
        if (others.stream().anyMatch(c -> Role.TIME.isShownBy(table.label(c)) || Role.TO.isShownBy(table.label(c)))) {
            columns.ignore(spans.get(0));
        } else if (ages.size() == 1) {
            columns.ignore(spans.get(0));
            columns.set(Role.TIME, ages.get(0));
        } else {
            columns.set(Role.GAP, spans.get(0));
        }
    }

    /** Returns whether the rows are stretches with a start and a stop, as in R's counting form. */
    static boolean settle(Cells cells, Columns columns, Study study, Needs needs) {
        Table table = cells.table();
        // "Failure no." numbers the rows.
        columns.showing(Role.STATUS).stream()
                .filter(c -> table.sample(c).size() > MOST_CODES
                        && table.sample(c).size() == table.sample().size()
                        && holdsNumbers(table, c))
                .forEach(columns::ignore);
        if (columns.has(Role.GAP)) {
            columns.set(Role.TIME, columns.get(Role.GAP));
            columns.set(Role.FROM, Columns.NONE);
            columns.set(Role.TO, Columns.NONE);
        } else {
            guessDates(columns, table);
        }
        if (columns.showing(Role.FROM).size() == 1 || columns.has(Role.FROM)) {
            guess(Role.TO, columns, c -> isStop(table, c));
        }
        EventColumns.settle(columns, cells, study, needs);
        boolean hasStarts = columns.has(Role.FROM) && !columns.has(Role.ENTRY);
        // A start and an end are the stretch of watching that a row's event closes.
        Map.of(Role.FROM, Role.ENTRY, Role.TO, Role.TIME, Role.FAILURES, Role.COUNT)
                .forEach((found, meant) -> {
                    if (columns.has(found) && !columns.has(meant)) {
                        columns.set(meant, columns.get(found));
                        columns.set(found, Columns.NONE);
                    }
                });
        if (columns.has(Role.SURVIVORS)) {
            throw columns.missing(
                    Role.STATUS,
                    "whether a row is a repair, and a log of ages cannot count survivors in '"
                            + table.label(columns.get(Role.SURVIVORS)) + "'");
        }
        doubtDefaults(cells, columns);
        if (columns.has(Role.GAP)) {
            columns.set(Role.TIME, Columns.NONE);
        }
        return hasStarts;
    }

    static boolean isStop(Table table, int column) {
        return Names.stem(table.label(column)).matches("t?stop");
    }

    /** A column of dates holds the events, whatever its header calls them. */
    private static void guessDates(Columns columns, Table table) {
        if (columns.has(Role.TIME)
                && DateSpans.holdsDates(table, columns.get(Role.TIME))
                && !columns.has(Role.END_DATE)) {
            columns.set(Role.END_DATE, columns.get(Role.TIME));
            columns.set(Role.TIME, Columns.NONE);
        }
        columns.guess(Role.START_DATE);
        List<Integer> dated = columns.free().stream()
                .filter(c -> DateSpans.holdsDates(table, c))
                .toList();
        if (columns.hasStart()
                && !columns.isSettled(Role.END_DATE)
                && !columns.has(Role.TIME)
                && columns.showing(Role.TIME).isEmpty()
                && dated.size() == 1) {
            columns.set(Role.END_DATE, dated.get(0));
        }
    }

    /** An unused column may hold the systems or the status that were not found. */
    private static void doubtDefaults(Cells cells, Columns columns) {
        List<String> others = columns.labels(columns.free());
        if (!others.isEmpty() && !columns.isSettled(Role.UNIT)) {
            cells.warn(Notice.of(
                            "one-system", "No column is known to name the systems, so all rows count as one system's.")
                    .mend(
                            "If one of " + Words.list(others) + " does, give it with ",
                            Role.UNIT.setting(),
                            "; to confirm one system, ",
                            Role.UNIT.setting("none"),
                            "."));
        }
        if (!others.isEmpty()
                && !columns.isSettled(Role.STATUS)
                && !(columns.has(Role.TIME)
                        && cells.times(columns.get(Role.TIME)).hasMarks())) {
            cells.warn(Notice.of("no-status", "There is no status column, so every row counts as a repair.")
                    .mend(
                            "If one of " + Words.list(others) + " marks where watching ended, give it with ",
                            Role.STATUS.setting(),
                            "; to confirm that none does, ",
                            Role.STATUS.setting("none"),
                            "."));
        }
    }
}

package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Finds the columns of a table with a row for each event: a failure, a repair or the end of watching. */
public final class EventColumns {
    private static final Map<Role, Role> DATES_OF_ENDS = Map.of(Role.FROM, Role.START_DATE, Role.TO, Role.END_DATE);

    /** With fewer rows, a sample size may equal their number by chance. */
    private static final int FEWEST_COUNTED_ROWS = 5;

    private EventColumns() {}

    public static void settle(Columns columns, Cells cells, Study study, Needs needs) {
        Table table = cells.table();
        if (needs.sites() && !columns.has(Role.SITE)) {
            throw columns.missing(Role.SITE, "each unit's site");
        }
        guessLoneTimes(columns, table);
        refuseInspections(columns, table);
        Fractions.doubt(columns, cells);
        if (!tallies(columns, table)) {
            columns.guess(Role.COUNT);
            status(columns, table, study);
        }
        if (needs.causes() || !columns.has(Role.STATUS)) {
            columns.guess(Role.CAUSE);
        }
        if (!dates(columns, table)) {
            times(columns, cells);
        }
        doubtForeignCount(columns, cells);
        if (!columns.has(Role.STATUS)
                && (study.has(DataKeys.CENSORED) || study.has(DataKeys.FAILED) || study.has(DataKeys.LEFT))
                && !columns.has(Role.CAUSE)
                && !timesHoldCodes(columns, table)) {
            throw columns.missing(Role.STATUS, "the status whose codes were given");
        }
    }

    /** The codes may be marks on the times, anywhere in the file. */
    private static boolean timesHoldCodes(Columns columns, Table table) {
        int column = Math.max(columns.get(Role.TIME), columns.get(Role.TO));
        boolean[] found = {false};
        table.scan(line -> {
            found[0] = column != Columns.NONE
                    && !line.isPlain(column)
                    && Measure.of(line, column)
                            .filter(cell -> !(cell.mark().isEmpty()
                                    && (cell.unit().isEmpty() || TimeUnits.isKnown(cell.unit()))))
                            .isPresent();
            return column != Columns.NONE && !found[0];
        });
        return found[0];
    }

    /** The only column of numbers holds the times, whatever its header calls them. */
    private static void guessLoneTimes(Columns columns, Table table) {
        if (columns.freeNumbers().size() == 1
                && Stream.of(Role.TIME, Role.FROM, Role.TO, Role.END_DATE).noneMatch(columns::has)
                && columns.free().stream().noneMatch(c -> DateSpans.holdsDates(table, c))
                && columns.showing(Role.FAILURES).equals(columns.freeNumbers())) {
            columns.guessOnlyNumbers(Role.TIME);
        }
    }

    /** Among English headers, another language's word for "number" may be the number of anything. */
    private static void doubtForeignCount(Columns columns, Cells cells) {
        String label = columns.has(Role.COUNT) && !columns.isNamed(Role.COUNT)
                ? cells.table().label(columns.get(Role.COUNT))
                : "";
        if (Role.COUNT.isTranslatedBy(label)
                && Stream.of(Role.TIME, Role.STATUS)
                        .allMatch(role -> columns.has(role)
                                && role.isShownBy(cells.table().label(columns.get(role)))
                                && !role.isTranslatedBy(cells.table().label(columns.get(role))))) {
            cells.warn(Notice.of("count-guessed", "'" + label + "' was read as each row's number of units.")
                    .mend(
                            "To confirm that, give ",
                            Role.COUNT.setting(label),
                            "; if it counts something else, ",
                            Role.COUNT.setting("none"),
                            "."));
        }
    }

    /** Read as lives, such a table would lose its survivors and take inspections for failure times. */
    private static void refuseInspections(Columns columns, Table table) {
        List<Integer> tested = columns.isSettled(Role.TESTED) ? List.of() : columns.showing(Role.TESTED);
        if (tested.size() == 1
                && !columns.has(Role.COUNT)
                && !columns.has(Role.SURVIVORS)
                && columns.showing(Role.SURVIVORS).isEmpty()
                && table.sample(tested.get(0)).stream().allMatch(Numbers::isNumber)
                && !countsTheRows(table, tested.get(0))
                && (columns.has(Role.FAILURES)
                        || columns.showing(Role.FAILURES).stream()
                                .anyMatch(c -> table.sample(c).stream().allMatch(Numbers::isNumber)))) {
            throw Notice.of(
                            "ambiguous-layout",
                            table.name() + " counts the units in '" + table.label(tested.get(0))
                                    + "' and the failures among them.")
                    .mend(InspectionHints.WHICH_LAYOUT)
                    .badInput();
        }
    }

    /** Whether a row counts its failures and its survivors in two columns. */
    private static boolean tallies(Columns columns, Table table) {
        List<Integer> survivors = counting(Role.SURVIVORS, columns, table);
        if (!columns.has(Role.STATUS) && !columns.has(Role.COUNT)) {
            guessTallies(columns, counting(Role.FAILURES, columns, table), survivors);
        }
        boolean tallied = columns.has(Role.FAILURES) || columns.has(Role.SURVIVORS);
        if (tallied
                ? columns.has(Role.STATUS) || columns.has(Role.COUNT) || !columns.has(Role.FAILURES)
                : columns.has(Role.COUNT)
                        && Role.FAILURES.isShownBy(table.label(columns.get(Role.COUNT)))
                        && !survivors.isEmpty()
                        && !columns.isSettled(Role.SURVIVORS)) {
            throw Notice.of(
                            "ambiguous-columns",
                            table.name() + " counts failures and survivors in columns of their own.")
                    .mend(
                            "Name both, with ",
                            Role.FAILURES.setting(),
                            " and ",
                            Role.SURVIVORS.setting(),
                            ", and give no ",
                            Role.STATUS.setting(),
                            " or ",
                            Role.COUNT.setting(),
                            ".")
                    .badInput();
        }
        if (tallied) {
            columns.set(Role.STATUS, Columns.NONE);
        }
        return tallied;
    }

    private static List<Integer> counting(Role role, Columns columns, Table table) {
        return columns.showing(role).stream()
                .filter(c -> table.sample(c).stream().allMatch(Numbers::isNumber))
                .toList();
    }

    private static void guessTallies(Columns columns, List<Integer> failures, List<Integer> survivors) {
        boolean both = (failures.size() == 1 || columns.has(Role.FAILURES))
                && (survivors.size() == 1 || columns.has(Role.SURVIVORS));
        // Alone, "failed" is a status, and "failures" a count.
        if (!columns.isSettled(Role.FAILURES)
                && failures.size() == 1
                && (both
                        || (columns.showing(Role.STATUS).isEmpty()
                                && columns.showing(Role.COUNT).isEmpty()))) {
            columns.set(Role.FAILURES, failures.get(0));
        }
        if (both && !columns.isSettled(Role.SURVIVORS)) {
            columns.set(Role.SURVIVORS, survivors.get(0));
        }
    }

    private static void status(Columns columns, Table table, Study study) {
        // "Condition" and "State" may as well name a test condition or a place, so their cells must agree.
        List<Integer> shown = columns.showing(Role.STATUS);
        List<Integer> worded = columns.free().stream()
                .filter(c -> !Role.CAUSE.isShownBy(table.label(c)) && holdsStatusWords(table, c))
                .toList();
        if (columns.isSettled(Role.STATUS)) {
            return;
        }
        if (worded.size() == 1 && (shown.isEmpty() || shown.contains(worded.get(0)))) {
            columns.set(Role.STATUS, worded.get(0));
            return;
        }
        columns.guess(Role.STATUS);
        for (String code : Stream.concat(
                        study.get(DataKeys.CENSORED).texts().stream(), study.get(DataKeys.FAILED).texts().stream())
                .toList()) {
            List<Integer> holding = columns.free().stream()
                    .filter(c -> table.sample(c).size() <= 2 && table.sample(c).contains(code))
                    .toList();
            if (!columns.has(Role.STATUS) && holding.size() == 1) {
                columns.set(Role.STATUS, holding.get(0));
            }
        }
    }

    /** A sorted file may show one outcome alone in its first rows. */
    private static boolean holdsStatusWords(Table table, int column) {
        List<String> first = table.sample(column);
        if (first.size() != 1
                || Status.areWords(first)
                || Status.of(Status.code(first.get(0))).isEmpty()) {
            return Status.areWords(first);
        }
        Set<String> all = new LinkedHashSet<>(first);
        char[] usual = first.get(0).toCharArray();
        table.scan(line -> line.isBlank(column)
                || line.holds(column, usual)
                || Status.of(Status.code(line.text(column))).isEmpty()
                || !all.add(line.text(column)));
        return Status.areWords(List.copyOf(all));
    }

    /** Whether times come as two dates. A column of times wins over dates that nobody named. */
    private static boolean dates(Columns columns, Table table) {
        takeEndsAsDates(columns, table);
        boolean named = columns.hasStart() || columns.has(Role.END_DATE);
        if (!named && Stream.of(Role.TIME, Role.FROM, Role.TO).anyMatch(columns::has)) {
            return false;
        }
        List<Integer> dated = columns.free().stream()
                .filter(c -> DateSpans.holdsDates(table, c))
                .toList();
        if (!named && !columns.showing(Role.TIME).isEmpty()) {
            dated.forEach(columns::ignore);
            return false;
        }
        guessDates(columns, table, dated);
        if (columns.hasStart() && columns.has(Role.END_DATE)) {
            return true;
        }
        if (!named && prefersTimes(columns, table, dated)) {
            return false;
        }
        if (named || dated.size() > 1 || columns.hasStart() || columns.has(Role.END_DATE)) {
            throw columns.hasStart()
                    ? columns.missing(Role.END_DATE, "the end dates")
                    : columns.missing(
                            Role.START_DATE,
                            "the start dates",
                            "If all started on one day, give that date in place of a column. If a column holds the times themselves, name it with ",
                            Role.TIME.setting(),
                            ". ");
        }
        return false;
    }

    /** Beside one date, which gives no span, a column such as "Hours run" holds the times. */
    private static boolean prefersTimes(Columns columns, Table table, List<Integer> dated) {
        Optional<Integer> timed = dated.isEmpty() ? Optional.empty() : new TimeColumn(columns, table).shown();
        timed.ifPresent(column -> {
            columns.drop(Role.START_DATE);
            columns.drop(Role.END_DATE);
            columns.set(Role.TIME, column);
        });
        return timed.isPresent();
    }

    /** An interval's ends that hold dates are a unit's start and end. */
    private static void takeEndsAsDates(Columns columns, Table table) {
        for (Map.Entry<Role, Role> pair : DATES_OF_ENDS.entrySet()) {
            if (columns.has(pair.getKey()) && DateSpans.holdsDates(table, columns.get(pair.getKey()))) {
                columns.set(pair.getValue(), columns.get(pair.getKey()));
                columns.set(pair.getKey(), Columns.NONE);
            }
        }
    }

    private static void guessDates(Columns columns, Table table, List<Integer> dated) {
        for (Map.Entry<Role, Role> pair : DATES_OF_ENDS.entrySet()) {
            columns.guess(pair.getValue());
            dated.stream()
                    .filter(c -> !columns.has(pair.getValue()) && pair.getKey().isShownBy(table.label(c)))
                    .forEach(c -> columns.set(pair.getValue(), c));
        }
    }

    private static void times(Columns columns, Cells cells) {
        Table table = cells.table();
        boolean namedInterval = columns.isNamed(Role.FROM) || columns.isNamed(Role.TO);
        if (columns.isNamed(Role.TIME) && !namedInterval) {
            columns.showing(Role.FROM).stream()
                    .filter(c -> isInspection(table, c) && !columns.isSettled(Role.FROM))
                    .forEach(c -> columns.set(Role.FROM, c));
            return;
        }
        columns.guess(Role.FROM);
        if (!columns.isNamed(Role.TIME)) {
            columns.guess(Role.TO);
        }
        if (!(namedInterval && columns.has(Role.TO))) {
            columns.guess(Role.TIME);
        }
        refuseMixedTimes(columns, table);
        if (!columns.has(Role.TO)) {
            if (!columns.isSettled(Role.TIME)) {
                new TimeColumn(columns, table).guess(cells);
            }
            if (!columns.has(Role.TIME)) {
                throw columns.missing(Role.TIME, "the times", otherLayouts(columns, table));
            }
        }
    }

    private static List<Object> otherLayouts(Columns columns, Table table) {
        if (new HeaderTimes(table, columns.free()).columns().size() > 1
                && !table.sample(0).stream().allMatch(Numbers::isNumber)) {
            return List.of(
                    ReadingsAsLives.MEND,
                    " If the cells count failures, as 2/77 does, give ",
                    DataKeys.LAYOUT.setting("readout"),
                    ". ");
        }
        return columns.freeNumbers().size() > 1
                ? List.of(Columns.OF_GROUPS, " Otherwise one column holds them. ")
                : List.of();
    }

    /** A row has either a time or both ends of an interval. */
    private static void refuseMixedTimes(Columns columns, Table table) {
        if (columns.has(Role.TIME)
                && (columns.has(Role.TO)
                        || (columns.has(Role.FROM)
                                && !columns.isNamed(Role.FROM)
                                && !isInspection(table, columns.get(Role.FROM))))) {
            throw Notice.of(
                            "ambiguous-columns",
                            table.name() + " has both a time and an interval's ends: "
                                    + Words.list(columns.used().values()) + ".")
                    .mend(
                            "Name what counts: ",
                            Role.TIME.setting(),
                            " alone, or ",
                            Role.FROM.setting(),
                            " and ",
                            Role.TO.setting(),
                            ". For units that came under watch late, use ",
                            Role.ENTRY.setting(),
                            ".")
                    .badInput();
        }
        if (!columns.has(Role.TIME) && columns.has(Role.FROM) != columns.has(Role.TO)) {
            throw columns.has(Role.FROM)
                    ? columns.missing(
                            Role.TO,
                            "the end of the interval that '" + table.label(columns.get(Role.FROM)) + "' starts",
                            "For units that came under watch late, use ",
                            Role.ENTRY.setting(),
                            " and ",
                            Role.TIME.setting(),
                            " instead. ")
                    : columns.missing(Role.FROM, "the start of the interval");
        }
    }

    private static boolean isInspection(Table table, int column) {
        return Names.stem(table.label(column)).startsWith("lastinspect");
    }

    /** A table with a row for each unit may repeat their number in every row. */
    private static boolean countsTheRows(Table table, int column) {
        List<String> sizes = table.sample(column);
        if (sizes.size() != 1) {
            return false;
        }
        AtomicInteger rows = new AtomicInteger();
        table.scan(line -> rows.incrementAndGet() > 0);
        return rows.get() >= FEWEST_COUNTED_ROWS && rows.get() == ColumnSample.number(sizes.get(0));
    }
}

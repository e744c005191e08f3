package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.BadRow;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.EventColumns;
import dev.perdure.analysis.internal.data.LogCodes;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.Statuses;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.UnusedColumns;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a log with a row for each repair, and one where the watching of a system ended. */
final class RepairReader {
    /** A repair, an end and a retirement. */
    private static final int MOST_CODES = 3;

    // After so many repairs, none until five times the age has a chance below 1 in 1,000 even at a shape of 0.5.
    private static final int FEWEST_REPAIRS = 10;
    private static final double FAR = 5;

    private static final String COUNTS = "(numberof|noof|n)?(repairs|replacements|breakdowns)";
    private static final String SYSTEMS =
            "(system|engine|machine|vehicle|asset|equipment|truck|pump)(id|no|number|name)?|vin";

    private final Cells cells;
    private final Columns columns;
    private final StressColumns stresses;
    private final @Nullable Statuses statuses;
    private final @Nullable DateSpans dates;
    private final boolean hasCodes;
    private final boolean hasCauses;
    private final Lifetimes log;
    private final Set<String> ended = new HashSet<>();
    private final Map<String, Double> latest = new HashMap<>();

    /** Systems whose rows so far count no repair and no end. */
    private final Map<String, Location> empty = new LinkedHashMap<>();

    private final UnusedColumns unused;
    private final LineSet kept;
    private double greatestAge;
    private double secondAge;
    private int greatestLine;
    private long repairs;
    private int rises;
    private int falls;

    RepairReader(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        settle(cells, columns, study, needs);
        this.cells = cells;
        this.columns = columns;
        this.stresses = stresses;
        this.statuses = columns.has(Role.STATUS) ? new Statuses(cells, columns.get(Role.STATUS), study) : null;
        this.dates = columns.has(Role.END_DATE) ? new DateSpans(cells, columns, study) : null;
        this.hasCodes = study.has(DataKeys.CENSORED) || study.has(DataKeys.FAILED);
        this.hasCauses = needs.causes() && columns.has(Role.CAUSE);
        this.kept = EditKeys.lines(study, EditKeys.KEEP);
        this.log = new Lifetimes(cells.table().name());
        this.unused = new UnusedColumns(cells, columns, Optional.empty(), false);
    }

    private static void settle(Cells cells, Columns columns, Study study, Needs needs) {
        Table table = cells.table();
        guessByHeaders(columns, table);
        guessDates(columns, table);
        if (columns.showing(Role.FROM).size() == 1 && !columns.isSettled(Role.TO)) {
            columns.free().stream()
                    .filter(c -> Names.stem(table.label(c)).equals("stop"))
                    .forEach(c -> columns.set(Role.TO, c));
        }
        EventColumns.settle(columns, cells, study, needs);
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
                    "whether a row is a repair, and a log cannot count survivors in '"
                            + table.label(columns.get(Role.SURVIVORS)) + "'");
        }
        doubtDefaults(cells, columns);
    }

    private static void guessByHeaders(Columns columns, Table table) {
        columns.guess(Role.UNIT);
        columns.free().stream()
                .filter(c -> !columns.isSettled(Role.UNIT)
                        && Names.stem(table.label(c)).matches(SYSTEMS))
                .findFirst()
                .ifPresent(c -> columns.set(Role.UNIT, c));
        columns.free().stream()
                .filter(c -> !columns.isSettled(Role.COUNT)
                        && Names.stem(table.label(c)).matches(COUNTS)
                        && table.sample(c).stream().allMatch(Numbers::isNumber))
                .findFirst()
                .ifPresent(c -> columns.set(Role.COUNT, c));
        // "Failure no." numbers the rows.
        columns.showing(Role.STATUS).stream()
                .filter(c -> table.sample(c).size() > MOST_CODES
                        && table.sample(c).size() == table.sample().size()
                        && table.sample(c).stream().allMatch(Numbers::isNumber))
                .forEach(columns::ignore);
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

    Observations read() {
        cells.forEachRow(this::read);
        unused.warnOfEntriesAndCounts();
        suspectTheLastAge();
        if (!empty.isEmpty()) {
            Map.Entry<String, Location> system = empty.entrySet().iterator().next();
            throw Notice.of(
                            "bad-row",
                            "system " + system.getKey() + " has no repair, and no row that ends its watching.")
                    .at(system.getValue())
                    .mend("Add a status column, and mark its last row as censored.")
                    .badInput();
        }
        // Ages nearly always rise, or in a log with the newest first nearly always fall.
        if (falls > 1 && 3 * falls > rises && 3 * rises > falls) {
            cells.warn(Notice.of(
                            "times-unordered",
                            "Within a system the times go up and down, and they were read as its ages.")
                    .mend("If they are the spans between repairs, add them up first."));
        }
        int open = latest.size() - ended.size();
        if (open > 0 && !(dates != null && dates.hasLastDay())) {
            cells.note(
                    latest.size() == 1
                            ? "Watching is taken to end at the last repair."
                            : "For " + Words.count(open, "system")
                                    + " without an end row, watching is taken to end at the last repair.");
        }
        if (latest.size() > 1 && ended.isEmpty() && !(dates != null && dates.hasLastDay())) {
            cells.warn(Notice.of(
                            "no-survivors",
                            "No row says how long a system was watched, so time after last repairs and systems without any are missing, and the rate may be far too high.")
                    .mend(
                            "Add a censored row for each system, at its present age",
                            dates == null ? "." : List.of(", or give ", DataKeys.AS_OF.setting("DATE"), ".")));
        }
        return log.buildRepairs();
    }

    /** An age such as 1500+ ends the watching too. */
    private boolean isEnd(Line line) {
        Status mark = dates == null ? cells.times(columns.get(Role.TIME)).mark(line) : null;
        if (mark == null) {
            return statusEnds(line);
        }
        if (mark == Status.LEFT
                || (statuses != null && !statuses.isBlank(line) && statusEnds(line) != mark.survives())) {
            throw cells.bad(
                            line,
                            columns.get(Role.TIME),
                            "has a mark that does not suit its row.",
                            "Give the age alone.")
                    .ofARealUnit();
        }
        return mark.survives();
    }

    private void suspectTheLastAge() {
        if (repairs >= FEWEST_REPAIRS && greatestAge > FAR * secondAge && !kept.contains(greatestLine)) {
            cells.suspect(new Cells.Slip(
                    greatestLine,
                    columns.get(dates == null ? Role.TIME : Role.END_DATE),
                    "an age of " + Digits.exact(greatestAge) + " is very unlikely, since no other row has more than "
                            + Digits.exact(secondAge) + ".",
                    true));
        }
    }

    private boolean statusEnds(Line line) {
        if (statuses == null || (dates != null && dates.isOpen(line) && statuses.isBlank(line))) {
            return dates != null && dates.isOpen(line);
        }
        String text = line.text(columns.get(Role.STATUS));
        String word = hasCodes ? "" : Names.key(text);
        Status status;
        if (LogCodes.isEnd(word)) {
            status = Status.CENSORED;
        } else {
            status = LogCodes.isEvent(word) ? Status.FAILED : statuses.of(line);
        }
        cells.statuses().putIfAbsent(text, status);
        if (status == Status.LEFT || status == Status.INTERVAL) {
            throw cells.bad(
                            line,
                            columns.get(Role.STATUS),
                            "gives a repair no time of its own.",
                            "Give the time at which it was found, as a failure.")
                    .ofARealUnit();
        }
        return status.survives();
    }

    private void read(Line line) {
        String system = columns.has(Role.UNIT) ? cells.name(line, columns.get(Role.UNIT)) : "";
        boolean isEnd = isEnd(line);
        long count = count(line, isEnd);
        double age = dates == null ? cells.times(columns.get(Role.TIME)).time(line) : dates.span(line, isEnd);
        double entry = dates == null
                ? cells.time(line, columns.get(Role.ENTRY), 0)
                : dates.ageAt(line, columns.get(Role.ENTRY));
        stresses.read(line);
        // A second repair at one age may start where the first ended.
        if (!isEnd && count > 0 && age <= entry && !(age > 0 && latest.getOrDefault(system, 0.0) == age)) {
            throw cells.bad(
                    line,
                    columns.get(dates == null ? Role.TIME : Role.END_DATE),
                    "is a repair at or before the start of watching.",
                    "Leave it out, or give it a later time.");
        }
        if (isEnd && ended.contains(system)) {
            throw secondEnd(line, system);
        }
        stresses.passTo(log);
        log.ofSystem(system);
        add(line, isEnd, count, entry, age);
        see(system, age, isEnd, count, line);
        unused.see(line, age, isEnd);
    }

    private long count(Line line, boolean isEnd) {
        int counts = columns.get(Role.COUNT);
        if (counts == Columns.NONE || (isEnd && cells.isMissing(line, counts))) {
            return 1;
        }
        return Math.max(isEnd ? 1 : 0, cells.count(line, counts));
    }

    private static InputException secondEnd(Line line, String system) {
        return Notice.of(
                        "bad-row",
                        "watching " + (system.isEmpty() ? "the system" : "system " + system)
                                + " has ended before, in an earlier row.")
                .at(line.place())
                .mend(
                        "Give each system one such row. If these are different systems, name their column with ",
                        Role.UNIT.setting(),
                        ".")
                .badInput();
    }

    private void add(Line line, boolean isEnd, long count, double entry, double age) {
        if (hasCauses && !isEnd && !cells.isMissing(line, columns.get(Role.CAUSE))) {
            log.cause(cells.name(line, columns.get(Role.CAUSE)));
        }
        try {
            log.line(line.number()).count(count).entry(entry);
            if (isEnd && statuses != null && LogCodes.isRetirement(Names.key(line.text(columns.get(Role.STATUS))))) {
                log.retired(age);
            } else {
                log.failedBetween(age, isEnd ? Double.POSITIVE_INFINITY : age);
            }
        } catch (InputException e) {
            throw new BadRow(e.notice());
        }
        log.watchedTo(dates != null && dates.hasLastDay() ? dates.ageOnLastDay(line) : age);
    }

    private void see(String system, double age, boolean isEnd, long count, Line line) {
        if (count == 0 && !latest.containsKey(system)) {
            empty.put(system, line.place());
        } else if (count > 0) {
            empty.remove(system);
        }
        repairs += isEnd ? 0 : count;
        secondAge = Math.max(secondAge, Math.min(age, greatestAge));
        greatestLine = age > greatestAge ? line.number() : greatestLine;
        greatestAge = Math.max(greatestAge, age);
        Double before = latest.put(system, age);
        if (isEnd) {
            ended.add(system);
        } else if (before != null) {
            rises += age > before ? 1 : 0;
            falls += age < before ? 1 : 0;
        }
    }
}

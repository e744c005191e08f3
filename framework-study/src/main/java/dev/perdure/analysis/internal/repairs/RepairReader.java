package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.BadRow;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.UnusedColumns;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a log with a row for each repair, and those where the watching of a system started or ended. */
final class RepairReader {
    // After so many repairs, none until five times the age has a chance below 1 in 1,000 even at a shape of 0.5.
    private static final int FEWEST_REPAIRS = 10;
    private static final double FAR = 5;

    /** What a system's rows so far have shown. */
    private static final class Seen {
        /** Its first row, while those so far count no repair and no end. */
        private @Nullable Location empty;

        private double latest = Double.NaN;
        private double latestRepair = Double.NaN;

        private double greatest;
        private final Set<Double> ends = new HashSet<>();
        private boolean startsAtZero;
        private boolean hasResumed;

        void follow(LogEvents.Event event) {
            hasResumed = event == LogEvents.Event.START || (hasResumed && !event.ends());
        }
    }

    private final Cells cells;
    private final Columns columns;
    private final StressColumns stresses;
    private final LogEvents events;
    private final RepairCosts costs;
    private final @Nullable DateSpans dates;
    private final boolean hasStarts;
    private final boolean hasCauses;
    private final boolean hasGaps;
    private final int times;
    private final Lifetimes log;
    private final Map<String, Seen> systems = new LinkedHashMap<>();
    private final AgeOrder order = new AgeOrder();
    private final Stretches stretches = new Stretches();
    private final UnusedColumns unused;
    private final Study study;
    private double greatestAge;
    private double secondAge;
    private int greatestLine;
    private long repairs;

    RepairReader(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        this.hasStarts = RepairColumns.settle(cells, columns, study, needs);
        this.cells = cells;
        this.columns = columns;
        this.stresses = stresses;
        this.study = study;
        this.events = new LogEvents(cells, columns, study);
        this.costs = new RepairCosts(cells, columns, false);
        this.dates = columns.has(Role.END_DATE) ? new DateSpans(cells, columns, study) : null;
        this.hasCauses = needs.causes() && columns.has(Role.CAUSE);
        this.hasGaps = columns.has(Role.GAP);
        this.times = columns.get(Stream.of(Role.GAP, Role.END_DATE)
                .filter(columns::has)
                .findFirst()
                .orElse(Role.TIME));
        this.log = new Lifetimes(cells.table().name());
        this.unused = new UnusedColumns(cells, columns, Optional.empty(), false);
    }

    Observations read() {
        cells.forEachRow(this::read);
        unused.warnOfEntriesAndCounts();
        costs.explain();
        suspectTheLastAge();
        systems.forEach((name, seen) -> {
            if (seen.empty != null) {
                throw Notice.of("bad-row", "system " + name + " has no repair, and no row that ends its watching.")
                        .at(seen.empty)
                        .mend("Add a status column, and mark its last row as censored.")
                        .badInput();
            }
        });
        long open = systems.values().stream()
                .filter(seen -> !seen.ends.contains(seen.greatest))
                .count();
        boolean hasEnds = systems.values().stream().anyMatch(seen -> !seen.ends.isEmpty());
        if (dates == null && !hasGaps && !hasStarts) {
            order.judge(cells, study, times, hasEnds);
        }
        if (dates == null || !dates.hasLastDay()) {
            doubtOpenEnds(open, hasEnds);
        }
        if (hasStarts) {
            stretches.refuseOutages(cells, columns);
        }
        if (hasGaps) {
            LostTime.checkOrder(cells, columns);
        }
        if (hasGaps || hasStarts) {
            LostTime.doubt(cells, columns, study);
        }
        return log.buildRepairs();
    }

    private void doubtOpenEnds(long open, boolean hasEnds) {
        if (open > 0) {
            cells.note(
                    systems.size() == 1
                            ? "Watching is taken to end at the last repair."
                            : "For " + Words.count(open, "system")
                                    + " without an end row, watching is taken to end at the last repair.");
        }
        if (systems.size() > 1 && !hasEnds) {
            cells.warn(Notice.of(
                            "no-survivors",
                            "No row says how long a system was watched, so time after last repairs and systems without any are missing, and the rate may be far too high.")
                    .mend(
                            "Add a censored row for each system, at its present age",
                            dates == null ? "." : List.of(", or give ", DataKeys.AS_OF.setting("DATE"), ".")));
        }
    }

    private void suspectTheLastAge() {
        if (repairs >= FEWEST_REPAIRS
                && greatestAge > FAR * secondAge
                && !hasGaps
                && !EditKeys.lines(study, EditKeys.KEEP).contains(greatestLine)) {
            cells.suspect(new Cells.Slip(
                    greatestLine,
                    times,
                    "an age of " + Digits.exact(greatestAge) + " is very unlikely, since no other row has more than "
                            + Digits.exact(secondAge) + ".",
                    true));
        }
    }

    /** An age such as 1500+ ends the watching too, as a blank date does. */
    private LogEvents.Event event(Line line) {
        if (dates != null) {
            return dates.isOpen(line) && events.isBlank(line) ? LogEvents.Event.END : events.of(line);
        }
        Status mark = cells.times(times).mark(line);
        if (mark == null) {
            return events.of(line);
        }
        LogEvents.Event marked = mark.survives() ? LogEvents.Event.END : LogEvents.Event.REPAIR;
        LogEvents.Event event = events.isBlank(line) ? marked : events.of(line);
        if (mark == Status.LEFT || event == LogEvents.Event.START || event.ends() != marked.ends()) {
            throw cells.bad(line, times, "has a mark that does not suit its row.", "Give the age alone.")
                    .ofARealUnit();
        }
        return event;
    }

    private void read(Line line) {
        String system = columns.has(Role.UNIT) ? cells.name(line, columns.get(Role.UNIT)) : "";
        Seen seen = Objects.requireNonNullElseGet(systems.get(system), Seen::new);
        LogEvents.Event event = event(line);
        long count = count(line, event);
        // A stretch without a repair was watched all the same.
        if (hasStarts && count == 0) {
            event = LogEvents.Event.END;
            count = 1;
        }
        double entry = dates == null
                ? cells.time(line, columns.get(Role.ENTRY), 0)
                : dates.ageAt(line, columns.get(Role.ENTRY));
        double age = age(line, event, Double.isNaN(seen.latest) ? entry : seen.latest);
        boolean isRepair = event == LogEvents.Event.REPAIR && count > 0;
        double cost = costs.each(line, isRepair ? count : 0);
        stresses.read(line);
        if (isRepair) {
            checkWatched(line, seen, entry, age);
        }
        if (event.ends() && !seen.ends.add(age)) {
            throw secondEnd(line, system);
        }
        stresses.passTo(log);
        log.ofSystem(system);
        if (isRepair) {
            beginRepair(line, seen, entry, cost);
        }
        add(line, event, count, entry, age);
        systems.putIfAbsent(system, seen);

        stretches.see(seen.latest == seen.latestRepair ? seen.latest : Double.NaN, entry, age);
        see(line, seen, age, isRepair ? count : 0, count == 0);
        seen.follow(event);
        unused.see(line, age, event != LogEvents.Event.REPAIR);
    }

    private double age(Line line, LogEvents.Event event, double before) {
        double time = dates == null ? cells.times(times).time(line) : dates.span(line, event.ends());
        return hasGaps ? LostTime.sum(before, time) : time;
    }

    /** A second repair at one age may start where the first ended. */
    private void checkWatched(Line line, Seen seen, double entry, double age) {
        if (hasGaps && seen.ends.contains(seen.latest) && !seen.hasResumed) {
            throw cells.bad(
                            line,
                            times,
                            "is a span after the system's watching has ended.",
                            "Spans add up in the order of the rows, so put the oldest first. If it was watched again, add a row whose status is 'start'.")
                    .ofARealUnit();
        }
        if (age <= entry && !(age > 0 && seen.latest == age)) {
            throw cells.bad(
                    line,
                    times,
                    "is a repair at or before the start of watching.",
                    "Leave it out, or give it a later time.");
        }
    }

    private long count(Line line, LogEvents.Event event) {
        int counts = columns.get(Role.COUNT);
        if (counts == Columns.NONE
                || event == LogEvents.Event.START
                || (event.ends() && cells.isMissing(line, counts))) {
            return 1;
        }
        return Math.max(event.ends() ? 1 : 0, cells.count(line, counts));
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

    private void beginRepair(Line line, Seen seen, double entry, double cost) {
        // A start of 0 is no blank, and the log must be told so.
        if (hasStarts && entry == 0 && !seen.startsAtZero && !cells.isMissing(line, columns.get(Role.ENTRY))) {
            seen.startsAtZero = true;
            log.line(line.number()).watchedFrom(0);
        }
        if (hasCauses && !cells.isMissing(line, columns.get(Role.CAUSE))) {
            log.cause(cells.name(line, columns.get(Role.CAUSE)));
        }
        log.cost(cost);
    }

    private void add(Line line, LogEvents.Event event, long count, double entry, double age) {
        try {
            log.line(line.number()).count(count).entry(entry);
            switch (event) {
                case START -> log.watchedFrom(age);
                case REPAIR -> log.failed(age);
                case END -> log.survived(age);
                case RETIREMENT -> log.retired(age);
            }
        } catch (InputException e) {
            throw new BadRow(e.notice());
        }
        if (dates != null && dates.hasLastDay()) {
            log.watchedTo(dates.ageOnLastDay(line));
        } else if (count == 0) {
            log.watchedTo(age);
        }
    }

    private void see(Line line, Seen seen, double age, long count, boolean isEmpty) {
        if (!isEmpty || Double.isNaN(seen.latest)) {
            seen.empty = isEmpty ? line.place() : null;
        }
        repairs += count;
        secondAge = Math.max(secondAge, Math.min(age, greatestAge));
        greatestLine = age > greatestAge ? line.number() : greatestLine;
        greatestAge = Math.max(greatestAge, age);
        seen.latest = age;
        seen.greatest = Math.max(seen.greatest, age);
        if (count > 0) {
            order.see(seen.latestRepair, age, line);
            seen.latestRepair = age;
        }
    }
}

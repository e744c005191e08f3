package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.BadRow;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EventColumns;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.data.Statuses;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.TimeCells;
import dev.perdure.analysis.internal.data.UnusedColumns;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each unit, or for each group of like units. */
final class LifeReader {
    private static final Set<String> NO_CAUSE = Set.of(
            "0",
            "censored",
            "suspended",
            "suspension",
            "survived",
            "nofailure",
            "running",
            "working",
            "stillrunning",
            "stillworking",
            "inservice",
            "ok",
            "good",
            "pass",
            "passed",
            "survivor");

    private final Cells cells;
    private final Needs needs;
    private final StressColumns stresses;
    private final @Nullable Statuses statuses;
    private final @Nullable DateSpans dates;
    private final @Nullable TimeCells times;
    private final boolean hasMarks;
    private final Lifetimes lives;

    private final Map<String, Boolean> isCause = new HashMap<>();
    private final List<String> censoredCodes;
    private final int from;
    private final int to;
    private final boolean hasEnds;
    private final int count;
    private final int failures;
    private final int survivors;
    private final int cause;
    private final int entry;
    private final int limit;
    private final int age;
    private final boolean hasWindow;
    private final Columns columns;
    private final SummaryRows patterns;
    private final Optional<Notice> stepped;
    private long marks;
    private String firstMark = "";
    private double lastTime;
    private boolean lastSurvived;

    LifeReader(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        EventColumns.settle(columns, cells, study, needs);
        this.cells = cells;
        this.needs = needs;
        this.columns = columns;
        this.patterns = new SummaryRows(cells, columns);
        this.stresses = stresses;
        this.statuses = columns.has(Role.STATUS) ? new Statuses(cells, columns.get(Role.STATUS), study) : null;
        this.censoredCodes = study.get(DataKeys.CENSORED).texts();
        this.lives = new Lifetimes(cells.table().name()).expecting(cells.table().roughSize());
        this.stepped = study.has(Profiles.KEY) ? Optional.empty() : StepStressSigns.among(cells.table(), columns);
        this.hasEnds = columns.has(Role.TO);
        this.from = columns.get(Role.FROM);
        this.dates = columns.has(Role.END_DATE) ? new DateSpans(cells, columns, study) : null;
        Role clock = hasEnds ? Role.TO : Role.TIME;
        this.to = columns.get(dates != null ? Role.END_DATE : clock);
        this.times = dates == null ? cells.times(to) : null;
        this.hasMarks = times != null && times.hasMarks();
        this.count = columns.get(Role.COUNT);
        this.failures = columns.get(Role.FAILURES);
        this.survivors = columns.get(Role.SURVIVORS);
        this.cause = columns.get(Role.CAUSE);
        this.entry = columns.get(Role.ENTRY);
        this.limit = columns.get(Role.LIMIT);
        this.age = columns.get(Role.AGE);
        this.hasWindow = Stream.of(Role.ENTRY, Role.LIMIT, Role.AGE).anyMatch(columns::has);
    }

    Observations read() {
        UnusedColumns unused = new UnusedColumns(cells, columns, stepped, hasMarks);
        try {
            cells.forEachRow(line -> {
                read(line);
                unused.see(line, lastTime, lastSurvived);
                patterns.seeTime(line, lastTime);
            });
        } catch (InputException e) {
            throw unused.noLives()
                    .map(doubt ->
                            withoutAdvice(e.notice()).withDoubts(List.of(doubt)).badInput(e))
                    .orElse(e);
        }
        unused.warn();
        patterns.warn();
        if (marks > 0) {
            cells.note(Words.count(marks, "time") + " had a mark, such as " + firstMark + ".");
        }
        if (statuses == null && cause != Columns.NONE && !hasMarks) {
            cells.note("Counted as failures: "
                    + Words.list(isCause.entrySet().stream()
                            .filter(Map.Entry::getValue)
                            .map(Map.Entry::getKey)
                            .sorted()
                            .toList())
                    + ".");
        }
        return lives.build();
    }

    /** Leaving out rows is no mend for a table that holds no lives. */
    private static Notice withoutAdvice(Notice refusal) {
        return refusal.code().equals("bad-rows")
                ? Notice.of(refusal.code(), refusal.cause()).withDetails(refusal.details())
                : refusal;
    }

    private void read(Line line) {
        lastTime = Double.NaN;
        if (failures == Columns.NONE) {
            read(line, count == Columns.NONE ? 1 : cells.count(line, count), null);
            return;
        }
        long working = cells.isMissing(line, survivors) ? 0 : cells.count(line, survivors);
        long failed = cells.isMissing(line, failures) && working > 0 ? 0 : cells.count(line, failures);
        patterns.seeTally(failed, working);
        read(line, failed, Status.FAILED);
        read(line, working, Status.CENSORED);
    }

    /** The status is given where the column of the count shows it. */
    private void read(Line line, long units, @Nullable Status given) {
        if (units == 0) {
            return;
        }
        boolean hasCause = cause != Columns.NONE && hasCause(line);
        Status status = status(line, given, hasCause);
        double start =
                from == Columns.NONE || isInfinite(line, from, true) ? Double.NaN : cells.time(line, from, Double.NaN);
        double end = end(line, status);
        double[] window = hasWindow ? window(line) : null;
        stresses.read(line);
        if (end < start) {
            throw cells.bad(line, to, "is before the start, " + Digits.exact(start) + ".");
        }
        boolean survives = status == null ? Double.isNaN(end) : status.survives();
        double lower = survives ? survivedTo(line, status, start, end) : failedAfter(line, status, start, end);
        lastTime = survives || Double.isNaN(end) ? lower : end;
        lastSurvived = survives;
        stresses.passTo(lives);
        if (hasCause && needs.causes() && !survives) {
            lives.cause(cells.name(line, cause));
        }
        add(line, units, window, lower, survives ? Double.POSITIVE_INFINITY : failedBy(start, end));
    }

    private void add(Line line, long units, double @Nullable [] window, double lower, double upper) {
        if (window != null) {
            lives.entry(window[0]).limit(window[1]).age(window[2]);
        }
        try {
            lives.line(line.number()).count(units).failedBetween(lower, upper);
        } catch (InputException e) {
            throw new BadRow(e.notice());
        }
    }

    private boolean hasCause(Line line) {
        if (statuses == null || needs.causes()) {
            cells.refuseError(line, cause);
        }
        return isCause.computeIfAbsent(line.text(cause), this::namesCause);
    }

    /** The entry, the limit and the calendar age. */
    private double[] window(Line line) {
        return new double[] {
            cells.time(line, entry, 0),
            isEndless(line, limit) ? Double.POSITIVE_INFINITY : cells.time(line, limit),
            cells.time(line, age, Double.NaN)
        };
    }

    /** A failure's one time may stand in the column of starts. */
    private static double failedBy(double start, double end) {
        return Double.isNaN(end) ? start : end;
    }

    private @Nullable Status mark(Line line) {
        return times == null ? null : times.mark(line);
    }

    /** A mark on the time says more than a status, and must not say the opposite. */
    private Status marked(Line line, Status mark, @Nullable Status given, boolean hasCause) {
        Status stated = given == null && statuses != null && !statuses.isBlank(line) ? statuses.of(line) : given;
        if (stated == null ? hasCause && mark.survives() : stated.survives() != mark.survives()) {
            throw cells.bad(
                            line,
                            to,
                            "marks a unit that " + (mark.survives() ? "still worked" : "failed")
                                    + ", and the rest of its row says otherwise.",
                            "Mend one of the two.")
                    .ofARealUnit();
        }
        if (marks++ == 0) {
            firstMark = "'" + line.shown(to) + "', which means " + (mark.survives() ? "still working" : "failed")
                    + (mark == Status.LEFT ? " before then" : "");
        }
        return mark;
    }

    /** Null where only the times can show it. */
    private @Nullable Status status(Line line, @Nullable Status given, boolean hasCause) {
        Status mark = mark(line);
        if (mark != null) {
            return marked(line, mark, given, hasCause);
        }
        if (given != null) {
            return given;
        }
        if (statuses != null) {
            return dates != null && dates.isOpen(line) && statuses.isBlank(line) ? Status.CENSORED : statuses.of(line);
        }
        if (hasMarks) {
            return null;
        }
        if (cause == Columns.NONE && dates == null) {
            return null;
        }
        boolean failed = cause != Columns.NONE ? hasCause : dates != null && !dates.isOpen(line);
        return failed ? Status.FAILED : Status.CENSORED;
    }

    private boolean namesCause(String text) {
        return !Numbers.isMissing(text)
                && !NO_CAUSE.contains(Names.key(text))
                && Numbers.parse(text.replace(',', '.'), '.') != 0
                && !censoredCodes.contains(text);
    }

    private boolean isEndless(Line line, int column) {
        return cells.isMissing(line, column) || isInfinite(line, column, false);
    }

    private static boolean isInfinite(Line line, int column, boolean negative) {
        if (column == Columns.NONE || line.startsWithDigit(column)) {
            return false;
        }
        String text = line.text(column);
        return Numbers.isEndless(text) && negative == (text.startsWith("-") || text.startsWith("−"));
    }

    /** NaN where the end is open. */
    private double end(Line line, @Nullable Status status) {
        if (hasEnds && isEndless(line, to)) {
            return Double.NaN;
        }
        boolean survives = status != null && status.survives();
        if (dates != null) {
            return dates.span(line, survives);
        }
        return survives && !Double.isNaN(needs.horizon()) && cells.isMissing(line, to)
                ? needs.horizon()
                : cells.times(to).time(line);
    }

    private double survivedTo(Line line, @Nullable Status status, double start, double end) {
        if (Double.isNaN(start) && Double.isNaN(end)) {
            if (Double.isNaN(needs.horizon())) {
                throw cells.bad(line, from, "the row has neither a start nor an end.", "Give at least one.");
            }
            return needs.horizon();
        }
        if ((failures != Columns.NONE || mark(line) != null) && !Double.isNaN(end)) {
            return end;
        }
        if (hasEnds && start > 0 && end > start && status != Status.RIGHT) {
            if (stepped.isPresent()) {
                throw stepped.get().badInput();
            }
            // Skipping such rows would lose every interval, so this is no bad row but a doubt about the file.
            throw Notice.of(
                            "contradiction",
                            "this row has an interval of failure, yet its status says that it still worked.")
                    .at(cells.table().place(line, to))
                    .mend(
                            "If the status only tells intervals from exact times, give ",
                            Role.STATUS.setting("none"),
                            ". If the start is when the unit came under watch, use ",
                            Role.ENTRY.setting(),
                            " and ",
                            Role.TIME.setting(),
                            ". Otherwise leave a survivor's end blank.")
                    .badInput();
        }
        return Double.isNaN(end) || (hasEnds && start > 0) ? start : end;
    }

    private double failedAfter(Line line, @Nullable Status status, double start, double end) {
        checkEnds(line, status, start, end);
        boolean exact = status == Status.EXACT || (status != Status.LEFT && (from == Columns.NONE || start == end));
        if (end == 0 && (needs.logTimeModel() != null || !exact)) {
            throw new BadRow(BuiltIn.failureAtZero(Objects.requireNonNullElse(needs.logTimeModel(), "any model"))
                    .at(cells.table().place(line, to)));
        }
        if (exact) {
            return failedBy(start, end);
        }
        return status == Status.LEFT || Double.isNaN(start) ? 0 : start;
    }

    /** A failure's times must be those that its status calls for. */
    private void checkEnds(Line line, @Nullable Status status, double start, double end) {
        if (Double.isNaN(end) && !((status == Status.LEFT || status == Status.EXACT) && start > 0)) {
            throw cells.bad(
                            line,
                            to,
                            "a failure needs the time by which it had happened.",
                            "For an exact time, give it as both start and end.")
                    .ofARealUnit();
        }
        if (status == Status.INTERVAL && from == Columns.NONE) {
            throw cells.bad(
                            line,
                            to,
                            "ends an interval, and no column holds its start.",
                            "Name that with ",
                            Role.FROM.setting(),
                            ".")
                    .ofARealUnit();
        }
        if (status == Status.EXACT && start > 0 && start < end) {
            throw cells.bad(
                            line,
                            to,
                            "ends an interval, yet the status says that the time is exact.",
                            "Mend the status, or leave the start blank.")
                    .ofARealUnit();
        }
    }
}

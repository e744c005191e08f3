package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads one column of times, whose cells may bring a unit, be durations, or carry a mark of their outcome. */
public final class TimeCells {

    private final Cells cells;
    private final Table table;
    private final int column;
    private final Map<String, Status> codes = new HashMap<>();
    private final String headerUnit;
    private final List<Measure> sample = new ArrayList<>();
    private final boolean isOfSeconds;

    /** The unit that most cells bring; empty if most bring none. */
    private final String unit;

    private final boolean unitIsNeeded;
    private double secondsInUnit;
    private @Nullable Line lastLine;
    private int lastNumber;
    private double lastValue;

    TimeCells(Cells cells, int column, Study study) {
        this.cells = cells;
        this.table = cells.table();
        this.column = column;
        this.headerUnit = TitleUnit.before(TimeUnits.of(table.headers().get(column)), table.titles());
        study.get(DataKeys.CENSORED).texts().forEach(code -> codes.put(Status.code(code), Status.CENSORED));
        study.get(DataKeys.FAILED).texts().forEach(code -> codes.put(Status.code(code), Status.FAILED));
        study.get(DataKeys.LEFT).texts().forEach(code -> codes.put(Status.code(code), Status.LEFT));
        if (!table.sample().stream().allMatch(line -> line.isPlain(column))) {
            table.sample().forEach(line -> Measure.of(line, column).ifPresent(sample::add));
        }
        this.isOfSeconds = sample.stream().allMatch(cell -> cell.unit().equals("S"));
        this.unit = usualUnit(sample.stream().map(cell -> sorted(cell).unit()).toList());
        this.unitIsNeeded = !unit.isEmpty() && !TimeUnits.areSame(unit, headerUnit);
        if (unitIsNeeded) {
            cells.countIn(unit.matches("[kKM]") ? (unit + " " + headerUnit).strip() : TimeUnits.spelt(unit));
        }
    }

    private static String usualUnit(List<String> units) {
        return units.stream()
                .distinct()
                .filter(one -> 2
                                * units.stream()
                                        .filter(other -> TimeUnits.areSame(one, other))
                                        .count()
                        > units.size())
                .findFirst()
                .orElse("");
    }

    /** With a word for an outcome as its mark, and a unit in brackets as its unit. */
    private Measure sorted(Measure cell) {
        if (cell.unit().isEmpty()) {
            return TimeUnits.isKnown(cell.mark())
                            && !cell.mark().matches("[sS]")
                            && !codes.containsKey(Status.code(cell.mark()))
                    ? new Measure(cell.digits(), cell.mark(), "")
                    : cell;
        }
        for (int at = 0; cell.mark().isEmpty() && at >= 0; at = cell.unit().indexOf(' ', at + 1)) {
            String word = cell.unit().substring(at).strip();
            if (codes.containsKey(Status.code(word))
                    || (Status.of(Status.code(word)).isPresent()
                            && !(at == 0 && (word.matches("[sc]") || isOfSeconds)))) {
                return new Measure(cell.digits(), cell.unit().substring(0, at), word);
            }
        }
        return cell;
    }

    /** Whether any of the first rows marks its outcome. */
    public boolean hasMarks() {
        return sample.stream().anyMatch(cell -> !sorted(cell).mark().isEmpty());
    }

    /** What a cell's mark says of its unit; null if it has none. */
    public @Nullable Status mark(Line line) {
        return Double.isNaN(plain(line)) ? writtenMark(line) : null;
    }

    /** A row is asked for its mark and then for its time, and the number answers both. */
    @SuppressWarnings("ReferenceEquality") // Lines that are split from one share its number.
    private double plain(Line line) {
        if (line != lastLine || line.number() != lastNumber) {
            lastLine = line;
            lastNumber = line.number();
            lastValue = table.quickNumber(line, column);
        }
        return lastValue;
    }

    private @Nullable Status writtenMark(Line line) {
        String mark = line.isPlain(column)
                ? ""
                : Measure.of(line, column).map(cell -> sorted(cell).mark()).orElse("");
        if (mark.isEmpty()) {
            return null;
        }
        if (codes.containsKey(Status.code(mark))) {
            return codes.get(Status.code(mark));
        }
        if (mark.matches("\\+|[>≥]=?")) {
            return Status.RIGHT;
        }
        if (mark.matches("[<≤]=?")) {
            return Status.LEFT;
        }
        return Status.of(Status.code(mark))
                .orElseThrow(() -> Notice.of(
                                "ambiguous-status",
                                "'" + Words.shorten(line.shown(column)) + "' has the mark '" + mark
                                        + "', which may mean a unit that was still working, a failure or a remark.")
                        .at(table.place(line, column))
                        .mend(whichOutcome(mark))
                        .badInput());
    }

    private static List<Object> whichOutcome(String mark) {
        return List.of(
                "If '" + mark + "' marks a unit that was still working, give ",
                DataKeys.CENSORED.setting(mark),
                "; if one that failed, ",
                DataKeys.FAILED.setting(mark),
                ".");
    }

    /** For a time that can have no mark. */
    double unmarked(Line line) {
        if (mark(line) != null) {
            throw cells.bad(
                            line,
                            column,
                            "has a mark of an outcome, which has no meaning in this column.",
                            "Give the time alone.")
                    .ofARealUnit();
        }
        return time(line);
    }

    /** Whatever its mark. */
    public double time(Line line) {
        double plain = plain(line);
        return unitIsNeeded || Double.isNaN(plain) ? written(line) : plain;
    }

    /** Survivors' times are often kept in a column of their own, and skipping their rows would lose them all. */
    private void refuseTimeElsewhere(Line line) {
        for (int other = 0; other < table.headers().size(); other++) {
            int c = other;
            if (line.startsWithDigit(c)
                    && table.sample().stream().allMatch(row -> row.isBlank(c) != row.isBlank(column))
                    && !table.sample(column).isEmpty()) {
                throw cells.bad(
                                line,
                                column,
                                "'" + table.label(c) + "' has a number in its place.",
                                "If that is the time of a unit that still worked, write it here as " + line.text(c)
                                        + "+.")
                        .ofARealUnit();
            }
        }
    }

    private double written(Line line) {
        if (line.isBlank(column)) {
            refuseTimeElsewhere(line);
        }
        Optional<Measure> cell = line.isPlain(column) && !unitIsNeeded ? Optional.empty() : Measure.of(line, column);
        double value = cell.isEmpty() ? cells.number(line, column) : value(line, sorted(cell.get()));
        if (value < 0) {
            throw cells.bad(line, column, "is negative.", "A time is 0 or more.");
        }
        return value;
    }

    private double value(Line line, Measure cell) {
        if (cell.isDuration()) {
            return duration(line, cell);
        }
        double value = cells.number(line.with(column, cell.digits()), column);
        String expected = unitIsNeeded ? unit : headerUnit;
        if (cell.unit().isEmpty() ? unitIsNeeded && value != 0 : !TimeUnits.areSame(cell.unit(), expected)) {
            throw otherUnit(line, cell.unit()).ofARealUnit();
        }
        return value;
    }

    private BadRow otherUnit(Line line, String own) {
        String word = own.isEmpty() ? unit : own;
        if (TimeUnits.isKnown(word)) {
            return cells.bad(
                    line,
                    column,
                    "is not in the unit of the other times, or does not say so.",
                    "Write all in one unit.");
        }
        return cells.bad(
                line,
                column,
                own.isEmpty() ? "lacks the '" + unit + "' of most times." : "is not a number.",
                "Write all times alike. ",
                word.length() > 1 ? whichOutcome(word) : List.of());
    }

    /** In the header's unit, or else in hours. */
    private double duration(Line line, Measure cell) {
        if (secondsInUnit == 0) {
            secondsInUnit = settleDurations(line);
        }
        boolean isShort = cell.digits().indexOf(':') == cell.digits().lastIndexOf(':');
        if (isShort && secondsInUnit < TimeUnits.seconds("hours")) {
            throw cells.bad(
                            line,
                            column,
                            "may be hours and minutes, or minutes and seconds.",
                            "Write all three, as in 0:12:30.")
                    .ofARealUnit();
        }
        return cell.seconds() / secondsInUnit;
    }

    private double settleDurations(Line line) {
        // Beside durations, a plain number under no unit may be days as well as hours.
        if (headerUnit.isEmpty()
                ? table.sample(column).stream().anyMatch(cell -> Numbers.isNumber(cell) && !cell.equals("0"))
                : TimeUnits.isKnown(headerUnit) && Double.isNaN(TimeUnits.seconds(headerUnit))) {
            throw Notice.of(
                            "ambiguous-number",
                            "the cell is a duration, and the header does not say in which unit to count it.")
                    .at(table.place(line, column))
                    .mend("Head the column 'hours', 'minutes' or 'days'.")
                    .badInput();
        }
        if (TimeUnits.isKnown(headerUnit)) {
            return TimeUnits.seconds(headerUnit);
        }
        if (sample.stream()
                .anyMatch(cell -> !cell.isDuration() && !cell.digits().equals("0"))) {
            throw cells.bad(
                            line,
                            column,
                            "is a duration among plain numbers.",
                            "Write all times alike, or head the column 'hours'.")
                    .ofARealUnit();
        }
        doubtClockTimes(line);
        cells.countIn("hours");
        return TimeUnits.seconds("hours");
    }

    private void doubtClockTimes(Line line) {
        if (sample.stream().anyMatch(Measure::lastsADay)) {
            return;
        }
        Notice doubt = Notice.of("time-of-day", "the column may hold times of day, which are no lives.")
                .at(table.place(line, column))
                .mend(
                        "If they are durations, head the column 'hours'. If they go with dates, put each into its date's cell.");
        boolean besideDates = IntStream.range(0, table.headers().size()).anyMatch(c -> DateSpans.holdsDates(table, c));
        if (besideDates && !line.isDuration(column)) {
            throw doubt.badInput();
        }
        if (besideDates || !line.isDuration(column)) {
            cells.warn(doubt);
        }
    }
}

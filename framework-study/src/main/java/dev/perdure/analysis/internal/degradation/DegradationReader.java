package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.HeaderHints;
import dev.perdure.analysis.internal.data.HeaderTimes;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.TimeColumn;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.analysis.internal.table.Totals;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Stress;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads degradation readings: long, with a row for each reading, or wide, with a row for each time and a column for
 * each unit, or the other way round. In a wide table, a row that has a stress's name in place of a time gives each unit's stress.
 */
final class DegradationReader {
    /** Readings that are shares may overshoot 1, but hardly by half. */
    private static final double LARGEST_SHARE = 1.5;

    /** A longer reading is kept as written, so that a small increment survives. */
    private static final int DIGITS_OF_A_DOUBLE = 16;

    private static final Pattern NO_UNIT = Pattern.compile("temp|humid|chamber|limit|threshold|ambient|median|stdev");

    private final Cells cells;
    private final Table table;
    private final Columns columns;
    private final Study study;
    private final StressColumns stresses;
    private final List<String> stressNames;
    private final Readings readings;
    private final Map<Integer, Line> stressRows = new HashMap<>();
    private final SlippedReadings slips;
    /** Whether each reading stands alone, so that no unit's start is needed. */
    private final boolean alongPaths;

    private final boolean destructive;
    private boolean startsAtZero;
    private boolean inPercent;
    private double largest;

    DegradationReader(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {

        this.destructive = study.choice(DataKeys.LAYOUT).equals("destructive");
        this.alongPaths = destructive || needs.areAll(DegradationHandler::isPath);
        this.cells = cells;
        this.table = cells.table();
        this.columns = columns;
        this.study = study;
        this.stresses = stresses;
        this.stressNames = ModelKeys.stresses(study).stream().map(Stress::name).toList();
        this.slips = new SlippedReadings(EditKeys.verdicts(study).kept());
        this.readings = new Readings(table.name()).initial(study.number(DataKeys.INITIAL));
        if (study.choice(DataKeys.DIRECTION).equals("down")) {
            readings.falling();
        }
        if (destructive) {
            readings.destructive();
        }
    }

    Observations read() {
        HeaderTimes timed = new HeaderTimes(table, columns.free());
        if (!destructive
                && !columns.isSettled(Role.TIME)
                && columns.showing(Role.TIME).isEmpty()
                && !timed.columns().isEmpty()
                && findUnits(timed)) {
            readAcross(timed);
        } else {
            readDown();
        }
        Observations rows = readings.build();
        slips.worst().ifPresent(cells::suspect);
        refuseShareOfPlainReadings();
        if (!alongPaths) {
            new InitialValueCheck(rows, study, startsAtZero).check(table.name()).ifPresent(cells::warn);
        }
        return rows;
    }

    /** 50% is the number 0.5, which beside readings such as 48 is hardly what was meant. */
    private void refuseShareOfPlainReadings() {
        for (Key key : List.of(ModelKeys.THRESHOLD, ModelKeys.FAILURE_LEVEL)) {
            if (study.get(key).text("").endsWith("%") && !inPercent && largest > LARGEST_SHARE) {
                throw study.get(key)
                        .fault(
                                "is " + study.get(key).text() + ", and the readings are plain numbers of up to "
                                        + Digits.of(largest) + ".",
                                "Give it in the readings' own unit, without the sign. For a share of the starting value, use ",
                                ModelKeys.FAILURE_SHARE.setting("SHARE"),
                                ".");
            }
        }
    }

    /** Under any header, names that no two rows share are the units'. Numbers may be times, with units for headers. */
    private boolean findUnits(HeaderTimes timed) {
        if (columns.has(Role.UNIT) || !columns.showing(Role.UNIT).isEmpty()) {
            return true;
        }
        columns.free().stream()
                .filter(c -> !columns.isSettled(Role.UNIT)
                        && timed.columns().size() > 1
                        && !timed.columns().contains(c))
                .filter(c -> table.sample(c).size() == table.sample().size() && !DateSpans.holdsDates(table, c))
                .filter(c -> !timed.unit().isEmpty()
                        || table.sample(c).stream()
                                .allMatch(cell -> Measure.of(cell).isEmpty()))
                .findFirst()
                .ifPresent(c -> columns.set(Role.UNIT, c));
        return columns.has(Role.UNIT);
    }

    /** A row for each unit, with times as headers. */
    private void readAcross(HeaderTimes times) {
        List<Integer> timed = times.columns();
        cells.countIn(times.unit());
        columns.free().stream()
                .filter(c -> !timed.contains(c)
                        && c == timed.get(0) - 1
                        && table.sample(c).stream().allMatch(Numbers::isNumber))
                .filter(c -> c > 0
                        && times.time(timed.get(0)) > 0
                        && !table.isRunningNumber(c)
                        && !HeaderHints.isLoad(table.label(c)))
                .forEach(c -> cells.warn(Notice.of(
                                "odd-unit",
                                "'" + table.label(c) + "' stands just before the readings, and is not used.")
                        .mend("If it holds the readings of new units, head it 0.")));
        columns.guess(Role.UNIT);
        timed.forEach(columns::take);
        cells.note("Times: " + Words.list(columns.labels(timed)) + ".");
        cells.forEachRow(line -> {
            List<Integer> filled = filled(line, timed);
            stresses.read(line);
            for (int column : filled) {
                add(line, cells.name(line, columns.get(Role.UNIT)), times.time(column), column);
            }
        });
    }

    /** Checks the whole row first, so that a bad one adds nothing. */
    private List<Integer> filled(Line line, List<Integer> candidates) {
        List<Integer> filled =
                candidates.stream().filter(column -> !isGap(line, column)).toList();
        filled.forEach(column -> cells.number(line, column));
        return filled;
    }

    private void readDown() {
        columns.guess(Role.TIME);
        columns.guessWordedTime();
        if (!columns.isSettled(Role.TIME)) {
            new TimeColumn(columns, table).shown().ifPresent(column -> columns.set(Role.TIME, column));
        }
        String layout = study.choice(DataKeys.LAYOUT);
        boolean rowStress = stressNames.stream().anyMatch(name -> columns.isRow(name));
        if (!layout.equals("wide") && !rowStress) {
            columns.guess(Role.UNIT);
            columns.guess(Role.VALUE);
        }
        if (layout.equals("wide") && !columns.has(Role.TIME) && !columns.free().isEmpty()) {
            columns.set(Role.TIME, columns.free().get(0));
        }
        if (!columns.has(Role.TIME)) {
            throw columns.missing(Role.TIME, "the times of the readings");
        }

        boolean looksWide = !columns.has(Role.UNIT)
                && !columns.has(Role.VALUE)
                && !timesRepeat()
                && columns.free().equals(columns.freeNumbers());
        if (layout.equals("wide") || rowStress || (layout.isEmpty() && looksWide)) {
            readWide();
        } else {
            readLong();
        }
    }

    /** In a long table they do, once for each unit. */
    private boolean timesRepeat() {
        return table.sample(columns.get(Role.TIME)).size() != table.sample().size();
    }

    /** Spreadsheets use #N/A to leave a gap in a curve, and here a gap changes no other reading. */
    private boolean isGap(Line line, int column) {
        return cells.isMissing(line, column) || line.text(column).equalsIgnoreCase("#N/A");
    }

    private void readLong() {
        if (!columns.has(Role.UNIT) && !destructive) {
            throw columns.missing(
                    Role.UNIT,
                    "the unit of each reading",
                    timesRepeat()
                            ? List.of("If each unit was read once, give ", DataKeys.LAYOUT.setting("destructive"), ". ")
                            : List.of("For a column for each unit, give ", DataKeys.LAYOUT.setting("wide"), ". "));
        }
        columns.guessOnlyNumbers(Role.VALUE);
        if (!columns.has(Role.VALUE)) {
            throw columns.missing(Role.VALUE, "the readings");
        }
        int value = columns.get(Role.VALUE);
        cells.notePercent(value);
        cells.forEachRow(line -> {
            if (isGap(line, value)) {
                cells.warn(Notice.of(
                                "missed-reading",
                                alongPaths
                                        ? "there is no reading, so the row is left out."
                                        : "there is no reading, so the change is taken across the gap.")
                        .at(table.place(line, value)));
            } else {
                stresses.read(line, destructive && cells.time(line, columns.get(Role.TIME)) == 0);
                // Specimens are often numbered anew in each oven, so their lines name them.
                add(
                        line,
                        destructive ? Integer.toString(line.number()) : cells.name(line, columns.get(Role.UNIT)),
                        cells.time(line, columns.get(Role.TIME)),
                        value);
            }
        });
    }

    private void readWide() {
        int time = columns.get(Role.TIME);
        List<Integer> units = columns.free().stream()
                .filter(c -> !Totals.isOne(table.label(c)))
                .toList();
        List<String> names = columns.labels(units);
        if (Set.copyOf(names).size() < names.size()) {
            throw Notice.of(
                            "ambiguous-columns",
                            table.name() + " has two columns of one name among " + Words.list(names) + ".")
                    .mend("Give each unit its own.")
                    .badInput();
        }
        for (int f = 0; f < stressNames.size(); f++) {
            if (columns.isRow(stressNames.get(f))) {
                String label = columns.stressLabel(stressNames.get(f));
                stressRows.put(
                        f,
                        table.sample().stream()
                                .filter(line -> line.text(time).equals(label))
                                .findFirst()
                                .orElseThrow(() -> Notice.of(
                                                "missing-column",
                                                table.name() + " must have '" + label
                                                        + "' in the column of times, and each unit's value beside it.")
                                        .about("stresses")
                                        .badInput()));
            }
        }
        units.forEach(cells::notePercent);
        units.forEach(columns::take);
        cells.note("Units: " + Words.list(names) + ".");
        units.stream()
                .filter(c -> NO_UNIT.matcher(Names.key(table.label(c))).find()
                        || (table.sample(c).size() == 1 && table.sample().size() > 2))
                .forEach(c -> cells.warn(Notice.of(
                                "odd-unit",
                                "The column '" + table.label(c)
                                        + "' was read as a unit's readings, and does not look like them.")
                        .mend("If it is something else, remove it.")));
        cells.forEachRow(line -> {
            if (stressRows.values().stream().noneMatch(row -> row.number() == line.number())) {
                if (line.number() == table.sample().get(0).number()
                        && !line.isBlank(time)
                        && Measure.of(line, time).isEmpty()) {
                    throw cells.bad(
                            line,
                            time,
                            "is no time.",
                            "If this row gives each unit's stress, declare it with ",
                            Setting.of("stresses"),
                            " and that name.");
                }
                double when = cells.time(line, time);
                List<Integer> filled = filled(line, units);
                stresses.read(line);
                for (int unit : filled) {
                    stressRows.forEach((stress, row) -> stresses.read(stress, row, unit));
                    add(line, table.label(unit), when, unit);
                }
            }
        });
    }

    private void add(Line line, String unit, double time, int column) {
        double rounded = cells.number(line, column);
        String text = line.text(column);
        BigDecimal value = text.length() > DIGITS_OF_A_DOUBLE && text.matches("-?\\d+\\.\\d+")
                ? new BigDecimal(text)
                : BigDecimal.valueOf(rounded);
        startsAtZero |= time == 0;
        inPercent |= text.endsWith("%");
        largest = Math.max(largest, Math.abs(rounded));
        // Specimens that are read once each have their like at the same time and condition.
        slips.see(
                destructive ? List.of(stresses.values(), time) : unit,
                destructive ? 0 : time,
                rounded,
                line.number(),
                column);
        stresses.passTo(readings);
        readings.line(line.number()).add(unit, time, value);
    }
}

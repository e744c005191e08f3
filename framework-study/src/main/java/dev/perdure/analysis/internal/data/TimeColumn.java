package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Finds the column of times where no header names it outright, by the cells and by any unit in a header. */
public final class TimeColumn {

    private final Columns columns;
    private final Table table;

    /** The free columns whose cells are mostly numbers, with or without a unit or a mark. */
    private final Map<Integer, List<Measure>> measured = new LinkedHashMap<>();

    public TimeColumn(Columns columns, Table table) {
        this.columns = columns;
        this.table = table;
        for (int column : columns.free()) {
            List<Line> filled = table.sample().stream()
                    .filter(line -> !Numbers.isMissing(line.text(column)))
                    .toList();
            List<Measure> cells = filled.stream()
                    .flatMap(line -> Measure.of(line, column).stream())
                    .toList();
            if (2 * cells.size() > filled.size() && !DateSpans.holdsDates(table, column) && !table.selectsBy(column)) {
                measured.put(column, cells);
            }
        }
    }

    private List<Integer> those(IntPredicate test) {
        return measured.keySet().stream().filter(test::test).toList();
    }

    /** Those that vary from row to row, and not as row numbers do. */
    private List<Integer> candidates() {
        return those(c -> !isConstant(c) && !table.isRunningNumber(c));
    }

    private boolean isConstant(int column) {
        return table.sample().size() > 1 && table.sample(column).size() == 1;
    }

    private boolean cellsShowTime(int column) {
        List<Measure> cells = Objects.requireNonNull(measured.get(column));
        return cells.stream().anyMatch(Measure::lastsADay)
                || 2
                                * cells.stream()
                                        .filter(cell -> TimeUnits.isKnown(cell.unit())
                                                && !cell.unit().matches("[SD]"))
                                        .count()
                        > cells.size();
    }

    /** The one column that its cells or its header show to be of times. */
    public Optional<Integer> shown() {
        List<Integer> byCells = those(c -> !isConstant(c) && cellsShowTime(c));
        List<Integer> found = byCells.isEmpty()
                ? those(c -> !isConstant(c) && TimeUnits.among(table.label(c)).isPresent())
                : byCells;
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Settles the role, if the table shows it. */
    public void guess(Cells cells) {
        List<Integer> plain = columns.freeNumbers();
        List<Integer> candidates = candidates();
        if (plain.size() == 1 && (candidates.isEmpty() || (candidates.contains(plain.get(0)) && shown().isEmpty()))) {
            columns.set(Role.TIME, plain.get(0));
            if (candidates.isEmpty()
                    && table.isRunningNumber(plain.get(0))
                    && TimeUnits.among(table.label(plain.get(0))).isEmpty()) {
                cells.warn(guessed(plain.get(0), "though its numbers run on like those of rows"));
            }
            return;
        }
        columns.guessWordedTime();
        if (!columns.has(Role.TIME)) {
            shown().ifPresentOrElse(column -> columns.set(Role.TIME, column), () -> guessTheRest(cells, candidates));
        }
    }

    /** Beside row numbers, one column may be left. Beside set points too, if it alone has marks or a unit. */
    private void guessTheRest(Cells cells, List<Integer> candidates) {
        List<Integer> rest = candidates.stream().filter(c -> !isSetPoint(c)).toList();
        if (rest.size() != 1 || !table.hasHeader() || HeaderHints.isLoad(table.label(rest.get(0)))) {
            return;
        }
        int column = rest.get(0);
        List<Measure> own = Objects.requireNonNull(measured.get(column));
        boolean isMarked = own.stream().anyMatch(cell -> !cell.mark().isEmpty());
        boolean hasUnit =
                own.stream().allMatch(cell -> !cell.unit().isEmpty() && !HeaderHints.isOfAStress(cell.unit()));
        List<Integer> others = those(c -> c != column && !table.isRunningNumber(c));
        if (others.isEmpty() || ((isMarked || hasUnit) && others.stream().allMatch(this::isSetPoint))) {
            columns.set(Role.TIME, column);
            if (!others.isEmpty() && !isMarked) {
                cells.warn(guessed(column, "since the other numbers look like settings"));
            }
        }
    }

    private Notice guessed(int column, String why) {
        return Notice.of("time-guessed", "'" + table.label(column) + "' was read as the times, " + why + ".")
                .mend("Name their column with ", Role.TIME.setting(), ".");
    }

    private boolean isSetPoint(int column) {
        ColumnSample sample = ColumnSample.ofFirstRows(table, column);
        return !sample.distinct.contains("") && sample.isLevels();
    }
}

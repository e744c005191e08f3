package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What an unused column holds, beside the times and outcomes of its rows. */
public final class ColumnSample {
    /** One row, by its cell in this column. */
    public record Entry(String cell, double time, boolean survived) {}

    private static final int MOST_ROWS = 2000;
    /** While a column has no more values, every row of the file is looked at. */
    private static final int FEW_VALUES = 24;

    /** Serial numbers that run on may skip one in three. */
    private static final double RUN_WITH_GAPS = 1.5;

    /** Counts this large are seldom all within a factor of two. */
    private static final int LEAST_NARROW_SERIAL = 100;

    /** Counts this large seldom all have as many digits. */
    private static final int LEAST_LONG_SERIAL = 10_000;

    public final String label;
    public final List<Entry> entries = new ArrayList<>();

    /** Over the whole file while they are few, since survivors are often sorted to its end. */
    public final Set<String> distinct = new LinkedHashSet<>();

    private final int column;
    private final int[] hashes = new int[FEW_VALUES];

    public ColumnSample(int column, String label) {
        this.column = column;
        this.label = label;
    }

    /** Before any time or outcome is known. */
    public static ColumnSample ofFirstRows(Table table, int column) {
        ColumnSample sample = new ColumnSample(column, table.label(column));
        table.sample().forEach(line -> sample.see(line, 0, false));
        return sample;
    }

    public void see(Line line, double time, boolean survived) {
        if (entries.size() < MOST_ROWS || (distinct.size() < FEW_VALUES && !isKnown(line.hash(column)))) {
            String cell = line.text(column);
            if (distinct.add(cell) && distinct.size() <= FEW_VALUES) {
                hashes[distinct.size() - 1] = line.hash(column);
            }
            entries.add(new Entry(cell, time, survived));
        }
    }

    private boolean isKnown(int hash) {
        for (int i = 0; i < distinct.size(); i++) {
            if (hashes[i] == hash) {
                return true;
            }
        }
        return false;
    }

    public static double number(String cell) {
        double byPoint = Numbers.parse(cell, '.');
        return Double.isNaN(byPoint) ? Numbers.parse(cell, ',') : byPoint;
    }

    public List<String> filled() {
        return distinct.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    boolean isNumeric() {
        return filled().stream().anyMatch(Numbers::isNumber)
                && filled().stream().allMatch(cell -> Numbers.isNumber(cell) || Numbers.isMissing(cell));
    }

    boolean isWhole() {
        return !distinct.contains("")
                && distinct.stream().allMatch(cell -> cell.matches("\\d+([.,]0{1,2})?|\\d{1,3}([.,' \u00a0]\\d{3})+"));
    }

    public Collection<List<Entry>> groups() {
        return entries.stream()
                .collect(Collectors.groupingBy(Entry::cell, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Numbers that name their rows: none comes twice, and they run on or are all as long. */
    boolean isSerial() {
        if (!isWhole() || distinct.size() < entries.size()) {
            return false;
        }
        double[] values =
                entries.stream().mapToDouble(entry -> number(entry.cell)).toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        boolean evenSteps =
                IntStream.range(2, values.length).allMatch(i -> values[i] - values[i - 1] == values[1] - values[0])
                        && values.length > 2
                        && values[1] > values[0];
        return evenSteps
                || range.getMax() - range.getMin() < RUN_WITH_GAPS * values.length
                || (range.getMin() >= LEAST_NARROW_SERIAL && range.getMax() < 2 * range.getMin())
                || (range.getMin() >= LEAST_LONG_SERIAL
                        && distinct.stream().map(String::length).distinct().count() == 1);
    }

    /** Set points of a test: a few values, each of them in several rows, and none a lone unit. */
    boolean isLevels() {
        IntSummaryStatistics sizes = groups().stream().mapToInt(List::size).summaryStatistics();
        boolean hasOne = distinct.stream().anyMatch(cell -> number(cell) == 1);
        long runs = 1
                + IntStream.range(1, entries.size())
                        .filter(i -> !entries.get(i).cell.equals(entries.get(i - 1).cell))
                        .count();
        return hasOne
                ? sizes.getMin() > 1 && 2 * sizes.getMax() <= 3 * sizes.getMin()
                : sizes.getMin() > 1 || (runs == distinct.size() && 2 * runs <= entries.size());
    }

    public static double lastTime(List<Entry> group) {
        return group.stream().mapToDouble(Entry::time).max().orElseThrow();
    }

    boolean hasSurvivors() {
        return entries.stream().anyMatch(Entry::survived);
    }
}

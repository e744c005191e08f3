package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.data.ChartPeriod;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.analysis.internal.table.Totals;
import dev.perdure.api.Notice;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds a Nevada chart's columns by what they hold, in whatever order they stand. */
final class NevadaColumns {
    private final Table table;
    private final Columns columns;
    private final List<Integer> returns;

    private NevadaColumns(Table table, Columns columns, List<Integer> returns) {
        this.table = table;
        this.columns = columns;
        this.returns = returns;
    }

    /** Settles the shipping periods and the units shipped, and gives the columns of returns. */
    static List<Integer> settle(Table table, Columns columns, List<String> heads) {
        List<Integer> returns = columns.free().stream()
                .filter(c -> ChartPeriod.isOne(heads.get(c)))
                .toList();
        if (returns.isEmpty()) {
            throw Notice.of("bad-chart", table.name() + " has no header of periods.")
                    .about("data.layout")
                    .mend("A Nevada chart has the shipping period, the units shipped, then a column for each period"
                            + " of returns, headed by a date, a month or a number.")
                    .badInput();
        }
        returns.forEach(columns::take);
        NevadaColumns chart = new NevadaColumns(table, columns, returns);
        chart.findPeriods();
        chart.findShipments();
        if (!columns.has(Role.TIME) || !columns.has(Role.COUNT)) {
            throw columns.has(Role.TIME)
                    ? columns.missing(Role.COUNT, "the units shipped")
                    : columns.missing(Role.TIME, "the shipping periods");
        }
        return returns;
    }

    private List<Integer> others(IntPredicate test) {
        return columns.free().stream()
                .filter(c -> !Totals.isOne(table.label(c)) && test.test(c))
                .toList();
    }

    /** Remarks may name a month too, but hardly in every row. */
    private void findPeriods() {
        others(c -> !columns.has(Role.TIME) && holdsPeriods(c)).stream()
                .min(Comparator.comparing((Integer c) -> table.sample().stream().anyMatch(row -> row.isBlank(c)))
                        .thenComparing(c -> table.sample(c).stream().allMatch(Numbers::isNumber)))
                .ifPresent(c -> columns.set(Role.TIME, c));
    }

    /** Plain numbers are periods only if they count up in ones, as no column of shipments does. */
    private boolean holdsPeriods(int column) {
        List<String> sample = table.sample(column);
        if (!sample.stream().allMatch(Numbers::isNumber)) {
            return 2 * sample.stream().filter(ChartPeriod::isOne).count() > sample.size();
        }
        double[] sorted = sample.stream()
                .mapToDouble(cell -> Numbers.parse(cell.replace(',', '.'), '.'))
                .sorted()
                .toArray();
        return sorted.length == 1
                ? column == 0
                : 2
                                * IntStream.range(1, sorted.length)
                                        .filter(i -> sorted[i] - sorted[i - 1] == 1)
                                        .count()
                        >= sorted.length - 1;
    }

    /** Each test narrows the choice, unless it would leave none. */
    private void findShipments() {
        List<Integer> left = others(c -> table.sample(c).stream().anyMatch(Numbers::isNumber));
        for (IntPredicate test : List.<IntPredicate>of(
                c -> table.sample().stream().allMatch(row -> count(row, c) >= returned(row)),
                c -> table.sample().stream().anyMatch(row -> count(row, c) != returned(row)),
                c -> !table.isRunningNumber(c) || c > 0,
                c -> Names.key(table.label(c)).matches(".*(ship|sold|sales|quantity|qty|units|volume).*"),
                c -> c < returns.get(0))) {
            List<Integer> passing = left.stream().filter(test::test).toList();
            left = passing.isEmpty() ? left : passing;
        }
        if (!columns.has(Role.COUNT) && left.size() == 1) {
            columns.set(Role.COUNT, left.get(0));
        }
    }

    /** Near enough to choose a column by; NaN for a share or a remark. */
    private static double count(Line row, int column) {
        String cell = row.text(column).replaceFirst("[.,]0{1,2}$", "");
        return cell.matches("\\d{1,3}([.,' ]?\\d{3})*") ? Double.parseDouble(cell.replaceAll("\\D", "")) : Double.NaN;
    }

    private double returned(Line row) {
        return returns.stream()
                .mapToDouble(c -> count(row, c))
                .filter(Double::isFinite)
                .sum();
    }
}

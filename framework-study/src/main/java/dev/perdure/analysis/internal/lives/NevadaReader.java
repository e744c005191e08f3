package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.ChartPeriod;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.DateOrder;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a Nevada chart: a row for each shipping period with its units, and a column for each period of returns. Columns
 * are calendar periods, or periods in service. Time is counted in periods.
 */
final class NevadaReader {
    private record Shipment(Line line, ChartPeriod period, long units, List<Long> returns) {}

    private final Cells cells;
    private final Table table;
    private final StressColumns stresses;
    private final DateOrder order;
    private final double warranty;
    private final List<String> heads;
    private final int label;
    private final int shipped;
    private final List<Integer> returns = new ArrayList<>();
    private final List<Shipment> shipments = new ArrayList<>();

    NevadaReader(Cells cells, Columns columns, StressColumns stresses, Study study) {
        this.cells = cells;
        this.table = cells.table();
        this.heads = ChartPeriod.bare(table.headers());
        this.stresses = stresses;
        this.warranty = study.get(DataKeys.WARRANTY).number(Double.POSITIVE_INFINITY);
        this.order = new DateOrder(study);
        returns.addAll(NevadaColumns.settle(table, columns, heads));
        this.label = columns.get(Role.TIME);
        this.shipped = columns.get(Role.COUNT);
    }

    /** Months without a year start after the one that is missing; twelve or more stay as they are, or are reversed. */
    private void sortMonths() {
        List<Long> months = returns.stream().map(c -> head(c).index()).toList();
        List<Long> first = months.stream()
                .filter(month -> !months.contains((month + 11) % 12))
                .toList();
        if (first.size() == 1 && Set.copyOf(months).size() == months.size()) {
            returns.sort(Comparator.comparingLong(c -> Math.floorMod(head(c).index() - first.get(0), 12)));
        } else if (months.get(1) == (months.get(0) + 11) % 12) {
            Collections.reverse(returns);
        }
    }

    Observations read() {
        returns.forEach(c -> order.learn(heads.get(c)));
        table.sample(label).forEach(order::learn);
        if (returns.size() > 1 && head(returns.get(0)).clock() == ChartPeriod.Clock.MONTH_OF_YEAR) {
            sortMonths();
        } else if (returns.size() > 1) {
            returns.sort(Comparator.comparingLong(c -> head(c).index()));
        }
        cells.forEachRow(this::readRow);
        if (shipments.isEmpty()) {
            throw Notice.of("no-units", table.name() + " has no shipments under its header.")
                    .badInput();
        }
        // A column that is blank throughout at the end is a period that has not come yet.
        while (returns.size() > 1
                && shipments.stream().allMatch(each -> each.line.isBlank(returns.get(returns.size() - 1)))) {
            cells.warn(Notice.of(
                            "empty-period",
                            "The column '" + table.label(returns.remove(returns.size() - 1))
                                    + "' is blank, so that period was taken not to have passed.")
                    .mend("If it had no returns, write 0."));
        }
        List<ChartPeriod> periods = returns.stream().map(this::head).toList();
        NevadaAges ages = new NevadaAges(
                table.name(),
                shipments.stream().map(Shipment::period).toList(),
                periods,
                shipments.stream()
                        .map(each -> each.returns.subList(0, periods.size()))
                        .toList());
        ages.warning().ifPresent(message -> cells.warn(Notice.of("nevada-ages", message)));
        cells.countIn(ages.unit().orElseGet(this::unitInLabels));
        double recordedTo = recordedTo(ages);
        Lifetimes lives = new Lifetimes(table.name());
        for (int row = 0; row < shipments.size(); row++) {
            add(shipments.get(row), row, ages, recordedTo, lives);
        }
        return lives.build();
    }

    /** For periods that are only numbered. */
    private String unitInLabels() {
        String labels = (table.label(label) + " " + table.label(returns.get(0))).toLowerCase(Locale.ROOT);
        return Stream.of("month", "week", "quarter", "year")
                        .filter(labels::contains)
                        .findFirst()
                        .orElse("period") + "s";
    }

    private ChartPeriod head(int column) {
        return ChartPeriod.of(heads.get(column), order, () -> new Location(table.name(), 0))
                .orElseThrow(
                        () -> Notice.of("bad-chart", table.name() + ": '" + table.label(column) + "' is no period.")
                                .badInput());
    }

    /** The age after which returns went unrecorded: the warranty's end, if the chart is blank beyond it. */
    private double recordedTo(NevadaAges ages) {
        long lastFilled = 0;
        long firstBlank = Long.MAX_VALUE;
        for (int row = 0; row < shipments.size(); row++) {
            for (int column = 0; column < returns.size(); column++) {
                long age = ages.age(row, column);
                if (age >= 1 && age <= ages.now(row)) {
                    boolean blank = cells.isMissing(shipments.get(row).line, returns.get(column));
                    lastFilled = blank ? lastFilled : Math.max(lastFilled, age);
                    firstBlank = blank ? Math.min(firstBlank, age) : firstBlank;
                }
            }
        }
        if (firstBlank > lastFilled && firstBlank != Long.MAX_VALUE && Double.isInfinite(warranty)) {
            cells.warn(Notice.of(
                            "blank-after-age",
                            "The chart is blank after " + Words.count(lastFilled, "period")
                                    + " in service, and that was read as no returns.")
                    .mend(
                            "If the warranty ends there, say so: ",
                            DataKeys.WARRANTY.setting(Long.toString(lastFilled)),
                            "."));
        }
        if ((double) lastFilled <= warranty
                && IntStream.range(0, shipments.size()).anyMatch(row -> (double) ages.now(row) > warranty)) {
            cells.note("The chart is blank past the warranty, so survivors count only up to its end.");
            return warranty;
        }
        return Double.POSITIVE_INFINITY;
    }

    private void readRow(Line line) {
        long units = cells.count(line, shipped);
        if (line.isBlank(label)
                && units == shipments.stream().mapToLong(Shipment::units).sum()) {
            cells.note("Left out: line " + line.number() + ", which is the sum of the rows above.");
            return;
        }
        ChartPeriod period = ChartPeriod.of(line.text(label), order, () -> table.place(line, label))
                .orElseThrow(() -> cells.bad(
                        line,
                        label,
                        (line.isBlank(label) ? "a period is needed" : "is no period")
                                + ": a date, a month or a number."));
        List<Long> counts = returns.stream()
                .map(c -> cells.isMissing(line, c) ? 0 : cells.count(line, c))
                .toList();
        long returned = counts.stream().mapToLong(Long::longValue).sum();
        if (returned > units) {
            throw cells.bad(
                    line,
                    shipped,
                    "is fewer than the row's " + returned + " returns.",
                    "Each cell holds one period's returns, not a running total.");
        }
        stresses.read(line);
        shipments.add(new Shipment(line.copy(), period, units, counts));
    }

    private void add(Shipment shipment, int row, NevadaAges ages, double recordedTo, Lifetimes lives) {
        stresses.read(shipment.line);
        stresses.passTo(lives);
        long left = shipment.units;
        for (int column = 0; column < returns.size(); column++) {
            long count = shipment.returns.get(column);
            long age = ages.age(row, column);
            if (count > 0 && age < 1) {
                throw Notice.of("bad-chart", "'" + count + "' is a return before its units were shipped.")
                        .at(table.place(shipment.line, returns.get(column)))
                        .mend("Check that the row's cells are in the right columns.")
                        .badInput();
            }
            if (count > 0) {
                lives.line(shipment.line.number()).count(count).failedBetween(age - 1.0, (double) age);
            }
            left -= count;
        }
        if (ages.now(row) < 0) {
            cells.warn(Notice.of(
                            "future-shipment",
                            shipment.line.place() + " ships after the last period of returns, and was left out.")
                    .mend("List it under 'forecast.shipments'."));
        } else {
            lives.line(shipment.line.number()).count(left).survived(Math.min(recordedTo, (double) ages.now(row)));
        }
    }
}

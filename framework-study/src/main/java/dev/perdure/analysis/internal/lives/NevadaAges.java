package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.data.ChartPeriod;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out from a Nevada chart's labels which period of service each cell is. */
final class NevadaAges {
    /** In days. */
    private static final int SHORTEST_MONTH = 28;

    private final String file;
    // Each row's shipping period, counted from the first calendar column, or else from the first row.
    private final long[] shippedIn;

    private final int columns;
    private final boolean inService;
    private final long shift;
    private final long end;
    private final Optional<String> unit;

    NevadaAges(String file, List<ChartPeriod> statedRows, List<ChartPeriod> statedColumns, List<List<Long>> returns) {
        this.file = file;
        this.columns = statedColumns.size();
        boolean monthly = isMonthly(statedRows, statedColumns);
        List<ChartPeriod> rows =
                monthly ? statedRows.stream().map(ChartPeriod::toMonth).toList() : statedRows;
        List<ChartPeriod> heads =
                monthly ? statedColumns.stream().map(ChartPeriod::toMonth).toList() : statedColumns;
        long[] starts = indices(rows, rows.get(0).index());
        long[] tops = indices(heads, starts[0]);
        boolean oneClock = rows.get(0).clock() == heads.get(0).clock();
        boolean countsFromOne = heads.get(0).clock() == ChartPeriod.Clock.NUMBER && (tops[0] == 0 || tops[0] == 1);
        long step = step(tops, oneClock || countsFromOne);
        long rowStep = oneClock ? step : smallestGap(rows);
        this.unit = unit(rows.get(0), rowStep);
        long origin = oneClock ? tops[0] : starts[0];
        if (Arrays.stream(starts).anyMatch(start -> (start - origin) % rowStep != 0)) {
            throw Notice.of("bad-chart", file + ": the shipping periods do not line up with the periods of returns.")
                    .mend("Use one length of period for both.")
                    .badInput();
        }
        this.shippedIn =
                Arrays.stream(starts).map(start -> (start - origin) / rowStep).toArray();
        long earliest = Arrays.stream(shippedIn).min().orElseThrow();
        long leastAge = extreme(returns, (row, column) -> shippedIn[row] - column);
        long latest = extreme(returns, (row, column) -> shippedIn[row] + column + 1);
        // Returns left of the diagonal, and none right of the other diagonal, mean that columns count periods in
        // service.
        this.inService =
                countsFromOne && (!oneClock || (leastAge > 0 && latest - earliest <= Math.max(columns, rows.size())));

        this.shift = !inService && leastAge == 0 ? 1 : 0;
        this.end = inService ? Math.max(latest, earliest + columns) : columns - 1L;
    }

    /** Whether days stand for their months. */
    private static boolean isMonthly(List<ChartPeriod> statedRows, List<ChartPeriod> statedColumns) {
        List<ChartPeriod> all =
                Stream.concat(statedRows.stream(), statedColumns.stream()).toList();
        long gap = statedColumns.size() > 1 && statedColumns.get(0).clock() == ChartPeriod.Clock.DAY
                ? statedColumns.get(1).index() - statedColumns.get(0).index()
                : smallestGap(statedRows);
        return gap >= SHORTEST_MONTH || all.stream().anyMatch(period -> period.clock() == ChartPeriod.Clock.MONTH);
    }

    /** From one column to the next, which must be the same throughout. */
    private long step(long[] tops, boolean wellLabelled) {
        long step = columns > 1 ? tops[1] - tops[0] : 1;
        if (step < 1 || IntStream.range(0, columns).anyMatch(c -> tops[c] != tops[0] + c * step) || !wellLabelled) {
            throw Notice.of(
                            "bad-chart",
                            file
                                    + ": the columns of returns must be every period in turn, written like the shipping periods or numbered from 1.")
                    .mend("A period may be missing or repeated.")
                    .badInput();
        }
        return step;
    }

    private static Optional<String> unit(ChartPeriod first, long step) {
        return switch (first.clock()) {
            case MONTH, MONTH_OF_YEAR ->
                Optional.of(Map.of(1L, "months", 3L, "quarters", 12L, "years")
                        .getOrDefault(step, "periods of " + step + " months"));
            case DAY -> Optional.of(Map.of(1L, "days", 7L, "weeks").getOrDefault(step, "periods of " + step + " days"));
            case NUMBER ->
                step > 1 ? Optional.of("periods") : Optional.of("years").filter(years -> Dates.isYear(first.index()));
        };
    }

    /** What a period is, if the labels' values show it. */
    Optional<String> unit() {
        return unit;
    }

    private static long smallestGap(List<ChartPeriod> periods) {
        long[] sorted = periods.stream()
                .mapToLong(ChartPeriod::index)
                .distinct()
                .sorted()
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .min()
                .orElse(1);
    }

    /** Months without a year follow one another, from the start on. */
    private long[] indices(List<ChartPeriod> periods, long start) {
        long[] indices = new long[periods.size()];
        for (int i = 0; i < indices.length; i++) {
            if (periods.get(i).clock() != periods.get(0).clock()) {
                throw Notice.of("bad-chart", file + " writes its periods in several ways.")
                        .mend("Use dates, months or numbers throughout.")
                        .badInput();
            }
            long before = i == 0 ? start : indices[i - 1];
            indices[i] = periods.get(i).clock() == ChartPeriod.Clock.MONTH_OF_YEAR
                    ? before + Math.floorMod(periods.get(i).index() - before, 12)
                    : periods.get(i).index();
        }
        return indices;
    }

    /** The greatest value over the cells that have returns. */
    private static long extreme(List<List<Long>> returns, ToLongBiFunction<Integer, Integer> value) {
        long greatest = Long.MIN_VALUE / 2;
        for (int row = 0; row < returns.size(); row++) {
            for (int column = 0; column < returns.get(row).size(); column++) {
                greatest = returns.get(row).get(column) > 0
                        ? Math.max(greatest, value.applyAsLong(row, column))
                        : greatest;
            }
        }
        return greatest;
    }

    /** A return in this cell came in the interval (age − 1, age]. */
    long age(int row, int column) {
        return inService ? column + 1L : column + shift - shippedIn[row];
    }

    /** The age up to which the row's survivors were watched. */
    long now(int row) {
        return inService ? Math.min(columns, end - shippedIn[row]) : end - shippedIn[row] + shift;
    }

    Optional<String> warning() {
        if (inService) {
            return Optional.of("The columns were read as periods in service, and the newest shipment as "
                    + Words.count(
                            IntStream.range(0, shippedIn.length)
                                    .mapToLong(this::now)
                                    .min()
                                    .orElseThrow(),
                            "period")
                    + " old.");
        }
        return shift > 0
                ? Optional.of(
                        "Some units came back in the period of their shipping, so that period counts as the first in service.")
                : Optional.empty();
    }
}

package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Measure;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds signs that a table of lives is one of readings, with a row for each time and a column for each unit. */
final class ReadingsAsLives {
    static final List<Object> MEND = List.of(
            "If the cells are readings of wear, choose a process or a path and give ",
            ModelKeys.THRESHOLD.setting(),
            ".");

    /** Of a column with time. Wear is seldom less steady. */
    private static final double CORRELATED = 0.8;

    private static final int FEWEST_TIMES = 3;
    /** So many columns of one size are units even where the times follow no plan. */
    private static final int MANY_UNITS = 3;

    private ReadingsAsLives() {}

    static Optional<Notice> among(Table table, Columns columns) {
        if (!columns.has(Role.TIME)
                || columns.has(Role.COUNT)
                || columns.isSettled(Role.UNIT)
                || columns.free().isEmpty()) {
            return Optional.empty();
        }
        double[] times = values(table, columns.get(Role.TIME));
        if (times.length < FEWEST_TIMES || !IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1])) {
            return Optional.empty();
        }
        List<Integer> drifting = columns.free().stream()
                .filter(c -> !table.isRunningNumber(c) && Math.abs(correlation(times, values(table, c))) >= CORRELATED)
                .toList();
        boolean onAPlan = times[0] == 0
                || IntStream.range(2, times.length).allMatch(i -> times[i] - times[i - 1] == times[1] - times[0]);
        long alike = drifting.stream()
                .filter(c -> isAlike(values(table, c), values(table, drifting.get(0))))
                .count();
        if (alike < MANY_UNITS && !(onAPlan && alike > (times[0] == 0 ? 0 : 1))) {
            return Optional.empty();
        }
        return Optional.of(Notice.of(
                        "no-status",
                        "Every row counts as a unit that failed, yet " + Words.list(columns.labels(drifting))
                                + (drifting.size() == 1 ? " changes" : " change") + " with time as readings do.")
                .mend(MEND)
                .mend(" If the rows are lives, confirm that with ", Role.UNIT.setting("none"), "."));
    }

    private static double[] values(Table table, int column) {
        return table.sample().stream()
                .mapToDouble(row -> ColumnSample.number(
                        row.isPlain(column)
                                ? row.text(column)
                                : Measure.of(row, column).map(Measure::digits).orElse(row.text(column))))
                .toArray();
    }

    /** Whether their ranges overlap. */
    private static boolean isAlike(double[] one, double[] other) {
        DoubleSummaryStatistics first =
                Arrays.stream(one).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics second =
                Arrays.stream(other).filter(Double::isFinite).summaryStatistics();
        return first.getMin() <= second.getMax() && second.getMin() <= first.getMax();
    }

    /** Over the rows that have both; NaN if they are few. */
    static double correlation(double[] x, double[] y) {
        int[] rows =
                IntStream.range(0, x.length).filter(i -> Double.isFinite(y[i])).toArray();
        double meanX = Arrays.stream(rows).mapToDouble(i -> x[i]).sum() / rows.length;
        double meanY = Arrays.stream(rows).mapToDouble(i -> y[i]).sum() / rows.length;
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i : rows) {
            xy += (x[i] - meanX) * (y[i] - meanY);
            xx += (x[i] - meanX) * (x[i] - meanX);
            yy += (y[i] - meanY) * (y[i] - meanY);
        }
        return rows.length < FEWEST_TIMES ? Double.NaN : xy / Math.sqrt(xx * yy);
    }
}

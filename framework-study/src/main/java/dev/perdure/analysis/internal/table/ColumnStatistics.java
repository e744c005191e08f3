package dev.perdure.analysis.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The numbers of a table's rows so far, for telling whether a row's own are a statistic of them. */
final class ColumnStatistics {
    /**
     * A statistic that a row holds.
     *
     * @param chance roughly that of a unit's own value agreeing so closely; 1 for a statistic that ties often give
     * @param isWholeRow whether every number of the row is that statistic of its column
     */
    record Match(String name, double chance, boolean isWholeRow) {}

    /** Beyond so many rows, a footer shows by its form alone. */
    private static final int MOST_ROWS = 200_000;

    private static final int MOST_COLUMNS = 16;
    /** Values are compared to a ten-thousandth for the grid that they lie on. */
    private static final double GRID = 1e4;
    /** How much less likely a unit's value is to have more decimals than any before it, or to be their sum. */
    private static final double SURPRISE = 0.01;
    /** Spreadsheets sum in their own order. */
    private static final double ROUNDING = 1e-9;

    /** A value with fewer digits than this has is too often near the mean by chance. */
    private static final double FINE = 1000;

    private final int[] columns;
    private final char mark;
    private final List<double[]> rows = new ArrayList<>();
    /** Those that may be statistics themselves. */
    private final BitSet matched = new BitSet();

    private final double[] sums;
    private final int[] summed;
    private int blockStart;
    private boolean blockHasEnded;

    ColumnStatistics(int[] columns, char decimalMark) {
        this.columns = Arrays.copyOf(columns, Math.min(columns.length, MOST_COLUMNS));
        this.mark = decimalMark;
        this.sums = new double[this.columns.length];
        this.summed = new int[this.columns.length];
    }

    double[] valuesOf(Line line) {
        double[] values = new double[rows.size() < MOST_ROWS ? columns.length : 0];
        for (int i = 0; i < values.length; i++) {
            values[i] = line.plainNumber(columns[i], line.isStoredNumber(columns[i]) ? '.' : mark);
            if (line.isFromAbove(columns[i])) {
                values[i] = Double.NaN;
            } else if (Double.isNaN(values[i]) && !line.isBlank(columns[i])) {
                values[i] = Measure.of(line.text(columns[i])).map(this::value).orElse(parsed(line.text(columns[i])));
            }
        }
        return values;
    }

    private double value(Measure cell) {
        return cell.isDuration() ? cell.seconds() : parsed(cell.digits());
    }

    private double parsed(String text) {
        double value = Numbers.parse(text, mark);
        char other = mark == '.' ? ',' : '.';
        return Double.isNaN(value) ? Numbers.parse(text, other) : value;
    }

    /** A subtotal is of the rows since the last one, or since a gap. */
    void endBlock() {
        blockHasEnded = true;
    }

    void add(double[] values, boolean isMatched) {
        if (rows.size() == MOST_ROWS) {
            return;
        }
        if (blockHasEnded && !isMatched) {
            blockStart = rows.size();
            blockHasEnded = false;
            Arrays.fill(summed, 0);
            Arrays.fill(sums, 0);
        }
        matched.set(rows.size(), isMatched);
        rows.add(values);
        for (int i = 0; i < values.length; i++) {
            sums[i] += Double.isNaN(values[i]) ? 0 : values[i];
            summed[i] += Double.isNaN(values[i]) ? 0 : 1;
        }
    }

    /** A quick look for the two commonest statistics, for a row that shows nothing else. */
    boolean mayMatch(double[] values) {
        for (int i = 0; i < values.length; i++) {
            double mean = sums[i] / summed[i];
            double scale = 1;
            while (scale < GRID
                    && Math.abs(values[i] * scale - Math.rint(values[i] * scale)) > ROUNDING * values[i] * scale) {
                scale *= 10;
            }
            boolean isMean =
                    scale > 1 && values[i] * scale >= FINE && Math.abs(values[i] - mean) * scale <= 0.5 + ROUNDING;
            if (summed[i] >= RowForm.FEWEST_ROWS && (isMean || Math.abs(values[i] - sums[i]) <= ROUNDING * sums[i])) {
                return true;
            }
        }
        return false;
    }

    /** The statistic that is least likely to be chance, of all rows above or of the last block. */
    Optional<Match> match(double[] values) {
        List<Match> found = new ArrayList<>();
        addMatches(values, row -> true, found);
        if (blockStart > 0 || !matched.isEmpty()) {
            addMatches(values, row -> !matched.get(row), found);
            addMatches(values, row -> row >= blockStart && !matched.get(row), found);
        }
        Match best = null;
        for (Match match : found) {
            best = best == null || match.chance < best.chance ? match : best;
        }
        return Optional.ofNullable(best);
    }

    private void addMatches(double[] values, IntPredicate scope, List<Match> found) {
        Map<String, Double> chances = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        int telling = 0;
        for (int i = 0; i < values.length; i++) {
            double[] above = sorted(i, scope);
            boolean isSetting = above.length < RowForm.FEWEST_ROWS
                    || (above[0] == values[i] && above[above.length - 1] == values[i]);
            if (!Double.isNaN(values[i]) && !isSetting) {
                telling++;
                for (Map.Entry<String, Double> each : chances(values[i], above).entrySet()) {
                    chances.put(each.getKey(), each.getValue() * chances.getOrDefault(each.getKey(), 1.0));
                    counts.put(each.getKey(), 1 + counts.getOrDefault(each.getKey(), 0));
                }
            }
        }
        for (Map.Entry<String, Double> each : chances.entrySet()) {
            found.add(new Match(each.getKey(), each.getValue(), counts.getOrDefault(each.getKey(), 0) == telling));
        }
    }

    private double[] sorted(int column, IntPredicate scope) {
        double[] values = new double[rows.size()];
        int size = 0;
        for (int row = 0; row < values.length; row++) {
            if (scope.test(row) && !Double.isNaN(rows.get(row)[column])) {
                values[size++] = rows.get(row)[column];
            }
        }
        Arrays.sort(values, 0, size);
        return Arrays.copyOf(values, size);
    }

    /** By each statistic that the value is, to the decimals that it has. */
    private static Map<String, Double> chances(double value, double[] above) {
        int n = above.length;
        double sum = 0;
        double logs = 0;
        double squares = 0;
        long grid = 0;
        for (double each : above) {
            sum += each;
            logs += Math.log(each);
            grid = gcd(grid, Math.round(Math.abs(each) * GRID));
        }
        for (double each : above) {
            squares += (each - sum / n) * (each - sum / n);
        }
        double step = Math.max(
                ROUNDING * Math.abs(value),
                Math.pow(
                        10,
                        -Math.max(
                                0,
                                BigDecimal.valueOf(value).stripTrailingZeros().scale())));
        // Values lie on a grid, such as whole days in hours, and agree by chance to that and no finer.
        long shared = gcd(grid, Math.round(Math.abs(value) * GRID));
        double width = shared > 1 ? Math.max(step, (double) shared / GRID) : step;
        long coarser = Math.round(Math.max(10 * step * GRID, 10));
        width *= step < 1 && grid % coarser == 0 ? SURPRISE : 1;
        double chance = Arrays.binarySearch(above, value) >= 0 ? 1 : Math.min(1, width / Math.sqrt(squares / n));
        String[] names = {
            "sum",
            "mean",
            "standard deviation",
            "standard deviation",
            "variance",
            "geometric mean",
            "median",
            "range",
            "least",
            "greatest",
            "count"
        };
        double[] statistics = {
            sum,
            sum / n,
            Math.sqrt(squares / (n - 1)),
            Math.sqrt(squares / n),
            squares / (n - 1),
            Math.exp(logs / n),
            (above[(n - 1) / 2] + above[n / 2]) / 2,
            above[n - 1] - above[0],
            above[0],
            above[n - 1],
            n
        };
        double ofASum = n > RowForm.FEWEST_ROWS ? SURPRISE : Math.sqrt(SURPRISE);
        ofASum = Math.abs(value - sum) <= ROUNDING * sum || chance < 1 ? ofASum : 1;
        Map<String, Double> chances = new LinkedHashMap<>();
        for (int s = 0; s < names.length; s++) {
            if (Math.abs(value - statistics[s]) <= step / 2 * (1 + ROUNDING)) {
                chances.put(names[s], s == 0 ? ofASum * chance : chance);
            }
        }
        return chances;
    }

    private static long gcd(long one, long other) {
        return other == 0 ? one : gcd(other, one % other);
    }
}

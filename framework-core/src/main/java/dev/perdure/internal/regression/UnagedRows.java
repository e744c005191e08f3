package dev.perdure.internal.regression;

import dev.perdure.internal.data.Rows;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Stress has not yet acted on a row at time 0, so the condition written beside it was never tested. Such a row is as likely at any
 * condition, and counts with a tested one.
 */
final class UnagedRows {
    private UnagedRows() {}

    /** For each row, the row whose condition it counts under. A stress that moves new units too, as a supplier may, must agree. */
    static IntUnaryOperator standIns(Regression regression, Rows rows, IntFunction<double[]> codes) {
        int[] unaged = IntStream.range(0, regression.factors().isEmpty() ? 0 : rows.size())
                .filter(row -> rows.time(row) == 0)
                .toArray();
        if (unaged.length == 0) {
            return IntUnaryOperator.identity();
        }
        int[] acting = actingOnNewUnits(regression);
        UnaryOperator<double[]> whenNew =
                all -> Arrays.stream(acting).mapToDouble(f -> all[f]).toArray();
        Set<double[]> untested = new TreeSet<>(Arrays::compare);
        Arrays.stream(unaged).mapToObj(codes).forEach(untested::add);
        Map<double[], Integer> firstAged = new TreeMap<>(Arrays::compare);
        for (int row = 0; row < rows.size() && !untested.isEmpty(); row++) {
            if (rows.time(row) != 0) {
                double[] own = codes.apply(row);
                untested.remove(own);
                firstAged.putIfAbsent(whenNew.apply(own), row);
            }
        }
        return row -> rows.time(row) == 0 && untested.contains(codes.apply(row))
                ? firstAged.getOrDefault(whenNew.apply(codes.apply(row)), row)
                : row;
    }

    /** Those factors, and the place of the site. */
    private static int[] actingOnNewUnits(Regression regression) {
        return IntStream.concat(
                        IntStream.range(0, regression.size())
                                .filter(c -> regression.response().actsOnNewUnits(regression.parameterOf(c)))
                                .map(regression::factorOf)
                                .filter(f -> f >= 0),
                        IntStream.of(regression.factors().size()))
                .distinct()
                .toArray();
    }
}

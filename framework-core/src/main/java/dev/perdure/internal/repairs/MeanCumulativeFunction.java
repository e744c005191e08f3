package dev.perdure.internal.repairs;

import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Statistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Nelson's mean cumulative function (MCF) of repairs, with Lawless and Nadeau's variance, and Laplace's test. */
final class MeanCumulativeFunction {
    /** With fewer repairs the statistic is far from normal. */
    private static final int LEAST_FOR_A_TREND = 3;

    /** A variance below this share of its terms is their rounding, and truly 0. */
    private static final double CANCELLED = 1e-11;

    private final Rows rows;
    private final List<int[]> systems;

    // The variance is the sum of squares of each system's own part less the common one, which stops growing for it when
    // it leaves.
    private final Map<Integer, Double> own = new HashMap<>();
    private double common;
    private double watched;
    private double sum;
    private double squares;
    private double ofThoseGone;

    private MeanCumulativeFunction(Rows rows) {
        this.rows = rows;
        this.systems = RepairRows.bySystem(rows);
    }

    static Fleet of(String name, Rows rows, Bounds bounds) {
        MeanCumulativeFunction mean = new MeanCumulativeFunction(rows);
        return new Fleet(
                name,
                rows.counts().units(),
                rows.counts().exact(),
                rows.lastTime(),
                mean.steps(bounds),
                mean.trend(),
                logs(rows));
    }

    static List<Fleet.Log> logs(Rows rows) {
        return RepairRows.bySystem(rows).stream()
                .map(system -> {
                    int watch = system[system.length - 1];
                    return new Fleet.Log(
                            rows.particulars().systems().get(rows.unit(watch)),
                            rows.entry(watch),
                            rows.time(watch),
                            Arrays.stream(system)
                                    .filter(rows::isFailure)
                                    .mapToObj(rows::time)
                                    .toList());
                })
                .toList();
    }

    private int[] sorted(boolean repairs, IntToDoubleFunction by) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.isFailure(row) == repairs)
                .boxed()
                .sorted(Comparator.comparingDouble(by::applyAsDouble))
                .mapToInt(row -> row)
                .toArray();
    }

    private void count(double weight, double part) {
        watched += weight;
        sum += weight * part;
        squares += weight * part * part;
    }

    private double part(int row) {
        return own.getOrDefault(rows.unit(row), 0.0);
    }

    private List<Fleet.Rise> steps(Bounds bounds) {
        int[] repairs = sorted(true, rows::time);
        int[] entering = sorted(false, rows::entry);
        int[] leaving = sorted(false, rows::time);
        List<Fleet.Rise> steps = new ArrayList<>();
        double mean = 0;
        for (int next = 0, entered = 0, left = 0; next < repairs.length; ) {
            double time = rows.time(repairs[next]);
            for (; entered < entering.length && rows.entry(entering[entered]) < time; entered++) {
                own.put(rows.unit(entering[entered]), common);
                count((double) rows.count(entering[entered]), common);
            }
            for (; rows.time(leaving[left]) < time; left++) {
                double weight = (double) rows.count(leaving[left]);
                count(-weight, part(leaving[left]));
                ofThoseGone += weight * Math.pow(part(leaving[left]) - common, 2);
            }
            long seen = 0;
            for (; next < repairs.length && rows.time(repairs[next]) == time; next++) {
                double more = part(repairs[next]) + (double) rows.count(repairs[next]) / watched;
                count(-1, part(repairs[next]));
                count(1, more);
                own.put(rows.unit(repairs[next]), more);
                seen += rows.count(repairs[next]);
            }
            mean += (double) seen / watched;
            common += (double) seen / watched / watched;
            double variance = ofThoseGone + squares - 2 * common * sum + watched * common * common;
            steps.add(new Fleet.Rise(
                    time,
                    (long) watched,
                    seen,
                    bounded(mean, variance > CANCELLED * squares ? Math.sqrt(variance) : 0, bounds)));
        }
        return steps;
    }

    private static Fleet.Mean bounded(double mean, double se, Bounds bounds) {
        double factor = se > 0
                ? Math.exp(Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO) * se / mean)
                : Double.NaN;
        return new Fleet.Mean(
                new Estimate(
                        mean,
                        bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : mean / factor,
                        bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : mean * factor),
                se);
    }

    /** At a constant rate, repairs lie evenly over the time watched; but for one that ended the watching. */
    private Optional<Fleet.Trend> trend() {
        double lateness = 0;
        double variance = 0;
        double counted = 0;
        for (int[] system : systems) {
            int watch = system[system.length - 1];
            double span = rows.time(watch) - rows.entry(watch);
            for (int i = 0; i < system.length - 1; i++) {
                double count = (double) rows.count(system[i])
                        - (i == system.length - 2 && rows.time(system[i]) == rows.time(watch) ? 1 : 0);
                lateness += count * (rows.time(system[i]) - rows.entry(watch) - span / 2);
                variance += count * span * span / 12;
                counted += count;
            }
        }
        double statistic = lateness / Math.sqrt(variance);
        return counted < LEAST_FOR_A_TREND
                ? Optional.empty()
                : Optional.of(new Fleet.Trend(statistic, 2 * Statistics.normalCdf(-Math.abs(statistic))));
    }
}

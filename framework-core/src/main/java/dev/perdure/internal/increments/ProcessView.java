package dev.perdure.internal.increments;

import dev.perdure.curve.Curve;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.ShareCheck;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.readings.WearView;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A process's rows as changes towards failure. */
record ProcessView(Regression regression, ProcessResponse response, Rows rows) implements WearView {
    @Override
    public boolean showsReadings() {
        return false;
    }

    @Override
    public Curve values(int first, int next) {
        double[] times = new double[next - first + 1];
        double[] values = new double[times.length];
        for (int i = 1; i < times.length; i++) {
            times[i] = rows.time(first + i - 1);
            values[i] = values[i - 1] + rows.change(first + i - 1);
        }
        return Curve.of(times, values);
    }

    @Override
    public double mean(Law unit, double time) {
        return time == 0 ? 0 : response.mean(unit, 0, time);
    }

    @Override
    public double residual(Law unit, int row) {
        return rows.change(row) - response.mean(unit, rows.start(row), rows.time(row));
    }

    @Override
    public double failure(Law unit) {
        return response.distance;
    }

    private double distance(int unit) {
        return response.distanceFrom(rows.particulars().origins().get(unit));
    }

    /** Life ends at the first crossing, whatever the readings do after it. */
    @Override
    public Standing standing(int first, int next, LinearPredictor place, Supplier<double[]> own) {
        double[] changes = values(first, next).y();
        double change = changes[changes.length - 1];
        double time = rows.time(next - 1);
        double distance = distance(rows.unit(first));
        boolean works = distance - Arrays.stream(changes).max().orElseThrow() > Tolerances.SUM_ROUNDING * distance;
        return new Standing(
                change,
                works
                        ? Optional.of(
                                regression.population().life(response.model().crossing(distance - change, time)))
                        : Optional.empty(),
                place.from(time));
    }

    /** The share of these rows' units that had crossed, at the last time up to which every one was read, or had failed. */
    List<ShareCheck.Share> crossed(int[] members) {
        Map<Integer, Double> failedAt = new HashMap<>();
        Map<Integer, Double> lastRead = new HashMap<>();
        double change = 0;
        for (int row : members) {
            change = (rows.start(row) == 0 ? 0 : change) + rows.change(row);
            lastRead.put(rows.unit(row), rows.time(row));
            if (change >= distance(rows.unit(row)) * (1 - Tolerances.SUM_ROUNDING)) {
                failedAt.putIfAbsent(rows.unit(row), rows.time(row));
            }
        }
        double end = lastRead.entrySet().stream()
                .filter(unit -> !failedAt.containsKey(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElseGet(() -> Collections.max(failedAt.values()));
        return List.of(new ShareCheck.Share(
                end,
                (double) failedAt.values().stream().filter(time -> time <= end).count() / lastRead.size(),
                lastRead.size()));
    }
}

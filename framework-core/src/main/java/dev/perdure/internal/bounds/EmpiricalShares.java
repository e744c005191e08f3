package dev.perdure.internal.bounds;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.DesignMatrix;
import dev.perdure.internal.numeric.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The shares that had failed by a few times at each tested condition, without any model. */
final class EmpiricalShares {
    private static final int MOST_ROWS = 20_000;
    private static final int LOOKS = 6;

    /** A share, known as well as if it were counted among so many units. */
    static final class Share {
        final double[] codes;
        final double time;
        final double share;
        final double units;

        Share(double[] codes, double time, double share, double units) {
            this.codes = codes;
            this.time = time;
            this.share = share;
            this.units = units;
        }
    }

    private EmpiricalShares() {}

    /** None for truncated data, for intervals that overlap, or with more conditions than the most. */
    static List<Share> of(DesignMatrix all, int mostConditions) {
        if (all.rows().isTruncated() || all.startsWithMoreConditionsThan(mostConditions)) {
            return List.of();
        }
        DesignMatrix design = all.rows().isDegradation() ? all : thinned(all);
        List<Share> shares = new ArrayList<>();
        for (DesignMatrix.Group group : design.groups(mostConditions)) {
            shares.addAll(design.rows().isDegradation() ? crossed(design, group) : failed(design.rows(), group));
        }
        return shares;
    }

    /** A random sample of the units of a large data set, always the same one. */
    private static DesignMatrix thinned(DesignMatrix design) {
        Rows rows = design.rows();
        if (rows.size() <= MOST_ROWS) {
            return design;
        }
        double kept = (double) MOST_ROWS / rows.size();
        RandomGenerator random = Streams.of(0, 0);
        long[] counts = new long[rows.size()];
        Arrays.setAll(counts, row -> (long) (kept * (double) rows.count(row) + random.nextDouble()));
        int[] chosen =
                IntStream.range(0, counts.length).filter(row -> counts[row] > 0).toArray();
        return new DesignMatrix(
                design.regression(),
                rows.select(chosen)
                        .withCounts(Arrays.stream(chosen)
                                .mapToLong(row -> counts[row])
                                .toArray()));
    }

    /** At the last time up to which every unit was read, or had failed. */
    private static List<Share> crossed(DesignMatrix design, DesignMatrix.Group group) {
        Rows rows = design.rows();

        Map<Integer, Double> failedAt = new HashMap<>();
        Map<Integer, Double> lastRead = new HashMap<>();
        double change = 0;
        for (int row : group.rows) {
            change = (rows.start(row) == 0 ? 0 : change) + rows.change(row);
            lastRead.put(rows.unit(row), rows.time(row));
            if (change >= RemainingLives.distance(design.regression(), rows, rows.unit(row)) * (1 - 1e-12)) {
                failedAt.putIfAbsent(rows.unit(row), rows.time(row));
            }
        }
        double end = lastRead.entrySet().stream()
                .filter(unit -> !failedAt.containsKey(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElseGet(() -> Collections.max(failedAt.values()));
        return List.of(new Share(
                group.codes,
                end,
                (double) failedAt.values().stream().filter(time -> time <= end).count() / lastRead.size(),
                lastRead.size()));
    }

    private static List<Share> failed(Rows rows, DesignMatrix.Group group) {
        // By time: the units that were found failed, and those that left still working.
        TreeMap<Double, double[]> ends = new TreeMap<>();
        for (int row : group.rows) {
            ends.computeIfAbsent(rows.time(row), time -> new double[2])[rows.isFailure(row) ? 0 : 1] +=
                    (double) rows.count(row);
        }
        boolean overlap = Arrays.stream(group.rows)
                .filter(row -> rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.INTERVAL)
                .anyMatch(row -> !ends.subMap(rows.start(row), false, rows.time(row), false)
                        .isEmpty());
        boolean lookedAtOnce = Arrays.stream(group.rows)
                .allMatch(row -> rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.RIGHT);
        List<Share> shares = new ArrayList<>();
        double atRisk = ends.values().stream()
                .mapToDouble(counts -> counts[0] + counts[1])
                .sum();
        double surviving = 1;
        for (Map.Entry<Double, double[]> end : ends.entrySet()) {
            double[] counts = end.getValue();
            if (overlap && lookedAtOnce) {
                shares.add(new Share(
                        group.codes, end.getKey(), counts[0] / (counts[0] + counts[1]), counts[0] + counts[1]));
            } else if (!overlap) {
                // Peto's number of units, which errs on the small side.
                double units = atRisk / surviving;
                surviving *= 1 - counts[0] / atRisk;
                shares.add(new Share(group.codes, end.getKey(), 1 - surviving, units));
            }
            atRisk -= counts[0] + counts[1];
        }
        return IntStream.rangeClosed(1, LOOKS)
                .map(look -> (shares.size() * look - 1) / LOOKS)
                .distinct()
                .filter(i -> i < shares.size() && shares.get(i).time > 0)
                .mapToObj(shares::get)
                .toList();
    }
}

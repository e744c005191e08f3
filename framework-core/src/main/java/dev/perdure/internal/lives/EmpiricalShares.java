package dev.perdure.internal.lives;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.ShareCheck;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The shares that had failed by a few times at each tested condition, without any model. */
final class EmpiricalShares {
    /** More rows would show misfit too small to matter. */
    private static final int MOST_ROWS = 20_000;

    /** At each condition. */
    private static final int LOOKS = 6;

    private EmpiricalShares() {}

    /** A random sample of the units of a large data set, always the same one. */
    static DesignMatrix thinned(DesignMatrix design) {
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
                DerivedRows.withCounts(
                        DerivedRows.select(rows, chosen),
                        Arrays.stream(chosen).mapToLong(row -> counts[row]).toArray()));
    }

    /** Of these rows; none where their intervals overlap. */
    static List<ShareCheck.Share> failed(Rows rows, int[] members) {
        // By time: the units that were found failed, and those that left still working.
        TreeMap<Double, double[]> ends = new TreeMap<>();
        for (int row : members) {
            ends.computeIfAbsent(rows.time(row), time -> new double[2])[rows.isFailure(row) ? 0 : 1] +=
                    (double) rows.count(row);
        }
        boolean overlap = Arrays.stream(members)
                .filter(row -> rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.INTERVAL)
                .anyMatch(row -> !ends.subMap(rows.start(row), false, rows.time(row), false)
                        .isEmpty());
        boolean lookedAtOnce = Arrays.stream(members)
                .allMatch(row -> rows.kind(row) == Sample.Kind.LEFT || rows.kind(row) == Sample.Kind.RIGHT);
        List<ShareCheck.Share> shares = new ArrayList<>();
        double atRisk = ends.values().stream()
                .mapToDouble(counts -> counts[0] + counts[1])
                .sum();
        double surviving = 1;
        for (Map.Entry<Double, double[]> end : ends.entrySet()) {
            double[] counts = end.getValue();
            if (overlap && lookedAtOnce) {
                shares.add(
                        new ShareCheck.Share(end.getKey(), counts[0] / (counts[0] + counts[1]), counts[0] + counts[1]));
            } else if (!overlap) {
                // Peto's number of units, which errs on the small side.
                double units = atRisk / surviving;
                surviving *= 1 - counts[0] / atRisk;
                shares.add(new ShareCheck.Share(end.getKey(), 1 - surviving, units));
            }
            atRisk -= counts[0] + counts[1];
        }
        return IntStream.rangeClosed(1, LOOKS)
                .map(look -> (shares.size() * look - 1) / LOOKS)
                .distinct()
                .filter(i -> i < shares.size() && shares.get(i).time() > 0)
                .mapToObj(shares::get)
                .toList();
    }
}

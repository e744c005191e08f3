package dev.perdure.internal.repairs;

import dev.perdure.describe.Description;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.nonparametric.LogRank;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lawless and Nadeau's test that groups of systems have one mean number of repairs. Its variance comes from the systems themselves. */
final class LawlessNadeauTest {
    private LawlessNadeauTest() {}

    static Optional<Description.LogRankTest> of(List<Rows> groups) {
        int size = groups.size();
        double[] times = groups.stream()
                .flatMapToDouble(rows ->
                        IntStream.range(0, rows.size()).filter(rows::isFailure).mapToDouble(rows::time))
                .sorted()
                .distinct()
                .toArray();
        // At each age, the changes in each group's systems watched, and then all repairs.
        double[][] tallies = new double[times.length + 1][size + 1];
        for (int g = 0; g < size; g++) {
            Rows rows = groups.get(g);
            for (int row = 0; row < rows.size(); row++) {
                if (rows.isFailure(row)) {
                    tallies[upTo(times, rows.time(row)) - 1][size] += (double) rows.count(row);
                } else {
                    tallies[upTo(times, rows.entry(row))][g] += (double) rows.count(row);
                    tallies[upTo(times, rows.time(row))][g] -= (double) rows.count(row);
                }
            }
        }
        // Each group's share of the systems watched; and, summed over the ages before, the mean repairs times those
        // shares.
        double[][] shares = new double[times.length][];
        double[][] summed = new double[times.length + 1][size];
        double[] watched = new double[size];
        for (int k = 0; k < times.length; k++) {
            Linear.add(watched, 1, tallies[k]);
            double all = Arrays.stream(watched).sum();
            shares[k] = Linear.scaled(watched, 1 / all);
            summed[k + 1] = Linear.plus(summed[k], tallies[k][size] / all, shares[k]);
        }
        double[] score = new double[size];
        double[][] covariance = new double[size][size];
        for (int g = 0; g < size; g++) {
            Rows rows = groups.get(g);
            for (int[] system : RepairRows.bySystem(rows)) {
                int watch = system[system.length - 1];
                double[] own =
                        Linear.plus(summed[upTo(times, rows.time(watch))], -1, summed[upTo(times, rows.entry(watch))]);
                double expected = Arrays.stream(own).sum();
                own[g] -= expected;
                for (int row : Arrays.copyOf(system, system.length - 1)) {
                    Linear.add(own, (double) -rows.count(row), shares[upTo(times, rows.time(row)) - 1]);
                    own[g] += (double) rows.count(row);
                }
                Linear.add(score, (double) rows.count(watch), own);
                Linear.addOuter(covariance, (double) rows.count(watch), own);
            }
        }
        return LogRank.test(score, covariance);
    }

    /** How many of the ages are not after a time. */
    private static int upTo(double[] times, double time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found + 1 : -found - 1;
    }
}

package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.describe.Description;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.nonparametric.LogRank;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Ordering;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Lawless and Nadeau's test that groups of systems have one mean number of repairs. Its variance comes from the systems themselves, or
 * is Poisson's where their counts are pooled. Counts are spread evenly over their intervals.
 */
final class LawlessNadeauTest {
    private final int size;
    private final boolean isGrouped;
    /** The ages of the repairs; or those at which intervals start and end, each of which stands for the stretch before it. */
    private final double[] times;
    // Summed over the ages before: each group's share of the systems watched, and that times the mean repairs.
    private final double[][] shares;
    private final double[][] expected;
    private final double[][] poisson;

    private LawlessNadeauTest(List<Rows> groups) {
        this.size = groups.size();
        this.isGrouped = groups.get(0).particulars().isGrouped();
        this.times = groups.stream()
                .flatMapToDouble(rows -> IntStream.range(0, rows.size())
                        .filter(row -> isGrouped || rows.isFailure(row))
                        .boxed()
                        .flatMapToDouble(row -> DoubleStream.of(rows.entry(row), rows.time(row))))
                .sorted()
                .distinct()
                .toArray();
        this.shares = new double[times.length + 1][size];
        this.expected = new double[times.length + 1][size];
        this.poisson = new double[size][size];
        double[][] changes = changes(groups);
        double[] level = new double[size + 1];
        for (int k = 0; k < times.length; k++) {
            Linear.add(level, 1, changes[k]);
            double all = Arrays.stream(level, 0, size).sum();
            double[] share = Linear.scaled(Arrays.copyOf(level, size), all > 0 ? 1 / all : 0);
            double width = isGrouped && k > 0 ? times[k] - times[k - 1] : 1;
            double repairs = level[size] * width;
            shares[k + 1] = Linear.plus(shares[k], width, share);
            expected[k + 1] = Linear.plus(expected[k], all > 0 ? repairs / all : 0, share);
            Linear.addOuter(poisson, -repairs, share);
            IntStream.range(0, size).forEach(g -> poisson[g][g] += repairs * share[g]);
        }
    }

    /** At each age, those in each group's systems watched, and then that in the rate of all repairs. */
    private double[][] changes(List<Rows> groups) {
        double[][] changes = new double[times.length + 1][size + 1];
        for (int g = 0; g < size; g++) {
            Rows rows = groups.get(g);
            for (int row = 0; row < rows.size(); row++) {
                boolean isRepair = rows.isFailure(row);
                double amount = (double) rows.count(row) / (isRepair ? width(rows, row) : 1);
                changes[first(rows, row)][isRepair ? size : g] += amount;
                changes[upTo(rows.time(row))][isRepair ? size : g] -= amount;
            }
        }
        return changes;
    }

    private double width(Rows rows, int repair) {
        return isGrouped ? rows.time(repair) - rows.entry(repair) : 1;
    }

    /** The first age that a row covers. */
    private int first(Rows rows, int row) {
        return rows.kind(row) == Sample.Kind.EXACT ? upTo(rows.time(row)) - 1 : upTo(rows.entry(row));
    }

    /** How many of the ages are not after a time. */
    private int upTo(double time) {
        return Ordering.below(times, Math.nextUp(time));
    }

    static Optional<Description.LogRankTest> of(List<Rows> groups) {
        LawlessNadeauTest test = new LawlessNadeauTest(groups);
        double[] score = new double[test.size];
        double[][] covariance = new double[test.size][test.size];
        for (int g = 0; g < test.size; g++) {
            for (List<ObservationWindow> system : ObservationWindow.bySystem(groups.get(g))) {
                double[] own = new double[test.size];
                for (ObservationWindow window : system) {
                    test.addScore(window, g, own);
                }
                Linear.add(score, 1, own);
                // Systems that share their rows share their score equally.
                Linear.addOuter(covariance, 1.0 / (double) system.get(0).systems(), own);
            }
        }
        return LogRank.test(score, groups.stream().anyMatch(ObservationWindow::arePooled) ? test.poisson : covariance);
    }

    private void addScore(ObservationWindow window, int group, double[] score) {
        Rows rows = window.rows();
        double[] due = Linear.scaled(over(expected, rows, window.watch()), (double) window.systems());
        Linear.add(score, 1, due);
        score[group] += (double) window.repairs() - Arrays.stream(due).sum();
        window.repairRows()
                .forEach(row ->
                        Linear.add(score, (double) -rows.count(row) / width(rows, row), over(shares, rows, row)));
    }

    private double[] over(double[][] sums, Rows rows, int row) {
        return Linear.plus(sums[upTo(rows.time(row))], -1, sums[first(rows, row)]);
    }
}

package dev.perdure.internal.nonparametric;

import dev.perdure.describe.Description;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The log-rank test that groups last equally long, with the hypergeometric variance for ties. */
public final class LogRank {
    // A pivot this small, beside the group's own variance or outright, is what rounding left of 0.
    private static final double RELATIVE_ROUNDING = 1e-9;
    private static final double ROUNDING = 1e-12;

    private LogRank() {}

    /** Empty unless two groups are at risk together at some failure. */
    static Optional<Description.LogRankTest> of(List<Spells> groups) {
        double[] times = RiskSets.failureTimes(groups);
        List<RiskSets> sets =
                groups.stream().map(group -> new RiskSets(group, times)).toList();
        double[] excess = new double[sets.size()];
        double[][] covariance = new double[sets.size()][sets.size()];
        double[] shares = new double[sets.size()];
        for (int k = 0; k < times.length; k++) {
            double atRisk = 0;
            double failed = 0;
            for (RiskSets set : sets) {
                atRisk += set.atRisk[k];
                failed += set.failed[k];
            }
            double spread = atRisk > 1 ? failed * (atRisk - failed) / (atRisk - 1) : 0;
            for (int g = 0; g < shares.length; g++) {
                shares[g] = sets.get(g).atRisk[k] / atRisk;
                excess[g] += sets.get(g).failed[k] - failed * shares[g];
                covariance[g][g] += spread * shares[g];
            }
            Linear.addOuter(covariance, -spread, shares);
        }
        return test(excess, covariance);
    }

    /** Takes each group's part beyond those before it. The last has none, nor has one that meets no other. */
    public static Optional<Description.LogRankTest> test(double[] excess, double[][] covariance) {
        double[] whole = IntStream.range(0, excess.length)
                .mapToDouble(g -> covariance[g][g])
                .toArray();
        double statistic = 0;
        int df = 0;
        for (int g = 0; g < excess.length; g++) {
            double pivot = covariance[g][g];
            if (pivot > RELATIVE_ROUNDING * whole[g] + ROUNDING) {
                statistic += excess[g] * excess[g] / pivot;
                df++;
                double[] row = covariance[g].clone();
                Linear.add(excess, -excess[g] / pivot, row);
                Linear.addOuter(covariance, -1 / pivot, row);
            }
        }
        return df == 0
                ? Optional.empty()
                : Optional.of(new Description.LogRankTest(statistic, df, Statistics.chiSquareTail(statistic, df)));
    }
}

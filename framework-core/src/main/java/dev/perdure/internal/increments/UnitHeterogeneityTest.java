package dev.perdure.internal.increments;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.readings.ReadingKind;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A score test. Each unit's score in the accelerated parameter has the unit's information as its variance, unless units wear at paces
 * of their own. The scatter of the unit's own scores stands in where it is larger, so that one wild reading does not count.
 */
final class UnitHeterogeneityTest {
    /** A smaller p-value is not worth its digits. */
    private static final double LEAST_SHOWN = 1e-4;

    private UnitHeterogeneityTest() {}

    static List<Notice> of(Estimation fit, DesignMatrix design) {
        Rows rows = design.rows();
        int pace = fit.regression().layout().firstAccelerated();
        // By condition, the sums of its units' scores and variances; what they share is the relation's fault.
        Map<double[], double[]> shared = new TreeMap<>(Arrays::compare);
        double statistic = 0;
        int[] firsts = ReadingKind.firstRows(rows);
        for (int unit = 1; unit < firsts.length; unit++) {
            double[] own = scoreAndVariance(fit, design, firsts[unit - 1], firsts[unit], pace);
            statistic += own[0] * own[0] / own[1];
            Linear.add(shared.computeIfAbsent(design.codes(firsts[unit - 1]), key -> new double[2]), 1, own);
        }
        statistic -= shared.values().stream()
                .mapToDouble(sums -> sums[0] * sums[0] / sums[1])
                .sum();
        int df = rows.units().size() - shared.size();
        double p = df > 0 && Double.isFinite(statistic) ? Statistics.chiSquareTail(statistic, df) : 1;
        if (p >= Sharing.HETEROGENEITY_LEVEL) {
            return List.of();
        }
        return List.of(Notice.of(
                        "units-differ",
                        "The units differ from one another more than the process allows ("
                                + (p < LEAST_SHOWN ? "p < 0.0001" : "p = " + Digits.of(p, 2))
                                + "): each seems to wear at its own pace. Early failures will then come sooner than this fit says, and its bounds are too narrow.")
                .mend(
                        "Give each unit its own with ",
                        Setting.of(
                                "random.affects",
                                fit.regression().parameterNames().get(pace)),
                        ". If something known sets them apart, such as a position, add that as a stress."));
    }

    private static double[] scoreAndVariance(Estimation fit, DesignMatrix design, int first, int next, int pace) {
        Law law = design.place(first).law(fit.estimates().coefficients);
        RowTerm term =
                fit.regression().response().likelihood(law.model(), law.model().parameters());
        Derivatives out = new Derivatives(law.size());
        double score = 0;
        double information = 0;
        double squares = 0;
        for (int row = first; row < next; row++) {
            term.evaluate(design.rows(), row, law.variables(), out);
            score += out.first(pace);
            information -= out.second(pace, pace);
            squares += out.first(pace) * out.first(pace);
        }
        int steps = next - first;
        return new double[] {
            score, Math.max(information, steps == 1 ? squares : (squares * steps - score * score) / (steps - 1))
        };
    }
}

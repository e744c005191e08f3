package dev.perdure.internal.repairs;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.Arrays;
import java.util.List;

/** Dean and Lawless's score test that the systems' counts vary more than Poisson counts. */
final class DeanLawlessTest {
    private DeanLawlessTest() {}

    static List<Notice> of(Estimation fit, DesignMatrix design) {
        Rows rows = design.rows();
        double score = 0;
        double variance = 0;
        for (int[] system : RepairRows.bySystem(rows)) {
            int watch = system[system.length - 1];
            double mean = new NhppMean(fit.regression(), design.place(watch))
                    .count(fit.estimates().coefficients, rows.entry(watch), rows.time(watch));
            double seen = Arrays.stream(system)
                    .filter(rows::isFailure)
                    .mapToDouble(rows::count)
                    .sum();
            score += (double) rows.count(watch) * ((seen - mean) * (seen - mean) - seen);
            variance += (double) rows.count(watch) * 2 * mean * mean;
        }
        return !(Statistics.normalCdf(-score / Math.sqrt(variance)) < Sharing.HETEROGENEITY_LEVEL)
                ? List.of()
                : List.of(Notice.of(
                                "systems-differ",
                                "Some systems have far more repairs than others, beyond chance, so all but bootstrap bounds are too narrow.")
                        .mend(
                                "Give each its own rate with ",
                                Setting.of(
                                        "random.affects",
                                        fit.regression()
                                                .parameterNames()
                                                .get(fit.regression().layout().firstAccelerated())),
                                ", add what sets them apart as a stress, or use ",
                                Setting.of("intervals", "bootstrap"),
                                "."));
    }
}

package dev.perdure.internal.repairs;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Sharing;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import java.util.List;

/** Dean and Lawless's score test that counts vary more than Poisson counts: those of the systems, or else those of the intervals. */
final class DeanLawlessTest {
    /** An interval's count is far from normal where fewer repairs are expected, and one such can outweigh the rest. */
    private static final double LEAST_EXPECTED = 1;

    private double score;
    private double variance;

    private DeanLawlessTest() {}

    static List<Notice> of(Estimation fit, DesignMatrix design) {
        DeanLawlessTest ofSystems = new DeanLawlessTest();
        DeanLawlessTest ofIntervals = new DeanLawlessTest();
        Rows rows = design.rows();
        for (List<ObservationWindow> system : ObservationWindow.bySystem(rows)) {
            Law law = design.place(system.get(0).watch()).unitLaw(fit.estimates().coefficients);
            double seen = 0;
            double due = 0;
            for (ObservationWindow window : system) {
                double mean =
                        (double) window.systems() * (law.logSurvival(window.from()) - law.logSurvival(window.to()));
                seen += (double) window.repairs();
                due += mean;
                if (rows.particulars().isGrouped() && mean > LEAST_EXPECTED) {
                    ofIntervals.add(1, (double) window.repairs(), mean);
                }
            }
            double twins = seen == 0 ? (double) system.get(0).systems() : 1;
            ofSystems.add(twins, seen, due / twins);
        }
        if (ofSystems.isSignificant()) {
            return List.of(systemsDiffer(fit.regression(), rows));
        }
        return ofIntervals.isSignificant()
                ? List.of(
                        Notice.of(
                                        "counts-scatter",
                                        "The counts of the intervals lie further from the fit than chance allows, so its bounds are too narrow.")
                                .about("model")
                                .mend(
                                        "Look at the plot of the rate for a season or a change of design, and try other laws with 'perdure compare'."))
                : List.of();
    }

    private void add(double weight, double seen, double mean) {
        score += weight * ((seen - mean) * (seen - mean) - seen);
        variance += weight * 2 * mean * mean;
    }

    private boolean isSignificant() {
        return Statistics.normalCdf(-score / Math.sqrt(variance)) < Sharing.HETEROGENEITY_LEVEL;
    }

    private static Notice systemsDiffer(Regression regression, Rows rows) {
        String differ = "Some systems have far more repairs than others, beyond chance, so ";
        if (ObservationWindow.arePooled(rows)) {
            return Notice.of("systems-differ", differ + "the bounds are too narrow.")
                    .mend(
                            "Give each group of them its own rate with ",
                            Setting.of("random.by", "COLUMN"),
                            ", or add what sets them apart as a stress.");
        }
        return Notice.of("systems-differ", differ + "all but bootstrap bounds are too narrow.")
                .mend(
                        "Give each its own rate with ",
                        Setting.of(
                                "random.affects",
                                regression
                                        .parameterNames()
                                        .get(regression.layout().firstAccelerated())),
                        ", add what sets them apart as a stress, or use ",
                        Setting.of("intervals", "bootstrap"),
                        ".");
    }
}

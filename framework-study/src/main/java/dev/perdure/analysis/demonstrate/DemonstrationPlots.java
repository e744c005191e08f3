package dev.perdure.analysis.demonstrate;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.demonstrate.Demonstration;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;

/** The plots of a demonstration. */
final class DemonstrationPlots {
    private static final int MOST_PLANS = 8;

    private DemonstrationPlots() {}

    static List<Chart> of(Demonstration found, String unit) {
        List<Series> sizes = new ArrayList<>();
        List<Series> passing = new ArrayList<>();
        for (int i = 0; i < Math.min(MOST_PLANS, found.plans().size()); i++) {
            Demonstration.Sized plan = found.plans().get(i);
            String label = plan.failures() == 0 ? "no failures" : "up to " + Words.count(plan.failures(), "failure");
            sizes.add(Series.of(Series.Mark.LINE, label, i, plan.unitsByDuration()));
            sizes.add(Series.of(
                    Series.Mark.POINTS, label, i, new double[] {plan.duration()}, new double[] {(double) plan.units()
                    }));
            passing.add(Series.of(Series.Mark.LINE, label, i, plan.passingByTruth()));
            passing.add(Series.of(
                    Series.Mark.POINTS, label, i, new double[] {plan.expected()}, new double[] {plan.chanceOfPassing()
                    }));
        }
        Chart fairness = new Chart(
                "chance-of-passing",
                "Chance of passing",
                "The points mark the product that is expected. The steeper a curve, the better its test tells good from bad.",
                found.isAboutMean()
                        ? Axis.log(Phrases.titled("True mean life", unit))
                        : Axis.shares("True reliability"),
                Axis.shares("Chance of passing").holding(0, 1),
                passing);
        return found.plans().get(0).unitsByDuration().x().length == 0
                ? List.of(fairness)
                : List.of(
                        new Chart(
                                "units-and-duration",
                                "Units against duration",
                                "Every test on a line shows as much as the one marked.",
                                Axis.log(Phrases.titled("Duration", unit)),
                                Axis.log("Units"),
                                sizes),
                        fairness);
    }
}

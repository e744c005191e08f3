package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.StepFunctions;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.api.StandardDistribution;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The plots of the Kaplan-Meier or Turnbull estimate. */
final class SurvivalPlots {

    private static final int MOST_STEPS = 1000;
    private static final int MOST_TIED = 200;

    private SurvivalPlots() {}

    static List<Chart> of(Description found, Bounds bounds, String by, String unit) {
        List<Series> stairs = new ArrayList<>();
        List<Series> points = new ArrayList<>();
        List<Description.Cohort> groups =
                found.groups().stream().limit(StepFunctions.MOST_GROUPS).toList();
        for (int g = 0; g < groups.size(); g++) {
            Description.Cohort group = groups.get(g);
            String label = groups.size() == 1 ? "estimate" : by + " = " + group.name();
            List<Description.Fall> steps = StepFunctions.thinned(group.steps(), MOST_STEPS);
            stairs.addAll(StepFunctions.stairs(
                    groups.size() == 1 ? "" : label,
                    g,
                    groups.size() <= StepFunctions.MOST_BANDS ? Optional.of(bounds) : Optional.empty(),
                    Stream.concat(
                                    Stream.of(new Estimate(1, 1, 1)),
                                    steps.stream().map(Description.Fall::reliability))
                            .toList(),
                    DoubleStream.concat(
                                    steps.stream().mapToDouble(Description.Fall::time),
                                    DoubleStream.of(group.lastTime()))
                            .toArray()));
            points.add(onPaper(label, g, steps));
        }
        String cut = found.groups().size() > StepFunctions.MOST_GROUPS
                ? " Only the first " + StepFunctions.MOST_GROUPS + " groups are shown."
                : "";
        Chart reliability = new Chart(
                "reliability",
                "Reliability",
                "The share that still works. A fall in an interval is drawn at the interval's end." + cut,
                Axis.linear(Phrases.titled("Time", unit)).holding(0),
                Axis.shares("Reliability").holding(0, 1),
                stairs);
        return points.stream().allMatch(series -> series.x.length == 0)
                ? List.of(reliability)
                : List.of(
                        reliability,
                        new Chart(
                                "probability",
                                "Share failed, on extreme-value paper",
                                "A bend suggests a second failure mode, and groups with different slopes may fail in different ways."
                                        + cut,
                                Axis.log(Phrases.titled("Time", unit)),
                                Axis.paper("Share failed", StandardDistribution.SMALLEST_EXTREME_VALUE),
                                points));
    }

    /** As in a fit's plot: each tied failure halfway up its part of the step, and after an interval one point at the top. */
    private static Series onPaper(String label, int colour, List<Description.Fall> steps) {
        List<double[]> points = new ArrayList<>();
        double before = 0;
        for (Description.Fall step : steps) {
            double after = 1 - step.reliability().estimate();
            long tied = step.exact() ? Math.max(1, Math.min(MOST_TIED, Math.round(step.failures()))) : 1;
            for (long k = 0; k < tied; k++) {
                points.add(new double[] {
                    step.time(), step.exact() ? before + (after - before) * ((double) k + 0.5) / (double) tied : after
                });
            }
            before = after;
        }
        points.removeIf(point -> !(point[0] > 0 && point[1] < 1));
        return Series.of(
                Series.Mark.POINTS,
                label,
                colour,
                Series.each(points, point -> point[0]),
                Series.each(points, point -> point[1]));
    }
}

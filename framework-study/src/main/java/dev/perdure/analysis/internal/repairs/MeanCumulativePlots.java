package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.StepFunctions;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The plots of a log of repairs without a model. */
record MeanCumulativePlots(List<Fleet> fleets, Bounds bounds, String by, String unit) {
    private static final int MOST_STEPS = 500;
    private static final Estimate NONE = new Estimate(0, 0, 0);

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        charts.add(chart(
                "mean-repairs",
                "Mean number of repairs",
                "systems are getting worse",
                "Repairs of one system",
                step -> step.meanCumulative().value()));
        if (MeanCumulativeReport.hasCosts(fleets)) {
            charts.add(chart(
                    "mean-cost",
                    "Mean cost of repairs",
                    "systems cost ever more to keep",
                    "Cost for one system",
                    step -> step.meanCumulativeCost().map(Fleet.Mean::value).orElse(NONE)));
        }
        charts.addAll(EventPlot.of(
                fleets.stream().flatMap(fleet -> fleet.systems().stream()).toList(), unit));
        return charts;
    }

    private Chart chart(String id, String title, String steeper, String axis, Function<Fleet.Rise, Estimate> value) {
        List<Series> series = new ArrayList<>();
        for (int g = 0; g < Math.min(fleets.size(), StepFunctions.MOST_GROUPS); g++) {
            Fleet fleet = fleets.get(g);
            List<Fleet.Rise> steps = StepFunctions.thinned(fleet.steps(), MOST_STEPS);
            series.addAll(StepFunctions.stairs(
                    fleets.size() == 1 ? "" : by + " = " + fleet.name(),
                    g,
                    fleets.size() <= StepFunctions.MOST_BANDS ? Optional.of(bounds) : Optional.empty(),
                    Stream.concat(Stream.of(NONE), steps.stream().map(value)).toList(),
                    DoubleStream.concat(steps.stream().mapToDouble(Fleet.Rise::time), DoubleStream.of(fleet.lastTime()))
                            .toArray()));
        }
        return new Chart(
                id,
                title,
                "Steps that get steeper mean that " + steeper + "."
                        + (fleets.size() > StepFunctions.MOST_GROUPS
                                ? " Only the first " + StepFunctions.MOST_GROUPS + " groups are shown."
                                : ""),
                RepairPlots.ages(unit),
                Axis.linear(axis).holding(0),
                series);
    }
}

package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.observation.DistributionPlots;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.analysis.internal.observation.ProfilePlots;
import dev.perdure.analysis.internal.output.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plots of a fit to readings. A saved fit holds none, and has the plots of its life alone. */
final class DegradationPlots implements KindPlots {
    private final PlotContext context;
    private final DistributionPlots distribution;
    private final Optional<ReadingPlots> readings;

    DegradationPlots(PlotContext context) {
        this.context = context;
        this.distribution = new DistributionPlots(context);
        this.readings = context.curves()
                .wear()
                .map(wear -> new ReadingPlots(
                        wear, context.curves().reference().toString(), Phrases.titled("Time", context.unit())));
    }

    @Override
    public Chart main(String id, String title) {
        return readings.map(plots -> plots.paths(id, title)).orElseGet(() -> distribution.probability(id, title));
    }

    @Override
    public List<Chart> leading() {
        List<Chart> charts = new ArrayList<>();
        readings.ifPresent(plots -> charts.add(plots.paths("paths", "Degradation paths")));
        charts.add(distribution.probability(
                "probability",
                readings.isPresent()
                        ? "Life distribution" + context.atReference()
                        : "Probability plot: " + context.fit().model().choice().name()));
        charts.addAll(ProfilePlots.of(context, "read"));
        charts.addAll(distribution.lifeAgainstStresses());
        return charts;
    }

    @Override
    public List<Chart> trailing() {
        List<Chart> charts = new ArrayList<>(distribution.reliabilityAndHazard());
        distribution.residuals().ifPresent(charts::add);
        readings.ifPresent(plots -> charts.add(plots.residuals()));
        return charts;
    }
}

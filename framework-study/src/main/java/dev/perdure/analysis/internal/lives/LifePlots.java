package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.observation.DistributionPlots;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.analysis.internal.observation.ProfilePlots;
import java.util.ArrayList;
import java.util.List;

/** The plots of a fit to lives. */
final class LifePlots implements KindPlots {
    private final PlotContext context;
    private final DistributionPlots distribution;

    LifePlots(PlotContext context) {
        this.context = context;
        this.distribution = new DistributionPlots(context);
    }

    @Override
    public Chart main(String id, String title) {
        return distribution.probability(id, title);
    }

    @Override
    public List<Chart> leading() {
        List<Chart> charts = new ArrayList<>();
        charts.add(main(
                "probability",
                "Probability plot: " + context.fit().model().choice().name()));
        charts.addAll(ProfilePlots.of(context, "still working"));
        charts.addAll(distribution.lifeAgainstStresses());
        return charts;
    }

    @Override
    public List<Chart> trailing() {
        List<Chart> charts = new ArrayList<>(distribution.reliabilityAndHazard());
        distribution.residuals().ifPresent(charts::add);
        charts.addAll(distribution.causes());
        return charts;
    }
}

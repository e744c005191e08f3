package dev.perdure.analysis.internal.fits;

import dev.perdure.Perdure;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.DistributionPlots;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The plots of one fit: those of what was observed, of its random effects and of its priors. */
public final class FitPlots {
    private final PlotContext context;
    private final Supplier<List<Chart>> redesign;

    public FitPlots(Perdure engine, Fit fit, Questions questions, String timeUnit) {
        Bounds bounds = fit.choose(questions.bounds());
        String band =
                Digits.percent(bounds.confidence()) + " " + (bounds.sided() == Bounds.Sided.TWO ? "" : "two-sided ")
                        + InferenceWords.of(fit.model()).method(bounds) + " band";
        // The data is of today's product, and so are the plots that hold the fit against it.
        Questions today = questions.withoutCauses(List.of());
        this.context = new PlotContext(fit, engine.curves(fit, today), today, timeUnit, band);
        this.redesign = () -> questions.without().isEmpty()
                ? List.of()
                : List.of(RedesignWords.plot(engine, fit, questions, timeUnit));
    }

    private KindPlots ofKind() {
        return ObservationHandlers.of(context.fit()).plots(context);
    }

    /** The one plot by which the fit is judged. */
    public Chart main(String id, String title) {
        return ofKind().main(id, title);
    }

    public List<Chart> all() {
        if (!Fitting.hasEstimate(context.fit())) {
            return List.of(new DistributionPlots(context).boundOnly());
        }
        KindPlots ofKind = ofKind();
        List<Chart> charts = new ArrayList<>(redesign.get());
        charts.addAll(ofKind.leading());
        charts.addAll(RandomEffectPlots.of(context.curves().effects()));
        charts.addAll(PriorPlots.of(context.curves().priors()));
        charts.addAll(ofKind.trailing());
        return charts;
    }
}

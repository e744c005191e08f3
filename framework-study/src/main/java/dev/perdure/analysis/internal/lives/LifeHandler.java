package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Candidates;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.DescriptionView;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.observation.Outlier;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.UnlikelyLife;
import dev.perdure.internal.shared.text.Digits;
import java.util.Optional;

/** Lives: each unit fails once, or is censored. */
public final class LifeHandler implements ObservationHandler {
    public static final ObservationHandler INSTANCE = new LifeHandler();

    private LifeHandler() {}

    @Override
    public Layout layout(Study study) {
        return LifeLayout.named(study.choice(DataKeys.LAYOUT));
    }

    @Override
    public String counts(Observations data) {
        return LifeWords.counts(data.counts());
    }

    @Override
    public FitWords words(AnsweredFit answered) {
        return new LifeWords(answered);
    }

    @Override
    public KindPlots plots(PlotContext context) {
        return new LifePlots(context);
    }

    @Override
    public DescriptionView describe(Description found, Dataset data, Bounds bounds, String by) {
        return new DescriptionView(
                found.groups(),
                SurvivalSummary.page(found, data, bounds, by),
                () -> SurvivalPlots.of(found, bounds, by, data.timeUnit()));
    }

    @Override
    public Optional<Outlier> outlier(Dataset data, Fit fit) {
        return UnlikelyLife.of(fit, EditKeys.lines(data.study(), EditKeys.KEEP)::contains)
                .map(life -> new Outlier(
                        life.place(),
                        "a life of " + Digits.exact(life.time()) + Phrases.at(life.condition()) + " is far "
                                + (life.isLong() ? "longer" : "shorter")
                                + " than the other units make likely under this model.",
                        life::without));
    }

    @Override
    public Candidates candidates(Observations data) {
        return Candidates.OF_LIVES;
    }

    @Override
    public Optional<PlannedTest> plannedTest() {
        return Optional.of(new PlannedLives());
    }
}

package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Candidates;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.DescriptionView;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.ForecastTerms;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import java.util.Optional;

/** Repairs: recurrent events of systems, as a non-homogeneous Poisson process (NHPP). */
public final class RepairHandler implements ObservationHandler {
    public static final ObservationHandler INSTANCE = new RepairHandler();

    private RepairHandler() {}

    @Override
    public Layout layout(Study study) {
        return new RepairLayout();
    }

    @Override
    public String counts(Observations data) {
        return RepairWords.counts(data.counts());
    }

    /** Today's rate is given in any case, so nothing need be asked. */
    @Override
    public double[] usualShares() {
        return new double[0];
    }

    @Override
    public FitWords words(AnsweredFit answered) {
        return new RepairWords(answered);
    }

    @Override
    public KindPlots plots(PlotContext context) {
        return new RepairPlots(context);
    }

    @Override
    public DescriptionView describe(Description found, Dataset data, Bounds bounds, String by) {
        return new DescriptionView(
                MeanCumulativeReport.json(found.fleets()),
                MeanCumulativeReport.page(found, data, bounds, by),
                () -> MeanCumulativeReport.plots(found.fleets(), bounds, by, data.timeUnit()));
    }

    @Override
    public Candidates candidates(Observations data) {
        return Candidates.OF_LIVES;
    }

    @Override
    public ForecastTerms forecastTerms() {
        return new ForecastTerms("repairs", "system", ", each taken to run on from its last age");
    }

    @Override
    public Optional<PlannedTest> plannedTest() {
        return Optional.empty();
    }
}

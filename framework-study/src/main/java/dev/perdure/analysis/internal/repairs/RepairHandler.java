package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.LogCodes;
import dev.perdure.analysis.internal.data.Status;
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
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Repairs: recurrent events of systems, as a non-homogeneous Poisson process (NHPP). */
public final class RepairHandler implements ObservationHandler {
    public static final ObservationHandler INSTANCE = new RepairHandler();

    private RepairHandler() {}

    @Override
    public Layout layout(Study study) {
        return new RepairLayout();
    }

    @Override
    public Set<String> statusWords() {
        return Stream.concat(Status.allWords().stream(), LogCodes.allWords().stream())
                .collect(Collectors.toSet());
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
                () -> new MeanCumulativePlots(found.fleets(), bounds, by, data.timeUnit()).all());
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

    @Override
    public List<Warning> unusedQuestions(Study study) {
        return List.of();
    }

    @Override
    public List<Warning> outdated(Catalog catalog, StoredFit fit, Value saved) {
        return !saved.get("fitted").get(RepairWords.FROM_ZERO).isPresent()
                        && catalog.create(ExtensionPoint.MODEL, fit.model().choice())
                                .plainTime()
                ? List.of(Warning.of(Notice.of(
                                "outdated-fit",
                                "This fit was saved by a release that counted this law's repairs from before age 0, so its rates are too high and rise too fast.")
                        .mend("Fit the data again.")))
                : List.of();
    }
}

package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.Candidates;
import dev.perdure.analysis.internal.observation.Dataset;
import dev.perdure.analysis.internal.observation.DescriptionView;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.observation.KindPlots;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.observation.ObservationHandler;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.observation.PlotContext;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.internal.shared.RowDetails;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Degradation: readings of wear, taken as a process's increments or as points along a path. */
public final class DegradationHandler implements ObservationHandler {
    public static final ObservationHandler INSTANCE = new DegradationHandler();

    private DegradationHandler() {}

    @Override
    public Layout layout(Study study) {
        return new DegradationLayout();
    }

    @Override
    public String counts(Observations data) {
        return DegradationWords.counts(data.counts(), new RowDetails(data).holdsReadings());
    }

    @Override
    public FitWords words(AnsweredFit answered) {
        return new DegradationWords(answered);
    }

    @Override
    public KindPlots plots(PlotContext context) {
        return new DegradationPlots(context);
    }

    @Override
    public DescriptionView describe(Description found, Dataset data, Bounds bounds, String by) {
        throw new IllegalStateException("The engine describes no readings without a model");
    }

    @Override
    public List<Warning> unusedKeys(Study study) {
        return new UnusedKeys(study)
                .add(List.of(DataKeys.CENSORED, DataKeys.FAILED, DataKeys.LEFT), "Readings of wear have no status.")
                .warnings();
    }

    /** Beside paths, a fixed start is theirs: a process takes each unit's own as given. */
    @Override
    public Study forOneOf(Study study, Choice model, List<Choice> all) {
        Predicate<Choice> isPath = each -> isPath(study.catalog().create(ExtensionPoint.MODEL, each));
        return study.get(ModelKeys.FIXED).has("start") && all.stream().anyMatch(isPath) && !isPath.test(model)
                ? study.without("fixed.start")
                : study;
    }

    static boolean isPath(LifeModel model) {
        return ModelTraits.kind(model) == ModelTraits.Kind.PATHS;
    }

    @Override
    public Candidates candidates(Observations data) {
        return new RowDetails(data).holdsReadings()
                ? new Candidates(Set.of(ModelTraits.Kind.PATHS), true, Optional.empty())
                : new Candidates(
                        Set.of(ModelTraits.Kind.INCREMENTS, ModelTraits.Kind.PATHS),
                        false,
                        Optional.of(
                                "These are processes, whose scatter is real wear. If each unit keeps to a smooth curve and the scatter is the gauge's, fit a path; 'perdure models' lists them."));
    }

    @Override
    public Optional<PlannedTest> plannedTest() {
        return Optional.of(new PlannedReadings());
    }

    /** Release 1.1.0 gave the units of a lot one path. */
    @Override
    public List<Warning> outdated(Catalog catalog, StoredFit fit, Value saved) {
        long groups = saved.get("groups").items().stream()
                .map(each -> each.get("group").text())
                .distinct()
                .count();
        boolean lacksUnits =
                fit.model().random().filter(random -> random.within().isEmpty()).isPresent()
                        && !fit.model().gauge().destructive()
                        && groups > 0
                        && groups < fit.counts().units();
        return lacksUnits
                        && ModelTraits.kind(catalog.create(
                                        ExtensionPoint.MODEL, fit.model().choice()))
                                == ModelTraits.Kind.PATHS
                ? List.of(Warning.of(Notice.of(
                                "outdated-fit",
                                "This fit was saved by a release that took the units of one group to wear alike, and their differences for noise, so its early lives are too long.")
                        .mend("Fit the data again.")))
                : List.of();
    }
}

package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Status;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.RepairKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.data.Observations;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.StoredFit;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What is observed: lives, degradation or repairs. Shared code asks this object, and never which kind it is. */
public interface ObservationHandler {
    /** How the study's table is read. */
    Layout layout(Study study);

    /** Those that a row of its data may hold. */
    default Set<String> statusWords() {
        return Status.allWords();
    }

    /** Such as "30 units, 12 failed, 18 still working". */
    String counts(Observations data);

    /** The shares failed whose lives are given where a study asks nothing. */
    default double[] usualShares() {
        return new double[] {0.1, 0.5};
    }

    FitWords words(AnsweredFit answered);

    KindPlots plots(PlotContext context);

    /** What the data shows without a model; {@code by} names its groups. */
    DescriptionView describe(Description found, Dataset data, Bounds bounds, String by);

    /** About the keys of other kinds that a study gives. */
    default List<Warning> unusedKeys(Study study) {
        return new UnusedKeys(study)
                .add(
                        List.of(
                                ModelKeys.THRESHOLD,
                                ModelKeys.FAILURE_LEVEL,
                                ModelKeys.FAILURE_SHARE,
                                DataKeys.DIRECTION,
                                DataKeys.INITIAL),
                        "It is for readings of wear, under a model of degradation.")
                .warnings();
    }

    /** About the questions of other kinds that a study asks of a fit. */
    default List<Warning> unusedQuestions(Study study) {
        return new UnusedKeys(study)
                .add(RepairKeys.TARGET_MTBF, "It is for a log of repairs.")
                .warnings();
    }

    /** The value, if any, that the rest of the data make very unlikely. */
    default Optional<Outlier> outlier(Dataset data, Fit fit) {
        return data.slip();
    }

    /** The study as it applies to one of several models that are compared. */
    default Study forOneOf(Study study, Choice model, List<Choice> all) {
        return study;
    }

    /** The models to compare where a study names none. */
    Candidates candidates(Observations data);

    default ForecastTerms forecastTerms() {
        return new ForecastTerms("claims", "unit", "");
    }

    /** Empty if tests of this kind are neither planned nor simulated. */
    Optional<PlannedTest> plannedTest();

    /** For a saved fit that an earlier release made in a way that is known to mislead. */
    default List<Warning> outdated(Catalog catalog, StoredFit fit, Value saved) {
        return List.of();
    }
}

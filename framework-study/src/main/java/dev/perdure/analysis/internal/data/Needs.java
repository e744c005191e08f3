package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.api.CompetingModel;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the chosen models and estimator ask of the data.
 *
 * @param degradation readings rather than lives
 * @param paths whether every model is a path, which needs no unit's start
 * @param causes whether causes of failure matter
 * @param sites whether each row needs a site
 * @param logTimeModel the name of a model that cannot have a failure at time 0, or null
 * @param horizon the time of a survivor whose time is blank, or NaN
 */
record Needs(
        boolean degradation,
        boolean paths,
        boolean causes,
        boolean sites,
        @Nullable String logTimeModel,
        double horizon) {
    static Needs of(Study study, List<Choice> choices) {
        List<LifeModel> models = choices.stream()
                .map(choice -> study.catalog().create(ExtensionPoint.MODEL, choice))
                .toList();
        boolean describesWear =
                study.has(Role.VALUE.key()) || List.of("wide", "destructive").contains(study.choice(DataKeys.LAYOUT));
        boolean wear = models.isEmpty()
                ? describesWear || study.has(ModelKeys.THRESHOLD) || study.has(ModelKeys.FAILURE_LEVEL)
                : BuiltIn.isWear(models.get(0));
        if (wear && List.of("nevada", "readout", "one-shot", "repairs").contains(study.choice(DataKeys.LAYOUT))) {
            throw study.get(DataKeys.LAYOUT)
                    .fault(
                            "counts failures, and a degradation model needs readings.",
                            "Choose a model of failure times.");
        }
        if (!wear && describesWear) {
            throw Notice.of(
                            "unsuited-model",
                            "'" + choices.get(0).name()
                                    + "' is a model of failure times, and the study describes degradation readings.")
                    .about("model")
                    .mend("'perdure models' lists the processes and paths.")
                    .badInput();
        }
        Estimator estimator = study.catalog().create(ExtensionPoint.ESTIMATOR, ModelKeys.estimator(study));
        return new Needs(
                wear,
                study.choice(DataKeys.LAYOUT).equals("destructive")
                        || (!models.isEmpty() && models.stream().allMatch(PathModel.class::isInstance)),
                models.isEmpty() || models.stream().anyMatch(CompetingModel.class::isInstance),
                models.size() == 1 && !models.get(0).sites().isEmpty(),
                models.size() == 1 && !models.get(0).plainTime()
                        ? choices.get(0).name()
                        : null,
                estimator.survivorsReachHorizon() ? estimator.horizon().orElse(Double.NaN) : Double.NaN);
    }
}

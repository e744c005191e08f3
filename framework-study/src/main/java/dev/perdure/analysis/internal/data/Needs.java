package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the chosen models and estimator ask of the data.
 *
 * @param models those models; none where any may be
 * @param causes whether causes of failure matter
 * @param sites whether each row needs a site
 * @param logTimeModel the name of a model that cannot have a failure at time 0, or null
 * @param horizon the time of a survivor whose time is blank, or NaN
 */
public record Needs(
        List<LifeModel> models,
        boolean causes,
        boolean sites,
        @Nullable String logTimeModel,
        double horizon) {
    /** False where no model is chosen. */
    public boolean areAll(Predicate<LifeModel> trait) {
        return !models.isEmpty() && models.stream().allMatch(trait);
    }

    public static Needs of(Study study, List<Choice> choices, List<LifeModel> models) {
        Estimator estimator = study.catalog().create(ExtensionPoint.ESTIMATOR, ModelKeys.estimator(study));
        return new Needs(
                models,
                models.isEmpty() || models.stream().anyMatch(ModelTraits::hasCauses),
                models.size() == 1 && !models.get(0).sites().isEmpty(),
                models.size() == 1 && !models.get(0).plainTime()
                        ? choices.get(0).name()
                        : null,
                estimator.survivorsReachHorizon() ? estimator.horizon().orElse(Double.NaN) : Double.NaN);
    }
}

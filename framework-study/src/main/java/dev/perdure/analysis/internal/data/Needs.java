package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.api.Estimator;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.shared.ModelTraits;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the chosen models and estimator ask of the data.
 *
 * @param paths whether every model is a path, which needs no unit's start
 * @param causes whether causes of failure matter
 * @param sites whether each row needs a site
 * @param logTimeModel the name of a model that cannot have a failure at time 0, or null
 * @param horizon the time of a survivor whose time is blank, or NaN
 */
public record Needs(
        boolean paths,
        boolean causes,
        boolean sites,
        @Nullable String logTimeModel,
        double horizon) {
    public static Needs of(Study study, List<Choice> choices, List<LifeModel> models) {
        Estimator estimator = study.catalog().create(ExtensionPoint.ESTIMATOR, ModelKeys.estimator(study));
        return new Needs(
                !models.isEmpty()
                        && models.stream().allMatch(model -> ModelTraits.kind(model) == ModelTraits.Kind.PATHS),
                models.isEmpty() || models.stream().anyMatch(ModelTraits::hasCauses),
                models.size() == 1 && !models.get(0).sites().isEmpty(),
                models.size() == 1 && !models.get(0).plainTime()
                        ? choices.get(0).name()
                        : null,
                estimator.survivorsReachHorizon() ? estimator.horizon().orElse(Double.NaN) : Double.NaN);
    }
}

package dev.perdure.app.internal.data;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Estimator;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the chosen models and estimator ask of the data.
 *
 * @param degradation readings rather than lives
 * @param causes whether causes of failure matter
 * @param sites whether each row needs a site
 * @param logTimeModel the name of a model that cannot have a failure at time 0, or null
 * @param horizon the time of a survivor whose time is blank, or NaN
 */
public record Needs(
        boolean degradation,
        boolean causes,
        boolean sites,
        @Nullable String logTimeModel,
        double horizon) {
    public static Needs of(Study study, List<Choice> choices) {
        List<LifeModel> models = choices.stream()
                .map(choice -> study.catalog().create(ExtensionPoint.MODEL, choice))
                .toList();
        Node data = study.get("data");
        boolean wear = models.isEmpty()
                ? study.root().has("threshold")
                        || data.has("value")
                        || DataReader.layout(data).equals("wide")
                : models.get(0) instanceof DegradationModel;
        if (!wear && (data.has("value") || DataReader.layout(data).equals("wide"))) {
            throw new InputException(
                    "'" + choices.get(0).name()
                            + "' is a model of failure times, and the study describes degradation readings. 'perdure models' lists the processes.");
        }
        Estimator estimator = study.catalog().create(ExtensionPoint.ESTIMATOR, study.estimator());
        return new Needs(
                wear,
                models.isEmpty() || models.stream().anyMatch(CompetingModel.class::isInstance),
                models.size() == 1 && !models.get(0).sites().isEmpty(),
                models.size() == 1 && !models.get(0).plainTime()
                        ? choices.get(0).name()
                        : null,
                estimator.survivorsReachHorizon() ? estimator.horizon().orElse(Double.NaN) : Double.NaN);
    }
}

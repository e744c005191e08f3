package dev.perdure.internal.shared;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.internal.fit.StartingGuess;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Choice;
import java.util.List;

/** What a model is a model of. */
public final class ModelTraits {
    /** The observations that a model describes. A model of lives serves logs of repairs too. */
    public enum Kind {
        LIVES,
        INCREMENTS,
        PATHS
    }

    private ModelTraits() {}

    public static Kind kind(LifeModel model) {
        return switch (ModelForm.of(model)) {
            case PATH -> Kind.PATHS;
            case PROCESS -> Kind.INCREMENTS;
            default -> Kind.LIVES;
        };
    }

    public static boolean hasCauses(LifeModel model) {
        return ModelForm.causes(model).isPresent();
    }

    /** The model itself, unless it tells causes apart. */
    public static LifeModel withCauses(LifeModel model, List<String> causes) {
        return ModelForm.causes(model)
                .<LifeModel>map(competing -> competing.withCauses(causes))
                .orElse(model);
    }

    /** Whether it has one parameter, and its cumulative hazard is in proportion to time. False for one that cannot be made. */
    public static boolean hasConstantRate(Catalog catalog, Choice choice) {
        try {
            return Blame.on(catalog, () -> {
                LifeModel model = catalog.create(ExtensionPoint.MODEL, choice);
                return kind(model) == Kind.LIVES
                        && !hasCauses(model)
                        && model.parameters().size() == 1
                        && TimeScale.hasConstantRate(new Law(model, model.start(StartingGuess.of(1, 1, 0.5)), 0));
            });
        } catch (InputException | PluginException e) {
            return false;
        }
    }
}

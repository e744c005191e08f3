package dev.perdure.internal.shared;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.law.ModelForm;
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
}

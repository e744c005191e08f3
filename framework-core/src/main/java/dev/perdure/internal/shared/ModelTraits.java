package dev.perdure.internal.shared;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.PathModel;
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
        if (model instanceof PathModel) {
            return Kind.PATHS;
        }
        return model instanceof DegradationModel ? Kind.INCREMENTS : Kind.LIVES;
    }

    public static boolean hasCauses(LifeModel model) {
        return model instanceof CompetingModel;
    }

    /** The model itself, unless it tells causes apart. */
    public static LifeModel withCauses(LifeModel model, List<String> causes) {
        return model instanceof CompetingModel competing ? competing.withCauses(causes) : model;
    }
}

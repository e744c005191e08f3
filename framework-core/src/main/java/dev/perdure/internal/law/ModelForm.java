package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.LifeModel;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.PathModel;
import dev.perdure.internal.combination.Feature;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What a model is beyond a {@link LifeModel}. No other part of the engine tests a model's type. */
public final class ModelForm {
    private ModelForm() {}

    /** {@link Feature#LIFE_MODEL}, {@link Feature#PROCESS} or {@link Feature#PATH}. */
    public static Feature of(LifeModel model) {
        if (model instanceof PathModel) {
            return Feature.PATH;
        }
        return model instanceof DegradationModel ? Feature.PROCESS : Feature.LIFE_MODEL;
    }

    /** Empty unless it tells causes apart. */
    public static Optional<CompetingModel> causes(LifeModel model) {
        return model instanceof CompetingModel competing ? Optional.of(competing) : Optional.empty();
    }

    public static boolean isLocationScale(LifeModel model) {
        return model instanceof LocationScaleModel;
    }

    /** Empty for a plugin's own model. */
    static Optional<DerivedLife> derived(LifeModel model) {
        return model instanceof DerivedLife derived ? Optional.of(derived) : Optional.empty();
    }

    /** How stress acts on it. */
    public static Exposure exposure(LifeModel model) {
        return model instanceof DerivedLife derived ? derived.exposure() : Exposure.CONSTANT;
    }

    /** The same life of a changed model. An age stays outermost. */
    public static LifeModel changed(LifeModel model, UnaryOperator<LifeModel> change) {
        return model instanceof DerivedLife derived ? derived.changed(change) : change.apply(model);
    }
}

package dev.perdure.internal.host;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Plugin;
import dev.perdure.api.StressRelation;
import java.util.List;
import java.util.function.Function;

/**
 * One kind of extension.
 *
 * @param noun what users call it
 * @param offers a plugin's extensions of this kind
 * @param <T> its interface
 */
public record ExtensionPoint<T>(String noun, Function<Plugin, List<Extension<T>>> offers) {
    public static final ExtensionPoint<LifeModel> MODEL = new ExtensionPoint<>("model", Plugin::models);
    public static final ExtensionPoint<Estimator> ESTIMATOR = new ExtensionPoint<>("estimator", Plugin::estimators);
    public static final ExtensionPoint<DesignCriterion> CRITERION = new ExtensionPoint<>("criterion", Plugin::criteria);
    public static final ExtensionPoint<StressRelation> RELATION = new ExtensionPoint<>("relation", Plugin::relations);
    public static final List<ExtensionPoint<?>> ALL = List.of(MODEL, ESTIMATOR, CRITERION, RELATION);
}

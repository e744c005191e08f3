package dev.perdure.plugin;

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
 * @param <T> its interface
 */
public final class ExtensionPoint<T> {
    /** Life and degradation models. */
    public static final ExtensionPoint<LifeModel> MODEL = new ExtensionPoint<>("model", "models", Plugin::models);

    /** Ways to fit. */
    public static final ExtensionPoint<Estimator> ESTIMATOR =
            new ExtensionPoint<>("estimator", "estimators", Plugin::estimators);

    /** Ways to judge a plan. */
    public static final ExtensionPoint<DesignCriterion> CRITERION =
            new ExtensionPoint<>("criterion", "criteria", Plugin::criteria);

    /** Ways in which a stress enters a model. */
    public static final ExtensionPoint<StressRelation> RELATION =
            new ExtensionPoint<>("relation", "relations", Plugin::relations);

    /** Every kind. */
    public static final List<ExtensionPoint<?>> ALL = List.of(MODEL, ESTIMATOR, CRITERION, RELATION);

    private final String noun;
    private final String plural;
    private final Function<Plugin, List<Extension<T>>> offers;

    private ExtensionPoint(String noun, String plural, Function<Plugin, List<Extension<T>>> offers) {
        this.noun = noun;
        this.plural = plural;
        this.offers = offers;
    }

    /** What users call one. */
    public String noun() {
        return noun;
    }

    /** What users call several. */
    public String plural() {
        return plural;
    }

    List<Extension<T>> of(Plugin plugin) {
        return offers.apply(plugin);
    }
}

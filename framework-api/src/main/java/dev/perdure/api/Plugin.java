package dev.perdure.api;

import java.util.List;

/**
 * A named set of extensions, and the one service that Perdure looks up. List the implementing class in
 * {@code META-INF/services/dev.perdure.api.Plugin}.
 *
 * @since 1.0
 */
public interface Plugin {
    /** The version of this API. It rises whenever the API grows; a host runs plugins of its version or older. */
    int API_VERSION = 3;

    /** The name that users see, and that picks an extension in {@code plugin:name}. */
    String name();

    /** The API version that this plugin needs. Return {@link #API_VERSION}, which the compiler copies in. */
    int apiVersion();

    /** The plugin's own version; by default the {@code Implementation-Version} of its jar. */
    default String version() {
        String version = getClass().getPackage().getImplementationVersion();
        return version == null ? "unversioned" : version;
    }

    /** The life and degradation models. */
    default List<Extension<LifeModel>> models() {
        return List.of();
    }

    /** The ways to fit a model. */
    default List<Extension<Estimator>> estimators() {
        return List.of();
    }

    /** The ways to judge a test plan. */
    default List<Extension<DesignCriterion>> criteria() {
        return List.of();
    }

    /** The ways in which a stress enters a model. */
    default List<Extension<StressRelation>> relations() {
        return List.of();
    }
}

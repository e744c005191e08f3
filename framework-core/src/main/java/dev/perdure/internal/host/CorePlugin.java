package dev.perdure.internal.host;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.Plugin;
import dev.perdure.api.StressRelation;
import java.util.List;

/** The extensions that belong to no model. */
public final class CorePlugin implements Plugin {
    public static final String MAXIMUM_LIKELIHOOD = "ml";

    /** What a fit with priors gives as its estimator. */
    public static final String POSTERIOR = "posterior";

    public static final String QUANTILE = "quantile";
    public static final String CATEGORY = "category";
    public static final String DIRECT = "direct";
    /** The share of the B10 life, which a plan is about unless it says otherwise. */
    public static final double USUAL_SHARE = 0.1;

    @Override
    public String name() {
        return "core";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<Estimator>> estimators() {
        return List.of(Extension.of(
                MAXIMUM_LIKELIHOOD,
                "Maximum likelihood by guarded Newton steps; the default",
                problem -> problem.maximise()));
    }

    @Override
    public List<Extension<StressRelation>> relations() {
        return List.of(
                Extension.of(
                        "arrhenius",
                        "1 / (k x kelvin); the coefficient is the activation energy in eV",
                        Relation.ARRHENIUS),
                Extension.of("eyring", "Arrhenius, with life also divided by kelvin", Relation.EYRING),
                Extension.of("power", "ln s: the inverse power law", Relation.POWER),
                Extension.of("linear", "s itself: life is exponential in the stress", Relation.LINEAR),
                Extension.of("reciprocal", "1 / s", Relation.RECIPROCAL),
                Extension.of("logit", "ln(s / (1 - s)), for relative humidity", Relation.LOGIT),
                Extension.of(CATEGORY, "An effect for each level but the first in sorted order", Relation.CATEGORY),
                BoxCox.extension(),
                Extension.<StressRelation>of(
                                DIRECT,
                                "No term: the model, or another stress's relation, reads the value itself",
                                Relation.DIRECT)
                        .yielding());
    }

    /** Whether it is that of a stress that has no relation of its own. */
    public static boolean isDirect(StressRelation relation) {
        return relation == Relation.DIRECT;
    }

    @Override
    public List<Extension<DesignCriterion>> criteria() {
        return Criteria.all();
    }
}

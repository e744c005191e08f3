package dev.perdure.internal.shared;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.curve.Curve;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.curve.HistoryCurves;
import dev.perdure.internal.fit.Estimability;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Model;
import dev.perdure.study.Profile;
import dev.perdure.study.Stress;
import java.util.List;

/** The names and refusals that belong to the engine itself. */
public final class BuiltIn {
    public static final String MAXIMUM_LIKELIHOOD = CorePlugin.MAXIMUM_LIKELIHOOD;
    public static final String QUANTILE = CorePlugin.QUANTILE;
    public static final String CATEGORY = CorePlugin.CATEGORY;

    public static final String SITE = Regression.SITE;

    private BuiltIn() {}

    /** Whether a stress has no relation of its own. */
    public static boolean isDirect(Stress stress) {
        return List.of(CorePlugin.DIRECT, "core:" + CorePlugin.DIRECT)
                .contains(stress.relation().name());
    }

    /** One of a profile's stresses against time. */
    public static Curve line(Profile profile, String stress, double end) {
        return HistoryCurves.line(profile, stress, end);
    }

    /** A model's own, and then those of the random effects that it has in a study. */
    public static List<Parameter> parameters(LifeModel model, Model study) {
        return Assembly.parameters(model, study);
    }

    public static Notice failureAtZero(String model) {
        return Estimability.failureAtZero(model);
    }
}

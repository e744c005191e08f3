package dev.perdure.internal.shared;

import dev.perdure.api.Notice;
import dev.perdure.curve.Curve;
import dev.perdure.internal.curve.HistoryCurves;
import dev.perdure.internal.fit.Suitability;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Profile;

/** The names and refusals that belong to the engine itself. */
public final class BuiltIn {
    public static final String MAXIMUM_LIKELIHOOD = CorePlugin.MAXIMUM_LIKELIHOOD;
    public static final String QUANTILE = CorePlugin.QUANTILE;
    public static final String CATEGORY = CorePlugin.CATEGORY;
    public static final String SITE = Regression.SITE;

    private BuiltIn() {}

    /** One of a profile's stresses against time. */
    public static Curve line(Profile profile, String stress, double end) {
        return HistoryCurves.line(profile, stress, end);
    }

    public static Notice failureAtZero(String model) {
        return Suitability.failureAtZero(model);
    }
}

package dev.perdure.internal.regression;

import dev.perdure.api.Notice;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.exposure.StressHistory;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A profile's steps in the terms of a regression, with the stresses that it leaves out taken from a condition. */
final class ProfileSteps implements StressHistory.Steps {
    private final Regression regression;
    private final AgeingRate pace;
    private final @Nullable Profile profile;
    private final double[] own;
    private final int[] factors;

    /** Without a profile, the condition is the one step. */
    ProfileSteps(Regression regression, AgeingRate pace, @Nullable Profile profile, double[] codes) {
        this.regression = regression;
        this.pace = pace;
        this.profile = profile;
        this.own = Arrays.copyOf(codes, regression.factors().size() + 1);
        this.factors = profile == null ? new int[0] : factorsOf(regression, profile);
    }

    /** The factor of each stress that a profile sets. */
    static int[] factorsOf(Regression regression, Profile profile) {
        int[] factors = new int[profile.stresses().size()];
        List<String> names = regression.variableNames();
        for (int s = 0; s < factors.length; s++) {
            String name = profile.stresses().get(s);
            factors[s] = names.indexOf(name);
            if (factors[s] < 0) {
                regression.conditions().checkVariables(List.of(name), "profiles");
            }
            int factor = factors[s];
            if (regression.covariates().stream().anyMatch(read -> read.place() == factor)) {
                Combinations.check(Feature.PROFILES, Set.of(Feature.CHANGING_COVARIATE), regression.name(), name);
            }
            if (factors[s] >= regression.factors().size()
                    || regression.factors().get(factors[s]).isCategory()) {
                throw Notice.of(
                                "bad-profile",
                                "The profile '" + profile + "' sets '" + name
                                        + "', and only a number can change with time.")
                        .about("profiles")
                        .mend("Give it as a column, or as 0 and 1 under the relation 'linear'.")
                        .badInput();
            }
        }
        return factors;
    }

    StressHistory course() {
        StressHistory course = new StressHistory(this, pace.slopes(), profile != null && profile.repeats());
        if (!course.isEverStressed()) {
            throw Notice.of(
                            "bad-profile",
                            "The profile '" + profile + "' has a stress of 0 throughout, so nothing ages under it.")
                    .about("profiles")
                    .badInput();
        }
        return course;
    }

    @Override
    public int count() {
        return profile == null ? 1 : profile.steps();
    }

    @Override
    public double length(int step) {
        return profile == null ? 1 : profile.length(step);
    }

    @Override
    public boolean isRamp(int step) {
        for (int s = 0; profile != null && s < factors.length; s++) {
            if (profile.value(step, s, 0) != profile.value(step, s, 1)) {
                return true;
            }
        }
        return false;
    }

    double[] codes(int step, double share) {
        double[] codes = own.clone();
        for (int s = 0; profile != null && s < factors.length; s++) {
            codes[factors[s]] = profile.value(step, s, share);
        }
        return codes;
    }

    @Override
    public boolean terms(int step, double share, double[] into) {
        double[] codes = codes(step, share);
        int slopes = pace.slopes();
        double sum = 0;
        for (int j = 0; j < slopes; j++) {
            into[j] = regression.term(regression.intercept(pace.clock.parameter()) + 1 + j, codes);
            sum += into[j];
        }
        into[slopes] = 0;
        for (int f = 0; f < codes.length - 1; f++) {
            into[slopes] += regression.offset(pace.clock.parameter(), f, codes[f]);
        }
        if (Double.isFinite(sum + into[slopes])) {
            return true;
        }
        // A law such as the power law has no term at 0, where life is endless.
        for (int f = 0; f < codes.length - 1; f++) {
            Factor factor = regression.factors().get(f);
            if (!factor.isCategory()
                    && !Double.isFinite(factor.term(codes[f]))
                    && (codes[f] != 0 || factor.isTemperature() || profile == null)) {
                throw Notice.of(
                                "bad-stress",
                                "'" + factor.name() + "' is " + Digits.exact(codes[f])
                                        + (profile == null
                                                ? "."
                                                : " in step " + (step + 1) + " of the profile '" + profile + "'."))
                        .about(profile == null ? "stresses" : "profiles")
                        .mend(factor.requirement())
                        .badInput();
            }
        }
        return false;
    }
}

package dev.perdure.internal.regression;

import dev.perdure.internal.law.NormalEffects;
import java.util.random.RandomGenerator;

/** The coefficients of groups that are drawn from the population. */
public final class GroupDraws {
    private GroupDraws() {}

    /** With a new group's effects in the intercepts. Without random effects it draws nothing. */
    public static double[] next(Regression regression, double[] coefficients, RandomGenerator random) {
        NormalEffects spreads = regression.spreads().orElse(null);
        if (spreads == null) {
            return coefficients;
        }
        NormalEffects.Mixing mixing = spreads.mixing(coefficients, 0);
        double outer = random.nextGaussian();
        double inner = random.nextGaussian();
        double[] own = coefficients.clone();
        for (int effect = 0; effect < spreads.count(); effect++) {
            own[regression.intercept(spreads.affected(effect))] += mixing.effect(effect, outer, inner);
        }
        return own;
    }
}

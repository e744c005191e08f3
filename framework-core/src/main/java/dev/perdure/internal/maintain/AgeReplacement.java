package dev.perdure.internal.maintain;

import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.RestrictedMean;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.maintain.Costs;

/** Barlow and Proschan's policy: a unit is replaced at failure or at the planned age. One that is past failure from new is never put in. */
record AgeReplacement(Law law) implements RenewalCycle {
    /** A change that so few units live to see saves no more than this share. */
    private static final double FEWEST_LEFT = 1e-7;

    private double logSurvival(double age) {
        return age > 0 ? law.logSurvival(age) - law.logSurvival(0) : 0;
    }

    @Override
    public double failures(double age) {
        return -Math.expm1(logSurvival(age));
    }

    @Override
    public double length(double from, double to) {
        return Math.exp(logSurvival(from)) * RestrictedMean.of(law, from, to);
    }

    @Override
    public double hazard(double age) {
        return Math.exp(law.logDensity(age) - law.logSurvival(age));
    }

    @Override
    public double extra(Costs costs) {
        return costs.failure() - costs.planned();
    }

    @Override
    public double unplannedRate() {
        return 1 / (law.model().plainTime() ? length(0, 2 * latest()) : law.mean() / Math.exp(law.logSurvival(0)));
    }

    @Override
    public double ageAt(double share) {
        double fromNew = -Math.expm1(law.logSurvival(0));
        return law.quantile(fromNew + share * (law.everFailing() - fromNew));
    }

    @Override
    public double latest() {
        return Math.min(ageAt(1 - FEWEST_LEFT), Tolerances.HUGE);
    }
}

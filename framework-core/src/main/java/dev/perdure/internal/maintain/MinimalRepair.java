package dev.perdure.internal.maintain;

import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.maintain.Costs;
import java.util.function.ToDoubleFunction;

/**
 * Barlow and Hunter's policy: a repair leaves a system as it was, and only an overhaul renews it.
 *
 * @param watched the greatest age in the log
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changes.
record MinimalRepair(Regression regression, LinearPredictor place, double[] coefficients, double watched)
        implements RenewalCycle {
    /** In multiples of that age. */
    private static final double REACH = 1e3;

    /** A rate that changes less over ten times the age has settled. */
    private static final double SETTLED = 1e-3;

    /** Systems that differ stay in service, so their rates are averaged, and not their survival. */
    private double averaged(ToDoubleFunction<Law> function) {
        return regression
                .population()
                .mean(regression.layout(), coefficients, own -> function.applyAsDouble(place.unitLaw(own)));
    }

    @Override
    public double failures(double age) {
        return averaged(law -> law.logSurvival(0) - law.logSurvival(age));
    }

    @Override
    public double length(double from, double to) {
        return to - from;
    }

    @Override
    public double hazard(double age) {
        return averaged(law -> Math.exp(law.logDensity(age) - law.logSurvival(age)));
    }

    @Override
    public double extra(Costs costs) {
        return costs.failure();
    }

    @Override
    public double unplannedRate() {
        double late = failures(10 * latest()) / (10 * latest());
        double rise = Math.log(late * latest() / failures(latest()));
        if (Math.abs(rise) < SETTLED) {
            return late;
        }
        return rise < 0 ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double ageAt(double share) {
        return watched * share;
    }

    @Override
    public double latest() {
        return REACH * watched;
    }
}

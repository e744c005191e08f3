package dev.perdure.internal.maintain;

import dev.perdure.internal.repairs.NhppMean;
import dev.perdure.maintain.Costs;

/**
 * Barlow and Hunter's policy: a repair leaves a system as it was, and only an overhaul renews it.
 *
 * @param watched the greatest age in the log
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and never changes.
record MinimalRepair(NhppMean means, double[] coefficients, double watched) implements RenewalCycle {
    /** In multiples of that age. */
    private static final double REACH = 1e3;

    /** A rate that changes less over ten times the age has settled. */
    private static final double SETTLED = 1e-3;

    @Override
    public double failures(double age) {
        return means.count(coefficients, 0, age);
    }

    @Override
    public double length(double from, double to) {
        return to - from;
    }

    @Override
    public double hazard(double age) {
        return means.rate(coefficients, age);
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

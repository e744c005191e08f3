package dev.perdure.internal.maintain;

import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.maintain.Costs;
import java.util.function.DoubleUnaryOperator;

/** The long-run cost for each unit of time, by the renewal reward theorem, against the planned age. */
final class CostRate {
    /** A mixture can give the cost several dips, so all ages are looked at before one is refined. */
    private static final int LOOKS = 64;

    /** At the best age, about planned/failure of the units have failed. The search starts at this part of that. */
    private static final double EARLIEST = 1e-3;

    /** A smaller share saved is rounding. */
    private static final double NO_SAVING = 1e-7;

    private final RenewalCycle cycle;
    private final Costs costs;

    CostRate(RenewalCycle cycle, Costs costs) {
        this.cycle = cycle;
        this.costs = costs;
    }

    private double perCycle(double age) {
        return costs.planned() + cycle.extra(costs) * cycle.failures(age);
    }

    double at(double age) {
        return Double.isInfinite(age) ? costs.failure() * cycle.unplannedRate() : perCycle(age) / cycle.length(0, age);
    }

    /** What waiting a moment longer costs, over the rate so far: above 1 where the cost is rising. */
    double marginal(double age) {
        return cycle.extra(costs) * cycle.hazard(age) / at(age);
    }

    /** The failure rate at an age over its mean up to then. */
    double trend(double age) {
        return cycle.hazard(age) * cycle.length(0, age) / cycle.failures(age);
    }

    /** Infinite where never is best. */
    double best() {
        double from = Math.log(cycle.ageAt(EARLIEST * Math.min(1, costs.planned() / costs.failure())));
        double step = (Math.log(cycle.latest()) - from) / LOOKS;
        double least = Double.POSITIVE_INFINITY;
        int best = LOOKS;
        double length = 0;
        for (int look = 0; look <= LOOKS && Double.isFinite(step); look++) {
            double age = Math.exp(from + look * step);
            length += cycle.length(look == 0 ? 0 : Math.exp(from + (look - 1) * step), age);
            double rate = perCycle(age) / length;
            if (rate < least) {
                least = rate;
                best = look;
            }
        }
        double age = best == LOOKS ? Double.POSITIVE_INFINITY : Math.exp(refined(from + best * step, step));
        double without = at(Double.POSITIVE_INFINITY);
        return at(age) < (1 - NO_SAVING) * without ? age : Double.POSITIVE_INFINITY;
    }

    private double refined(double logAge, double step) {
        DoubleUnaryOperator slope = y -> Tolerances.capped(Math.log(marginal(Math.exp(y))));
        double side = slope.applyAsDouble(logAge) > 0 ? logAge - step : logAge + step;
        return slope.applyAsDouble(side) * slope.applyAsDouble(logAge) < 0
                ? Roots.between(slope, Math.min(side, logAge), Math.max(side, logAge), Roots.FULL_PRECISION)
                : logAge;
    }

    /** The age on one side of the best at which the cost is so many times the least; infinite if it never is. */
    double whereCosts(double times, double best, int side) {
        double rate = times * at(best);
        if (side > 0 && !(at(Double.POSITIVE_INFINITY) > rate)) {
            return Double.POSITIVE_INFINITY;
        }
        double away = Roots.rising(
                y -> at(best * Math.exp(side * Math.max(0, y))) / rate - 1,
                0,
                0.1,
                Tolerances.LOG_HUGE,
                Tolerances.FINE_ROOT);
        return best * Math.exp(side * away);
    }
}

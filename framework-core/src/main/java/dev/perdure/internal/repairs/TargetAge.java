package dev.perdure.internal.repairs;

import dev.perdure.api.Link;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.PositiveQuantity;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;

/** The age at which the time between failures gets to a target. Its bounds are where those of that time do. */
final class TargetAge {
    /** Ages are tried up to so many times today's, and down to that part of it. */
    private static final double REACH = 1e6;
    /** On log age: the step over which the time between failures is seen to fall, and the first of a search. */
    private static final double STEP = 0.1;
    /** A smaller fall, on the logarithmic scale, is rounding. */
    private static final double NO_FALL = 1e-9;

    /** Whether it is on its way down, from above the target. Otherwise it is to rise there. */
    final boolean isFalling;

    private final Estimates estimates;
    private final NhppMean means;
    private final double today;
    private final double target;

    TargetAge(Estimates estimates, NhppMean means, double today, double target) {
        this.estimates = estimates;
        this.means = means;
        this.today = today;
        this.target = target;
        double now = means.rate(estimates.coefficients, today);
        this.isFalling = Math.min(now, means.rate(estimates.coefficients, today / REACH)) * target < 1
                && Math.log(means.rate(estimates.coefficients, today * Math.exp(STEP)) / now) > NO_FALL;
    }

    /** Above 1 once the target is passed. */
    private double progress(double[] coefficients, double age) {
        double ratio = target * means.rate(coefficients, Linear.clamp(age, today / REACH, today * REACH));
        return isFalling ? ratio : 1 / ratio;
    }

    /** Infinite if it never gets there, and 0 if it always was. */
    double at(double[] coefficients) {
        return today
                * Math.exp(Roots.rising(
                        y -> Tolerances.capped(Math.log(progress(coefficients, today * Math.exp(y)))),
                        0,
                        STEP,
                        Math.log(REACH),
                        Tolerances.FINE_ROOT));
    }

    Quantity quantity() {
        return PositiveQuantity.of(estimates, this::at)
                .withInverse(
                        new Quantity.Inverse(0.5, this::reachedBy, at -> Math.log(today), Double.POSITIVE_INFINITY));
    }

    /** As a share that passes one half, so that bounds take it for a probability. No system is there before it is new. */
    private Quantity reachedBy(double age) {
        Quantity odds = PositiveQuantity.of(estimates, at -> age > Tolerances.TINY ? progress(at, age) : 0);
        return new Quantity(odds::value, odds::gradient, Link.LOGIT::invert);
    }
}

package dev.perdure.internal.demonstrate;

import dev.perdure.api.Link;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.shared.text.Ceilings;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * The operating characteristic of a single sampling plan: the binomial chance of passing with so many failures at
 * most, and its inverses.
 */
final class OperatingCharacteristic {
    /** A risk that is met exactly, such as 0.1² against 1 − 0.99, must not cost a unit to rounding. */
    private static final double ROUNDING = 1e-12;
    /** The exponential of a little more overflows. */
    private static final double MOST_LOG_ODDS = 700;

    private OperatingCharacteristic() {}

    /** Where each unit fails with that chance. */
    static double chance(long failures, long units, double failing) {
        return units <= failures
                ? 1
                : RegularizedBeta.complement(failing, (double) failures + 1, (double) (units - failures));
    }

    /** The fewest units that pass no more often than the risk; 0 if that is beyond counting. */
    static long units(long failures, double failing, double risk) {
        long tooFew = failures;
        long enough = failures + 1;
        double most = risk * (1 + ROUNDING);
        for (; !(chance(failures, enough, failing) <= most); enough *= 2) {
            if (enough > Ceilings.COUNTED_UNITS) {
                return 0;
            }
            tooFew = enough;
        }
        while (enough - tooFew > 1) {
            long middle = (enough + tooFew) / 2;
            if (chance(failures, middle, failing) <= most) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return enough;
    }

    /** The chance of failing at which the units pass that often. */
    static double failing(long failures, long units, double passing) {
        return Link.LOGIT.invert(Roots.rising(
                odds -> passing - chance(failures, units, Link.LOGIT.invert(odds)),
                0,
                1,
                MOST_LOG_ODDS,
                Roots.FULL_PRECISION));
    }
}

package dev.perdure.internal.demonstrate;

import dev.perdure.api.Link;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.shared.text.Ceilings;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The operating characteristic of a single sampling plan: the chance of passing with so many failures at most, and its inverses. What
 * a product does on test is one number, the mean failures of a unit.
 */
enum OperatingCharacteristic {
    /** A unit fails once at most, so its mean is its chance of failing. */
    BINOMIAL(Link.LOGIT) {
        @Override
        double chance(long failures, long units, double failing) {
            return units <= failures
                    ? 1
                    : RegularizedBeta.complement(failing, (double) failures + 1, (double) (units - failures));
        }

        @Override
        double failing(Law onTest, double duration) {
            return onTest.cdf(duration);
        }

        @Override
        double duration(Law onTest, double failing) {
            return onTest.quantile(failing);
        }

        @Override
        double product(OneParameterFamily family, double failing, double duration) {
            return family.failingTheTest(failing, duration);
        }
    },
    /** Units of a constant rate are replaced, which gives the χ² rule for the total time on test. */
    POISSON(Link.LOG) {
        @Override
        double chance(long failures, long units, double failing) {
            return RegularizedGamma.Q.value((double) failures + 1, (double) units * failing);
        }

        @Override
        double failing(Law onTest, double duration) {
            return duration / onTest.mean();
        }

        @Override
        double duration(Law onTest, double failing) {
            return failing * onTest.mean();
        }

        @Override
        double product(OneParameterFamily family, double failing, double duration) {
            return family.failingTheTest(-Math.expm1(-1), duration / failing);
        }
    };

    /** A risk that is met exactly, such as 0.1² against 1 − 0.99, must not cost a unit to rounding. */
    private static final double ROUNDING = 1e-12;

    private final Link link;

    OperatingCharacteristic(Link link) {
        this.link = link;
    }

    abstract double chance(long failures, long units, double failing);

    abstract double failing(Law onTest, double duration);

    abstract double duration(Law onTest, double failing);

    /** The one whose units do so in a test of that duration. */
    abstract double product(OneParameterFamily family, double failing, double duration);

    /** The fewest units that pass no more often than the risk; 0 if that is beyond counting. */
    long units(long failures, double failing, double risk) {
        long tooFew = 0;
        long enough = 1;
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

    /** The mean failures of a unit at which the units pass that often. */
    double failing(long failures, long units, double passing) {
        return link.invert(Roots.rising(
                y -> passing - chance(failures, units, link.invert(y)),
                0,
                1,
                Tolerances.LOG_HUGE,
                Roots.FULL_PRECISION));
    }
}

package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.Special;

/**
 * The chance that two independent lognormal variables add up to less than a total, or to more.
 *
 * <p>In the plane of their standard normal values, that is the mass on one side of a curve. The curve is cut at the corner where its
 * slope is −1. Each {@link Arm} of it is then flatter than that along one of the two variables, and is integrated along that one,
 * so neither can be too narrow for the rule.
 */
final class LognormalSum {
    /** A smaller part of the total is lost in taking the other part from it. */
    private static final double LEAST_SHARE = 1e-12;

    private final Summand first;
    private final Summand second;
    private final double total;
    private final boolean slopes;

    /** Without slopes, results are quicker and have no derivatives. */
    LognormalSum(Summand first, Summand second, double total, boolean slopes) {
        this.slopes = slopes;
        this.first = first;
        this.second = second;
        this.total = total;
    }

    /** The logarithm of the chance of less than the total, or of more. */
    Jet logTail(boolean lower) {
        if (first.isConstant() || second.isConstant()) {
            Jet rest = (first.isConstant() ? first : second).median().negate().plus(total);
            if (rest.value() <= 0) {
                return Jet.constant(lower ? Double.NEGATIVE_INFINITY : 0);
            }
            return Special.logNormalCdf(
                    (first.isConstant() ? second : first).z(rest).times(lower ? 1 : -1));
        }
        // The smaller tail keeps its digits, so the larger is taken from it.
        boolean lowerIsSmaller = first.size(0) + second.size(0) > total;
        Jet smaller = new Cut(lowerIsSmaller ? Arm.Kernel.BELOW : Arm.Kernel.ABOVE).logTail();
        return lower == lowerIsSmaller ? smaller : smaller.logComplement();
    }

    /** The logarithm of how fast the lower tail falls as the second variable's mean rises. */
    Jet logSlope() {
        if (!first.isConstant() && !second.isConstant()) {
            return new Cut(Arm.Kernel.DENSITY).logAlongCurve().minus(second.logSd());
        }
        Summand random = first.isConstant() ? second : first;
        Jet rest = (first.isConstant() ? first : second).median().negate().plus(total);
        if (rest.value() <= 0) {
            return Jet.constant(Double.NEGATIVE_INFINITY);
        }
        Jet density = Special.logNormalDensity(random.z(rest)).minus(random.logSd());
        return first.isConstant() ? density : density.plus(second.mean()).minus(rest.log());
    }

    /** The two arms. The corner stays where it is while the parameters move, and what that leaves out is added to the derivatives. */
    private final class Cut {
        private final Arm.Kernel kernel;
        private final Arm one;
        private final Arm other;

        /** The logarithm of the greatest height, by which all is scaled. */
        private final double top;

        Cut(Arm.Kernel kernel) {
            this.kernel = kernel;
            this.one = new Arm(first, second, total, kernel, false);
            this.other = new Arm(second, first, total, kernel, kernel == Arm.Kernel.DENSITY);
            double nearest = Math.min(one.nearestKnown(), other.nearestKnown());
            this.top = -Math.min(one.divide(nearest), other.divide(nearest)) / 2;
        }

        /** How far the curve has moved off the corner along the second variable: 0, with its derivatives. */
        private Jet offCorner() {
            Jet z = second.z(first.size(Jet.constant(one.corner)).negate().plus(total));
            return z.minus(z.value());
        }

        /** Over the greatest height. */
        private double densityAtCorner() {
            return Math.exp(-(one.corner * one.corner + other.corner * other.corner) / 2 - top) / (2 * Math.PI);
        }

        private boolean cornerCounts() {
            return slopes
                    && densityAtCorner() > Math.exp(-Arm.NEGLIGIBLE / 2)
                    && second.size(other.corner) > LEAST_SHARE * total;
        }

        /** Below the curve, both arms hold the quadrant under the corner. Above it, neither holds the one beyond. */
        Jet logTail() {
            double side = kernel == Arm.Kernel.BELOW ? 1 : -1;
            double quadrant = Special.logNormalCdf(Jet.constant(side * one.corner))
                            .value()
                    + Special.logNormalCdf(Jet.constant(side * other.corner)).value();
            Jet sum =
                    one.integral(top, slopes).plus(other.integral(top, slopes)).minus(side * Math.exp(quadrant - top));
            if (cornerCounts()) {
                // The triangle between the corner and the curve.
                Jet gap = offCorner();
                sum = sum.plus(gap.times(gap).times(side * densityAtCorner() / 2));
            }
            return logOf(sum);
        }

        /** Of the joint density along the curve, by steps in the first variable. */
        Jet logAlongCurve() {
            Jet sum = one.integral(top, slopes).plus(other.integral(top, slopes));
            if (cornerCounts()) {
                // The stretch between the two arms, for which the midpoint rule has two derivatives right.
                Jet gap = offCorner();
                Jet middle = gap.times(0.5).plus(other.corner);
                Jet size = second.size(middle);
                Jet rest = size.negate().plus(total);
                Jet logHeight = Special.logNormalDensity(middle)
                        .plus(Special.logNormalDensity(first.z(rest)))
                        .plus(second.logSd().minus(first.logSd()));
                sum = sum.plus(gap.times(logHeight.minus(top).exp()).times(size.dividedBy(rest)));
            }
            return logOf(sum);
        }

        private Jet logOf(Jet sum) {
            return sum.value() > 0 ? sum.log().plus(top) : Jet.constant(Double.NEGATIVE_INFINITY);
        }
    }
}

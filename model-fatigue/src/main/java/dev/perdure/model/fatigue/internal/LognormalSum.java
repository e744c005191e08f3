package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Jet;
import dev.perdure.api.Special;

/**
 * The chance that two independent lognormal variables add up to less than a total, or to more.
 *
 * <p>In the plane of their standard normal values, that is the mass on one side of a curve. Unless it is nearly straight, it is cut at the corner where its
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

    private static Derivatives of(Jet jet) {
        Derivatives out = new Derivatives(Summand.VARIABLES);
        out.set(jet);
        return out;
    }

    /** What the constant one leaves of the total. */
    private Jet rest() {
        Summand constant = first.isConstant() ? first : second;
        return constant.size(0) == 0
                ? Jet.constant(total)
                : constant.meanJet().exp().negate().plus(total);
    }

    /** The logarithm of the chance of less than the total, or of more. */
    Derivatives logTail(boolean lower) {
        if (first.isConstant() || second.isConstant()) {
            if (!(rest().value() > 0)) {
                return of(Jet.constant(Math.log(lower ? 0 : 1)));
            }
            return of(Special.logNormalCdf(
                    (first.isConstant() ? second : first).z(rest()).times(lower ? 1 : -1)));
        }
        // The smaller tail keeps its digits, so the larger is taken from it.
        boolean lowerIsSmaller = first.size(0) + second.size(0) > total;
        Derivatives tail = logIntegral(lowerIsSmaller ? CurveIntegral.Kernel.BELOW : CurveIntegral.Kernel.ABOVE, true);
        if (lower != lowerIsSmaller) {
            tail.logComplement();
        }
        return tail;
    }

    /** The logarithm of how fast the lower tail falls as the second variable's mean rises. */
    Derivatives logSlope() {
        if (!first.isConstant() && !second.isConstant()) {
            Derivatives slope = logIntegral(CurveIntegral.Kernel.DENSITY, true);
            slope.add(of(second.logSdJet()), -1);
            return slope;
        }
        Jet rest = rest();
        if (rest.value() <= 0) {
            return of(Jet.constant(Double.NEGATIVE_INFINITY));
        }
        Summand random = first.isConstant() ? second : first;
        Jet density = Special.logNormalDensity(random.z(rest)).minus(random.logSdJet());
        return of(first.isConstant() ? density : density.plus(second.meanJet()).minus(rest.log()));
    }

    /** A density is by steps in the first variable, whichever it is integrated along. */
    private CurveIntegral along(boolean isFirst, CurveIntegral.Kernel kernel) {
        return isFirst
                ? new CurveIntegral(first, second, total, kernel, false, slopes)
                : new CurveIntegral(second, first, total, kernel, kernel == CurveIntegral.Kernel.DENSITY, slopes);
    }

    /** Of the integral along the curve; by the quick rule, if that may be taken and applies. */
    Derivatives logIntegral(CurveIntegral.Kernel kernel, boolean mayBeQuick) {
        Derivatives sum = new Derivatives(Summand.VARIABLES);
        StraightRule rule =
                new StraightRule(along(first.mean() + first.logSd() < second.mean() + second.logSd(), kernel));
        double top = mayBeQuick && rule.applies() ? rule.addTo(sum) : new Cut(kernel).addTo(sum);
        Derivatives log = new Derivatives(Summand.VARIABLES);
        log.set(sum.value() > 0 ? Math.log(sum.value()) + top : Double.NEGATIVE_INFINITY);
        for (int i = 0; i < Summand.VARIABLES && slopes && sum.value() > 0; i++) {
            log.setFirst(i, sum.first(i) / sum.value());
            for (int j = 0; j <= i; j++) {
                log.setSecond(i, j, sum.second(i, j) / sum.value() - log.first(i) * log.first(j));
            }
        }
        return log;
    }

    /** The two arms. The corner stays where it is while the parameters move, and what that leaves out is added to the derivatives. */
    private final class Cut {
        private final CurveIntegral.Kernel kernel;
        private final Arm one;
        private final Arm other;

        /** The logarithm of the greatest height, by which all is scaled. */
        private final double top;

        Cut(CurveIntegral.Kernel kernel) {
            this.kernel = kernel;
            this.one = new Arm(along(true, kernel));
            this.other = new Arm(along(false, kernel));
            double nearest = Math.min(one.nearestKnown(), other.nearestKnown());
            this.top = -Math.min(one.divide(nearest), other.divide(nearest)) / 2;
        }

        /** Returns the logarithm of the scale. */
        double addTo(Derivatives sum) {
            one.addTo(sum, top);
            other.addTo(sum, top);
            double density =
                    Math.exp(-(one.corner * one.corner + other.corner * other.corner) / 2 - top) / (2 * Math.PI);
            boolean counts = slopes
                    && density > Math.exp(-CurveIntegral.NEGLIGIBLE / 2)
                    && second.size(other.corner) > LEAST_SHARE * total;
            Jet gap = counts ? offCorner() : Jet.constant(0);
            if (kernel != CurveIntegral.Kernel.DENSITY) {
                // Below the curve, both arms hold the quadrant under the corner. Above it, neither holds the one
                // beyond.
                double side = kernel == CurveIntegral.Kernel.BELOW ? 1 : -1;
                double quadrant =
                        Special.logNormalCdf(Jet.constant(side * one.corner)).value()
                                + Special.logNormalCdf(Jet.constant(side * other.corner))
                                        .value();
                // Between the corner and the curve lies a triangle.
                sum.add(of(gap.times(gap).times(density / 2).minus(Math.exp(quadrant - top))), side);
            } else if (counts) {
                sum.add(of(between(gap)), 1);
            }
            return top;
        }

        /** How far the curve has moved off the corner along the second variable: 0, with its derivatives. */
        private Jet offCorner() {
            Jet z = second.z(first.size(Jet.constant(one.corner)).negate().plus(total));
            return z.minus(z.value());
        }

        /** The density along the stretch between the two arms, for which the midpoint rule has two derivatives right. */
        private Jet between(Jet gap) {
            Jet middle = gap.times(0.5).plus(other.corner);
            Jet size = second.size(middle);
            Jet rest = size.negate().plus(total);
            Jet logHeight = Special.logNormalDensity(middle)
                    .plus(Special.logNormalDensity(first.z(rest)))
                    .plus(second.logSdJet().minus(first.logSdJet()));
            return gap.times(logHeight.minus(top).exp()).times(size.dividedBy(rest));
        }
    }
}

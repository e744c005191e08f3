package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import java.util.Optional;
import java.util.OptionalDouble;

/** One side of one quantity's profile, from a point inside the bound. Distances are in standard errors, outwards from that point. */
final class ProfileTrace {
    /** A profile that makes its whole drop within so many standard errors has a cliff. */
    private static final double CLIFF_WIDTH = 1e-3;

    /** Refinement takes fewer steps than this, unless the heights are rough, as on a ridge without an end. */
    private static final int SMOOTH_STEPS = 6;

    private final QuadraticPenalty spring;
    private final Quantity quantity;
    private final double origin;
    private final double unit;
    private final double stiffness;
    private final double highest;
    private final double target;
    private final double startExcess;
    private double[] inside;
    private double[] latest;
    private double reached;

    /** How steeply the profile falls at the latest point: the spring's pull there. */
    private double slope;

    private ProfileBranches.Start furthest;
    private double furthestPosition;

    /** The sign of z says which way to go, and its size how far the profile must drop below the highest log-likelihood. */
    ProfileTrace(
            ProfileBranches.Start start, Quantity quantity, double se, double stiffness, double highest, double z) {
        this.quantity = quantity;
        this.origin = quantity.value(start.coefficients);
        this.unit = Math.copySign(se, z);
        this.stiffness = stiffness;
        this.spring = new QuadraticPenalty(start.problem, quantity, origin, unit, stiffness);
        this.highest = highest;
        this.target = Math.abs(z);
        this.inside = start.problem.coordinates().working(start.coefficients);
        this.latest = inside;
        this.furthest = start;
        this.startExcess = root(start.logLikelihood) - target;
    }

    private double root(double logLikelihood) {
        return Math.sqrt(2 * Math.max(highest - logLikelihood, 0));
    }

    /** Empty if the walk lost its way, and infinite if the profile never drops far enough. */
    OptionalDouble run() {
        double near = 0;
        double nearExcess = startExcess;
        double stride = Math.max(0.1, -startExcess) * (1 + 1 / stiffness);
        for (int count = 0; count < 80; count++) {
            double excess = excess(near + stride, inside);
            if (Double.isNaN(excess)) {
                stride /= 4;
                if (stride < 1e-3 * (1 + near)) {
                    break;
                }
            } else if (excess >= 0) {
                return refine(near, nearExcess, near + stride, excess);
            } else {
                near += stride;
                double rise = excess - nearExcess;
                nearExcess = excess;
                inside = latest;
                if (isAtCliff()) {
                    return OptionalDouble.of(origin + unit * reached);
                }
                if (isEndless(stride > near / 4 && Math.abs(rise) < 1e-3 * -excess)) {
                    return OptionalDouble.of(unit * Double.POSITIVE_INFINITY);
                }
                stride *= rise > 0 ? Linear.clamp(-1.3 * excess / rise, 0.2, 2) : 2;
            }
        }
        return OptionalDouble.empty();
    }

    /** The furthest point inside the bound that it saw. */
    ProfileBranches.Start furthest() {
        return furthest;
    }

    /** A wall, such as an inspection time that a quantile cannot pass, stops the walk however hard the spring pulls. */
    private boolean isAtCliff() {
        // A logarithm's standard error can be so large that a thousandth of it still shows in the bound.
        double width = quantity.natural(0) == 1 ? CLIFF_WIDTH * Math.min(1, 0.01 / Math.abs(unit)) : CLIFF_WIDTH;
        return slope * width > target * target / 2;
    }

    /** Strides double on a level profile, so one that closes a thousandth of the gap leaves no hope of closing it. */
    private boolean isEndless(boolean isLevel) {
        double value = quantity.natural(origin + unit * reached);
        boolean atEndOfScale = value == quantity.natural(unit * Double.POSITIVE_INFINITY);
        return atEndOfScale || reached > 1e7 || (reached > 4 * target && isLevel);
    }

    /** False position with the Illinois rule; each step starts from the last point inside the bound. */
    private OptionalDouble refine(double nearStart, double nearValue, double farStart, double farValue) {
        double[] ends = {nearStart, farStart};
        double[] values = {nearValue, farValue};
        double excess = farValue;
        int lastSide = -1;
        for (int count = 0; count < 60 && Math.abs(excess) > (count < SMOOTH_STEPS ? 1e-7 : 1e-4); count++) {
            double anchor = ends[0] + (ends[1] - ends[0]) * values[0] / (values[0] - values[1]);
            excess = excess(anchor, Math.abs(excess) < 0.3 ? latest : inside);
            if (Double.isNaN(excess)) {
                return OptionalDouble.empty();
            }
            if (excess < 0 && isAtCliff()) {
                return OptionalDouble.of(origin + unit * reached);
            }
            int side = excess < 0 ? 0 : 1;
            ends[side] = anchor;
            values[side] = excess;
            values[1 - side] /= side == lastSide ? 2 : 1;
            lastSide = side;
            inside = side == 0 ? latest : inside;
            if (ends[1] - ends[0] < 1e-3 && Math.abs(excess) > 0.05 && count > SMOOTH_STEPS) {
                // The two ends lie on different branches.
                break;
            }
        }
        return Math.abs(excess) <= 1e-4 ? OptionalDouble.of(origin + unit * reached) : OptionalDouble.empty();
    }

    /** The root of twice the drop, less its target, where the spring comes to rest for this anchor. */
    private double excess(double anchor, double[] from) {
        Optional<QuadraticPenalty.Rest> rest = spring.rest(anchor, from);
        if (rest.isEmpty()) {
            return Double.NaN;
        }
        latest = rest.get().at;
        reached = rest.get().position;
        slope = stiffness * (anchor - reached);
        double excess = root(rest.get().logLikelihood) - target;
        if (excess < 0 && reached > furthestPosition) {
            furthestPosition = reached;
            furthest = new ProfileBranches.Start(
                    furthest.problem,
                    furthest.problem.coordinates().coefficients(latest),
                    rest.get().logLikelihood,
                    false);
        }
        return excess;
    }
}

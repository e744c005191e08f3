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

    /** The signed root is solved for to the first where the heights are smooth, and to the second otherwise. */
    private static final double SMOOTH_TOLERANCE = 1e-7;

    private static final double ROUGH_TOLERANCE = 1e-4;

    /** Enough to double a stride past any scale, and to halve a bracket down to rounding. */
    private static final int MOST_STRIDES = 80;

    private static final int MOST_REFINEMENTS = 60;

    /** The first stride is at least this. Each next one aims a little past the cut, and is within these multiples of the last. */
    private static final double LEAST_STRIDE = 0.1;

    private static final double OVERSHOOT = 1.3;
    private static final double LEAST_GROWTH = 0.2;
    private static final double MOST_GROWTH = 2;

    /** A share of a distance, or of the gap to the cut, that no number of strides makes up for. */
    private static final double NO_PROGRESS = 1e-3;

    /** So many standard errors out, a bound is none. */
    private static final double ENDLESS = 1e7;

    /** A logarithm's cliff is judged as if its standard error were no more than this, or the width would show in the bound. */
    private static final double LARGEST_LOG_UNIT = 0.01;

    /** With its root this near to the cut, the latest point is a better start than the last one inside. */
    private static final double NEAR_CUT = 0.3;

    /** A root that jumps by this within a cliff's width has changed branches. */
    private static final double JUMP = 0.05;

    private final QuadraticPenalty penalty;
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

    /** How steeply the profile falls at the latest point: the penalty's pull there. */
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
        this.penalty = new QuadraticPenalty(start.objective, quantity, origin, unit, stiffness);
        this.highest = highest;
        this.target = Math.abs(z);
        this.inside = start.objective.coordinates().working(start.coefficients);
        this.latest = inside;
        this.furthest = start;
        this.startExcess = root(start.logLikelihood) - target;
    }

    private double root(double logLikelihood) {
        return Math.sqrt(2 * Math.max(highest - logLikelihood, 0));
    }

    /** Empty if the trace lost its way, and infinite if the profile never drops far enough. */
    OptionalDouble run() {
        double near = 0;
        double nearExcess = startExcess;
        double stride = Math.max(LEAST_STRIDE, -startExcess) * (1 + 1 / stiffness);
        for (int count = 0; count < MOST_STRIDES; count++) {
            double excess = excess(near + stride, inside);
            if (Double.isNaN(excess)) {
                stride /= 4;
                if (stride < NO_PROGRESS * (1 + near)) {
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
                if (isEndless(stride > near / 4 && Math.abs(rise) < NO_PROGRESS * -excess)) {
                    return OptionalDouble.of(unit * Double.POSITIVE_INFINITY);
                }
                stride *= rise > 0 ? Linear.clamp(-OVERSHOOT * excess / rise, LEAST_GROWTH, MOST_GROWTH) : MOST_GROWTH;
            }
        }
        return OptionalDouble.empty();
    }

    /** The coefficients at which it ended. */
    double[] end() {
        return furthest.objective.coordinates().coefficients(latest);
    }

    /** The furthest point inside the bound that it saw. */
    ProfileBranches.Start furthest() {
        return furthest;
    }

    /** A wall, such as an inspection time that a quantile cannot pass, stops the trace however hard the penalty pulls. */
    private boolean isAtCliff() {

        double width =
                quantity.natural(0) == 1 ? CLIFF_WIDTH * Math.min(1, LARGEST_LOG_UNIT / Math.abs(unit)) : CLIFF_WIDTH;
        return slope * width > target * target / 2;
    }

    /** Strides double on a level profile, so one that closes a thousandth of the gap leaves no hope of closing it. */
    private boolean isEndless(boolean isLevel) {
        double value = quantity.natural(origin + unit * reached);
        boolean atEndOfScale = value == quantity.natural(unit * Double.POSITIVE_INFINITY);
        return atEndOfScale || reached > ENDLESS || (reached > 4 * target && isLevel);
    }

    /** False position with the Illinois rule; each step starts from the last point inside the bound. */
    private OptionalDouble refine(double nearStart, double nearValue, double farStart, double farValue) {
        double[] ends = {nearStart, farStart};
        double[] values = {nearValue, farValue};
        double excess = farValue;
        int lastSide = -1;
        for (int count = 0;
                count < MOST_REFINEMENTS
                        && Math.abs(excess) > (count < SMOOTH_STEPS ? SMOOTH_TOLERANCE : ROUGH_TOLERANCE);
                count++) {
            double anchor = ends[0] + (ends[1] - ends[0]) * values[0] / (values[0] - values[1]);
            excess = excess(anchor, Math.abs(excess) < NEAR_CUT ? latest : inside);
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
            if (ends[1] - ends[0] < CLIFF_WIDTH && Math.abs(excess) > JUMP && count > SMOOTH_STEPS) {

                break;
            }
        }
        return Math.abs(excess) <= ROUGH_TOLERANCE
                ? OptionalDouble.of(origin + unit * reached)
                : OptionalDouble.empty();
    }

    /** The root of twice the drop, less its target, where the penalty comes to rest for this anchor. */
    private double excess(double anchor, double[] from) {
        Optional<QuadraticPenalty.Rest> rest = penalty.rest(anchor, from);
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
                    furthest.objective,
                    furthest.objective.coordinates().coefficients(latest),
                    rest.get().logLikelihood,
                    false);
        }
        return excess;
    }
}

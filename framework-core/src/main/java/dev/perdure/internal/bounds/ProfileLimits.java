package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.fit.Coordinates;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Likelihood-ratio bounds for any quantity ψ.
 *
 * <p>The maximum of ℓ − κ(ψ − c)²/2 lies exactly on ψ's profile, whatever κ and c are. So moving the anchor c walks
 * along the profile with plain Newton steps, and no quantity needs a parameterisation of its own.
 */
final class ProfileLimits implements Limits {
    /** How near its limit, on the link scale, a parameter may start a climb. */
    private static final double NEAR_LIMIT = 7;

    /** A walk takes some tens of passes over the data; one that needs this many is lost. */
    private static final int MOST_PASSES = 1200;

    private final BoundProblem problem;
    private final Estimates estimates;
    private final AtomicInteger lost = new AtomicInteger();

    ProfileLimits(BoundProblem problem, Estimates estimates) {
        this.problem = problem;
        this.estimates = estimates;
    }

    @Override
    public double bound(Quantity quantity, double z) {
        double estimate = quantity.value(estimates.coefficients);
        double se = estimates.standardError(quantity.gradient(estimates.coefficients));
        if (!Double.isFinite(estimate + se) || se == 0 || z == 0) {
            return Double.isFinite(estimate + se) ? estimate : Double.NaN;
        }
        BoundProblem walked = problem;
        double[] nudged = Arrays.stream(estimates.coefficients)
                .map(c -> Double.isInfinite(c) ? Math.copySign(NEAR_LIMIT, c) : c)
                .toArray();
        double offLimit = quantity.value(nudged);
        if (Double.isInfinite(offLimit)) {
            // It is finite only with a parameter at its limit, so one side has no bound and the other stays at the
            // limit.
            if (offLimit * z > 0) {
                return Double.NaN;
            }
            for (int parameter : estimates.atLimit()) {
                walked = walked.fix(parameter, problem.linkedLimit(parameter));
            }
        }
        // A stiffer spring is needed only where the profile bends upwards more than the spring bends down.
        for (double stiffness = 8; stiffness < 1e3; stiffness *= 60) {
            OptionalDouble bound = new Walk(walked, quantity, estimate, se, stiffness, z).run();
            if (bound.isPresent()) {
                return bound.getAsDouble();
            }
        }
        lost.incrementAndGet();
        return Double.NaN;
    }

    @Override
    public List<Warning> warnings() {
        return lost.get() == 0
                ? List.of()
                : List.of(Warning.of(Notice.of(
                                "bound-not-found",
                                "The search failed for " + Words.count(lost.get(), "likelihood bound")
                                        + ", so an empty bound here may not mean that there is none.")
                        .about("intervals")));
    }

    /** One side of one quantity's profile. Distances are in standard errors, outwards from the estimate. */
    private final class Walk {
        private final Quantity quantity;
        private final double estimate;
        private final double unit;
        private final double stiffness;
        private final double target;
        private final BoundProblem walked;
        private final Coordinates coordinates;
        private double[] inside;
        private double[] latest;
        private double reached;
        private int passes;

        Walk(BoundProblem walked, Quantity quantity, double estimate, double se, double stiffness, double z) {
            this.walked = walked;
            this.coordinates = walked.coordinates();
            this.inside = coordinates.working(estimates.coefficients);
            this.latest = inside;
            this.quantity = quantity;
            this.estimate = estimate;
            this.unit = Math.copySign(se, z);
            this.stiffness = stiffness;
            this.target = Math.abs(z);
        }

        /** Empty if the walk lost its way, and NaN if the profile never drops far enough. */
        OptionalDouble run() {
            double near = 0;
            double nearExcess = -target;
            double stride = target * (1 + 1 / stiffness);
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
                    if (isEndless(stride > near / 4 && Math.abs(rise) < 1e-3 * -excess)) {
                        return OptionalDouble.of(Double.NaN);
                    }
                    stride *= rise > 0 ? Linear.clamp(-1.3 * excess / rise, 0.2, 2) : 2;
                }
            }
            return OptionalDouble.empty();
        }

        /** Strides double on a level profile, so one that closes a thousandth of the gap leaves no hope of closing it. */
        private boolean isEndless(boolean isLevel) {
            double value = quantity.natural(estimate + unit * reached);
            boolean atEndOfScale = value == quantity.natural(unit * Double.POSITIVE_INFINITY);
            return atEndOfScale || reached > 1e7 || (reached > 4 * target && isLevel);
        }

        /** False position with the Illinois rule; each step starts from the last point inside the bound. */
        private OptionalDouble refine(double nearStart, double nearValue, double farStart, double farValue) {
            double[] ends = {nearStart, farStart};
            double[] values = {nearValue, farValue};
            double excess = farValue;
            int lastSide = -1;
            for (int count = 0; count < 60 && Math.abs(excess) > 1e-7; count++) {
                double anchor = ends[0] + (ends[1] - ends[0]) * values[0] / (values[0] - values[1]);
                excess = excess(anchor, Math.abs(excess) < 0.3 ? latest : inside);
                if (Double.isNaN(excess)) {
                    return OptionalDouble.empty();
                }
                int side = excess < 0 ? 0 : 1;
                ends[side] = anchor;
                values[side] = excess;
                values[1 - side] /= side == lastSide ? 2 : 1;
                lastSide = side;
                inside = side == 0 ? latest : inside;
            }
            return Math.abs(excess) < 1e-4 ? OptionalDouble.of(estimate + unit * reached) : OptionalDouble.empty();
        }

        /** The root of twice the drop, less its target, where the spring comes to rest for this anchor. */
        private double excess(double anchor, double[] from) {
            Climb climb = Newton.climb(at -> pulled(at, anchor), coordinates.logarithmic(), offLimits(from));
            if (passes > MOST_PASSES || (!climb.isPeak() && climb.end != Climb.End.PLATEAU)) {
                return Double.NaN;
            }
            latest = climb.at;
            reached = (quantity.value(coordinates.coefficients(climb.at)) - estimate) / unit;
            double drop =
                    estimates.logLikelihood - climb.value - stiffness / 2 * (reached - anchor) * (reached - anchor);
            return Math.sqrt(2 * Math.max(drop, 0)) - target;
        }

        private double[] offLimits(double[] from) {
            double[] start = from.clone();
            for (int parameter : walked.limited()) {
                for (int i = 0; i < start.length; i++) {
                    double sign = Math.signum(problem.linkedLimit(parameter));
                    if (coordinates.coefficient(i) == problem.intercept(parameter) && start[i] * sign > NEAR_LIMIT) {
                        start[i] = sign * NEAR_LIMIT;
                    }
                }
            }
            return start;
        }

        private Quadratic pulled(double[] at, double anchor) {
            if (passes++ > MOST_PASSES) {
                return new Quadratic(Double.NaN, at, new double[0][]);
            }
            Quadratic sum = walked.evaluate(at);
            if (!sum.isFinite()) {
                return sum;
            }
            double stretch = (quantity.value(coordinates.coefficients(at)) - estimate) / unit - anchor;
            double[] slope = slope(at);
            sum.value -= stiffness / 2 * stretch * stretch;
            Linear.add(sum.gradient, -stiffness * stretch, slope);
            Linear.addOuter(sum.curvature, stiffness, slope);
            double step = 1e-6;
            for (int i = 0; i < at.length && !quantity.isLinear(); i++) {
                double[] bend = Linear.plus(slope(Linear.plus(at, step, Linear.axis(at.length, i))), -1, slope);
                for (int j = 0; j < at.length; j++) {
                    double half = stiffness * stretch * bend[j] / step / 2;
                    sum.curvature[i][j] += half;
                    sum.curvature[j][i] += half;
                }
            }
            return sum;
        }

        private double[] slope(double[] at) {
            return Linear.scaled(coordinates.gradient(quantity.gradient(coordinates.coefficients(at))), 1 / unit);
        }
    }
}

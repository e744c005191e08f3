package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A likelihood bound by Newton's method on its two conditions, after Venzon and Moolgavkar: the log-likelihood is at its cut,
 * and its gradient is parallel to the quantity's. That takes a handful of passes where the likelihood is near to
 * quadratic. Anywhere else it gives up, and a {@link ProfileTrace} finds the bound.
 */
final class VenzonMoolgavkar {
    private static final int MOST_STEPS = 12;
    /** Added along the quantity's gradient, where the profile may bend upwards. It changes no step. */
    private static final double STIFFNESS = QuadraticPenalty.SOFT;

    /** In working units: a longer step leaves where any quadratic holds, and the last must be a short one. */
    private static final double LONGEST_STEP = 3;

    private static final double SHORT_STEP = 1e-3;

    /** Steps that converge shrink far faster than by this factor. */
    private static final double SHRINKING = 0.7;

    /** A step's size. Below the first an older bend does as well; below the second, the step leaves an error of its square. */
    private static final double NEAR_BOUND = 0.02;

    private static final double AT_BOUND = 1e-7;

    private final Quantity quantity;
    private final QuadraticPenalty outwards;
    private final double cut;
    private double[] at;
    private double[][] bend;

    /** Lagrange's, of the cut. */
    private double multiplier;

    /** Of the last step, as a change in twice the log-likelihood. */
    private double size = Double.POSITIVE_INFINITY;

    private VenzonMoolgavkar(ProfileBranches.Start start, Quantity quantity, double origin, double unit, double cut) {
        this.quantity = quantity;
        this.cut = cut;
        this.outwards = new QuadraticPenalty(start.objective, quantity, origin, unit, STIFFNESS);
        this.at = start.objective.coordinates().working(start.coefficients);
        this.bend = new double[at.length][at.length];
    }

    /** From a maximum. The sign of z says which way, and its size how far below the highest log-likelihood the cut is. The coefficients at the bound are put under it in the map. */
    static OptionalDouble toBound(
            ProfileBranches.Start start,
            Quantity quantity,
            double se,
            double highest,
            double z,
            Map<Double, double[]> points) {
        double origin = quantity.value(start.coefficients);
        double unit = Math.copySign(se, z);
        VenzonMoolgavkar search = new VenzonMoolgavkar(start, quantity, origin, unit, highest - z * z / 2);
        double position = search.solve(start);
        if (!(position > 0 && Double.isFinite(position))) {
            return OptionalDouble.empty();
        }
        points.put(origin + unit * position, start.objective.coordinates().coefficients(search.at));
        return OptionalDouble.of(origin + unit * position);
    }

    /** The bound's distance in standard errors; NaN if it gives up. */
    private double solve(ProfileBranches.Start start) {
        for (int count = 0; count < MOST_STEPS && Double.isFinite(Linear.largest(at)); count++) {
            double last = size;
            double[] step =
                    step(count == 0 ? start.top() : start.objective.evaluate(at), count > 0 && last > NEAR_BOUND);
            if (step == null || (count > 1 && size > SHRINKING * last)) {
                break;
            }
            at = Linear.plus(at, 1, step);
            if (count > 0 && size < AT_BOUND && Linear.largest(step) < SHORT_STEP) {
                return outwards.position(at);
            }
        }
        return Double.NaN;
    }

    /** Newton's step; null where there is none that can be trusted. */
    private double @Nullable [] step(Quadratic here, boolean bendsAnew) {
        double[] slope = outwards.slope(at);
        bend = bendsAnew && !quantity.isLinear() ? outwards.bend(at, slope) : bend;
        double[][] curvature = Linear.copy(here.curvature);
        Linear.add(curvature, -multiplier, bend);
        Linear.addOuter(curvature, STIFFNESS, slope);
        Cholesky factor = here.isFinite() ? Cholesky.of(curvature) : null;
        if (factor == null) {
            return null;
        }
        double[] back = factor.solve(here.gradient);
        double[] along = factor.solve(slope);
        double reach = reach(here, back, along, cut);
        double[] step = Linear.plus(back, reach, along);
        size = Linear.dot(step, Linear.times(curvature, step));
        multiplier = reach - STIFFNESS * Linear.dot(slope, step);
        return Linear.largest(step) < LONGEST_STEP && multiplier > 0 ? step : null;
    }

    /** The t at which the quadratic falls through the cut on the line back + t × along; NaN if it does not. */
    private static double reach(Quadratic here, double[] back, double[] along, double cut) {
        double[] bent = Linear.times(here.curvature, along);
        double a = -Linear.dot(along, bent) / 2;
        double b = Linear.dot(here.gradient, along) - Linear.dot(back, bent);
        double c = here.value
                - cut
                + Linear.dot(here.gradient, back)
                - Linear.dot(back, Linear.times(here.curvature, back)) / 2;
        return 2 * c / (Math.sqrt(b * b - 4 * a * c) - b);
    }
}

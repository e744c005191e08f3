package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import java.util.OptionalDouble;

/**
 * A likelihood bound by Newton's method on its two conditions, after Venzon and Moolgavkar: the log-likelihood is at its cut,
 * and its gradient is parallel to the quantity's. That takes a handful of passes where the likelihood is near to
 * quadratic. Anywhere else it gives up, and a {@link ProfileTrace} finds the bound.
 */
final class VenzonMoolgavkar {
    private static final int MOST_STEPS = 12;
    /** Added along the quantity's gradient, where the profile may bend upwards. It changes no step. */
    private static final double STIFFNESS = 8;

    private VenzonMoolgavkar() {}

    /** From a maximum. The sign of z says which way, and its size how far below the highest log-likelihood the cut is. */
    static OptionalDouble toBound(ProfileBranches.Start start, Quantity quantity, double se, double highest, double z) {
        double[] at = start.problem.coordinates().working(start.coefficients);
        double origin = quantity.value(start.coefficients);
        QuadraticPenalty outwards =
                new QuadraticPenalty(start.problem, quantity, origin, Math.copySign(se, z), STIFFNESS);
        double[][] bend = new double[at.length][at.length];
        double pull = 0;
        double last = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(Linear.largest(at)); count++) {
            Quadratic here = count == 0 ? start.top() : start.problem.evaluate(at);
            double[] slope = outwards.slope(at);
            // Close to the bound, an older bend does as well.
            bend = count > 0 && last > 0.02 && !quantity.isLinear() ? outwards.bend(at, slope) : bend;
            double[][] curvature = Linear.copy(here.curvature);
            Linear.add(curvature, -pull, bend);
            Linear.addOuter(curvature, STIFFNESS, slope);
            Cholesky factor = here.isFinite() ? Cholesky.of(curvature) : null;
            if (factor == null) {
                break;
            }
            double[] back = factor.solve(here.gradient);
            double[] along = factor.solve(slope);
            double reach = reach(here, back, along, highest - z * z / 2);
            double[] step = Linear.plus(back, reach, along);
            double size = Linear.dot(step, Linear.times(curvature, step));
            pull = reach - STIFFNESS * Linear.dot(slope, step);
            if (!(Linear.largest(step) < 3) || !(pull > 0) || (count > 1 && size > 0.7 * last)) {
                break;
            }
            at = Linear.plus(at, 1, step);
            if (count > 0 && size < 1e-7 && Linear.largest(step) < 1e-3) {
                double position = outwards.position(at);
                return position > 0 && Double.isFinite(position)
                        ? OptionalDouble.of(origin + Math.copySign(se, z) * position)
                        : OptionalDouble.empty();
            }
            last = size;
        }
        return OptionalDouble.empty();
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

package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;

/**
 * The height of a drawn data set's profile at the value that a quantity has under the fit, by sequential quadratic programming from that
 * fit. The quantity's slope and bend there serve every draw, so a height takes two or three passes. Thread-safe.
 */
final class ConstrainedMaximum {
    private static final int MOST_STEPS = 8;
    /** In working units: a longer step leaves where any quadratic holds. */
    private static final double LONGEST_STEP = 1.5;
    /** The last step's size, as a change in twice the log-likelihood. It is still counted, and leaves a far smaller error. */
    private static final double SETTLED = 2e-4;

    private final Coordinates coordinates;
    private final QuadraticPenalty position;
    private final double[] origin;
    private final double[] firstSlope;
    private final double[][] bend;

    ConstrainedMaximum(Objective fitted, NormalApproximation estimates, Quantity quantity) {
        this.coordinates = fitted.coordinates();
        this.position = new QuadraticPenalty(
                fitted, quantity, quantity.value(estimates.coefficients), estimates.standardError(quantity), 0);
        this.origin = coordinates.working(estimates.coefficients);
        this.firstSlope = position.slope(origin);
        this.bend = quantity.isLinear() ? new double[origin.length][origin.length] : position.bend(origin, firstSlope);
    }

    /** Given the draw's objective at the fit. NaN where the steps do not settle at once, and a guarded climb is needed. */
    double height(DrawnObjective drawn, Quadratic atFit) {
        double[] at = origin;
        double multiplier = 0;
        for (int count = 0; count < MOST_STEPS; count++) {
            Quadratic here = count == 0 ? atFit : drawn.at(coordinates.coefficients(at));
            double[] slope = count == 0 ? firstSlope : position.slope(at);
            double[][] curvature = Linear.copy(here.curvature);
            Linear.add(curvature, multiplier, bend);
            // It changes no step, and makes the whole positive definite.
            Linear.addOuter(curvature, QuadraticPenalty.SOFT, slope);
            Cholesky factor = here.isFinite() ? Cholesky.of(curvature) : null;
            if (factor == null) {
                break;
            }
            double off = count == 0 ? 0 : position.position(at);
            double[] free = factor.solve(here.gradient);
            double[] along = factor.solve(slope);
            double pull = (Linear.dot(slope, free) + off) / Linear.dot(slope, along);
            double[] step = Linear.plus(free, -pull, along);
            double size = Linear.dot(step, Linear.times(curvature, step));
            if (size < SETTLED && count > 0) {
                return here.value + Linear.dot(here.gradient, step) - (size - QuadraticPenalty.SOFT * off * off) / 2;
            }
            if (!(Linear.largest(step) < LONGEST_STEP)) {
                break;
            }
            multiplier = pull - QuadraticPenalty.SOFT * off;
            at = Linear.plus(at, 1, step);
        }
        return Double.NaN;
    }
}

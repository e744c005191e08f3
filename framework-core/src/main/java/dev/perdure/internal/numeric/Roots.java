package dev.perdure.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    private Roots() {}

    /** The root between two ends at which the signs differ; NaN if the function is that on the way. */
    public static double between(DoubleUnaryOperator f, double a, double b, double tolerance) {
        // Brent's interpolation cannot use infinite values.
        boolean[] undefined = {false};
        DoubleUnaryOperator bounded = x -> {
            double value = f.applyAsDouble(x);
            // The solver would never end on NaN, and ends at once on 0.
            undefined[0] |= Double.isNaN(value);
            return Double.isNaN(value) ? 0 : Linear.clamp(value, -1e100, 1e100);
        };
        double root = new BrentSolver(2e-16, tolerance, 0).findRoot(bounded, Math.min(a, b), Math.max(a, b));
        return undefined[0] ? Double.NaN : root;
    }

    /**
     * The root of a rising function, searched outwards from a start in doubling steps. It is infinite if none lies
     * within ±reach, and NaN if the function is.
     */
    public static double rising(DoubleUnaryOperator f, double start, double step, double reach, double tolerance) {
        double value = f.applyAsDouble(start);
        if (value == 0) {
            return start;
        }
        double sign = -Math.signum(value);
        double near = start;
        for (double stride = step; !Double.isNaN(value); stride *= 2) {
            double far = Linear.clamp(near + sign * stride, -reach, reach);
            value = f.applyAsDouble(far);
            if (value * sign >= 0) {
                return between(f, near, far, tolerance);
            }
            if (Math.abs(far) >= reach) {
                return sign * Double.POSITIVE_INFINITY;
            }
            near = far;
        }
        return Double.NaN;
    }
}

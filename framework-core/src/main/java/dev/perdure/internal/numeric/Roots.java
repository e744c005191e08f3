package dev.perdure.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of functions of one variable. */
public final class Roots {
    /** A double's precision, so that the solver's relative tolerance never ends a search early. */
    private static final double LAST_DIGIT = 2e-16;
    /** Stands in for infinity. Products of three such values still fit in a double. */
    private static final double HUGE = 1e100;
    /** A gap of order 1 near its root says no more, beyond this, than which side the root is on. */
    private static final double WIDEST_GAP = 1e3;
    /** Some fifty units in the last place of a root of order 1. */
    public static final double FULL_PRECISION = 1e-14;

    /** Halving takes any span of doubles down to rounding in about 2,100 steps, and doubling crosses it in as many. */
    private static final int MOST_STRIDES = 2100;

    private static final int MOST_VALUES = 5 * MOST_STRIDES;

    private Roots() {}

    /** The root between two ends at which the signs differ; NaN if an end is not finite, or the function is NaN on the way. */
    public static double between(DoubleUnaryOperator f, double a, double b, double tolerance) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return Double.NaN;
        }
        int[] values = {0};
        // Brent's interpolation cannot use infinite values.
        boolean[] undefined = {false};
        DoubleUnaryOperator bounded = x -> {
            double value = values[0]++ < MOST_VALUES ? f.applyAsDouble(x) : Double.NaN;
            // The solver would never end on NaN, and ends at once on 0.
            undefined[0] |= Double.isNaN(value);
            return Double.isNaN(value) ? 0 : Linear.clamp(value, -HUGE, HUGE);
        };
        double root = new BrentSolver(LAST_DIGIT, tolerance, 0).findRoot(bounded, Math.min(a, b), Math.max(a, b));
        return undefined[0] ? Double.NaN : root;
    }

    /**
     * The root of a rising function, searched outwards from a start in doubling steps. It is infinite if none lies
     * within ±reach, and NaN if the function or the start is. An infinite start stands for the end of the reach.
     */
    public static double rising(DoubleUnaryOperator f, double start, double step, double reach, double tolerance) {
        double near = Double.isInfinite(start) ? Math.copySign(reach, start) : start;
        double value = Double.isNaN(near) ? near : f.applyAsDouble(near);
        if (value == 0) {
            return near;
        }
        double sign = -Math.signum(value);
        for (int count = 0; count < MOST_STRIDES && !Double.isNaN(value); count++) {
            double far = Linear.clamp(near + sign * Math.scalb(step, count), -reach, reach);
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

    /** The same from 0 and to full precision, for a gap and a variable in which 1 is a large change. */
    public static double rising(DoubleUnaryOperator gap, double reach) {
        return rising(x -> Linear.clamp(gap.applyAsDouble(x), -WIDEST_GAP, WIDEST_GAP), 0, 0.5, reach, FULL_PRECISION);
    }
}

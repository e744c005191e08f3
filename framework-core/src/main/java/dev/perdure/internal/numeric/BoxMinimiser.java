package dev.perdure.internal.numeric;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Projected quasi-Newton (BFGS) descent on the unit cube, whose variables may end exactly on a face. The library's
 * bounded search is derivative-free, and too slow for the dozens of variables of a plan.
 */
public final class BoxMinimiser {
    /** A function to minimise. */
    @FunctionalInterface
    public interface Objective {
        /** Returns the value, and fills the gradient unless that is null. */
        double evaluate(double[] at, double @Nullable [] gradient);
    }

    /** Several steps for each of a large plan's variables, which is what BFGS takes to learn their curvature. */
    private static final int MOST_STEPS = 300;
    /** Near the cube root of a double's precision, where a central difference is most exact. */
    private static final double DIFFERENCE = 1e-5;
    /** No step crosses more than half the cube, where the curvature would say nothing. */
    private static final double LONGEST_STEP = 0.5;
    /** A point this near a face is on it but for rounding. */
    private static final double ON_A_FACE = 1e-12;
    /** Ten times that, so that a step off a face is not put back on it. */
    private static final double SHORTEST_STEP = 1e-11;

    private BoxMinimiser() {}

    /** The objective with its gradient by differences. */
    public static Objective differenced(ToDoubleFunction<double[]> function) {
        return (at, gradient) -> {
            for (int i = 0; gradient != null && i < at.length; i++) {
                gradient[i] = derivative(function, at, i);
            }
            return function.applyAsDouble(at);
        };
    }

    /** By a central difference, which is one-sided at a face. */
    public static double derivative(ToDoubleFunction<double[]> function, double[] at, int index) {
        double[] above = moved(at, index, DIFFERENCE);
        double[] below = moved(at, index, -DIFFERENCE);
        return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (above[index] - below[index]);
    }

    private static double[] moved(double[] at, int index, double step) {
        double[] moved = at.clone();
        moved[index] = Linear.clamp(at[index] + step, 0, 1);
        return moved;
    }

    /** A local minimum, where a step promises less than the tolerance. */
    public static double[] minimise(Objective objective, double[] start, double tolerance) {
        double[] at = start.clone();
        double[] gradient = new double[at.length];
        double value = objective.evaluate(at, gradient);
        double[][] curvature = fresh(gradient);
        boolean justReset = true;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(value + Linear.largest(gradient)); count++) {
            double[] step = step(at, gradient, curvature);
            double[] next =
                    -Linear.dot(step, gradient) < tolerance ? null : search(objective, at, value, gradient, step);
            if (next == null) {
                // Stale curvature can hide a way down, so only a fresh look may end the search.
                if (justReset) {
                    break;
                }
                curvature = fresh(gradient);
                justReset = true;
                continue;
            }
            double[] slope = new double[at.length];
            double lower = objective.evaluate(next, slope);
            update(curvature, Linear.plus(next, -1, at), Linear.plus(slope, -1, gradient));
            boolean stalled = justReset && value - lower < tolerance;
            at = next;
            gradient = slope;
            value = lower;
            justReset = false;
            if (stalled) {
                break;
            }
        }
        return at;
    }

    /** Under this guess no variable moves by more than a fifth of the cube. */
    private static double[][] fresh(double[] gradient) {
        double[][] curvature = new double[gradient.length][gradient.length];
        for (int i = 0; i < gradient.length; i++) {
            curvature[i][i] = Math.max(2, 5 * Math.abs(gradient[i]));
        }
        return curvature;
    }

    /** Newton's step in the variables that no face holds. */
    private static double[] step(double[] at, double[] gradient, double[][] curvature) {
        boolean[] held = new boolean[at.length];
        double[] step = Linear.scaled(gradient, -1);
        for (boolean changed = true, first = true; changed; first = false) {
            changed = first;
            for (int i = 0; i < at.length; i++) {
                if (!held[i] && ((at[i] <= 0 && step[i] < 0) || (at[i] >= 1 && step[i] > 0))) {
                    held[i] = true;
                    changed = true;
                }
            }
            step = changed ? solve(held, gradient, curvature) : step;
        }
        return step;
    }

    private static double[] solve(boolean[] held, double[] gradient, double[][] curvature) {
        double[][] free = Linear.copy(curvature);
        double[] down = Linear.scaled(gradient, -1);
        for (int i = 0; i < held.length; i++) {
            if (held[i]) {
                for (double[] row : free) {
                    row[i] = 0;
                }
                free[i] = Linear.axis(held.length, i);
                down[i] = 0;
            }
        }
        Cholesky factor = Cholesky.of(free);
        return factor == null ? new double[held.length] : factor.solve(down);
    }

    private static double @Nullable [] search(
            Objective objective, double[] at, double value, double[] gradient, double[] step) {
        for (double share = Math.min(1, LONGEST_STEP / Linear.largest(step));
                share * Linear.largest(step) > SHORTEST_STEP;
                share /= 3) {
            double[] next = Linear.plus(at, share, step);
            for (int i = 0; i < next.length; i++) {
                if (next[i] < ON_A_FACE) {
                    next[i] = 0;
                } else if (next[i] > 1 - ON_A_FACE) {
                    next[i] = 1;
                }
            }
            if (objective.evaluate(next, null)
                    < value + TrustRegion.ARMIJO * Math.min(0, Linear.dot(gradient, Linear.plus(next, -1, at)))) {
                return next;
            }
        }
        return null;
    }

    /** The BFGS update with Powell's damping, which keeps the matrix positive definite. */
    private static void update(double[][] curvature, double[] step, double[] change) {
        double[] predicted = Linear.times(curvature, step);
        double expected = Linear.dot(step, predicted);
        double seen = Linear.dot(step, change);
        double trust = seen >= 0.2 * expected ? 1 : 0.8 * expected / (expected - seen);
        double[] blended = Linear.plus(Linear.scaled(change, trust), 1 - trust, predicted);
        Linear.addOuter(curvature, -1 / expected, predicted);
        Linear.addOuter(curvature, 1 / Linear.dot(step, blended), blended);
    }
}

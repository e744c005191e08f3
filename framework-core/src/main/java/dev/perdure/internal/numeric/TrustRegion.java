package dev.perdure.internal.numeric;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The steps of a climb: Newton's within a radius, Levenberg's damped ones beyond it, and a backtracking line search. */
final class TrustRegion {
    /** Armijo's usual constant: a step must gain this share of what the gradient promises. */
    static final double ARMIJO = 1e-4;

    /** Three large steps: a factor of 20 in a logarithmic coordinate's value. */
    private static final double FIRST_RADIUS = 3;
    /** After a good step the radius is at least so many times its length. */
    private static final double GROWTH = 2;
    /** A damped step may be a third of the radius, which then never grows unless the factor is above 3. */
    private static final double FAST_GROWTH = 4;
    /** One bad step costs the radius no more than three good ones win back. */
    private static final double MOST_SHRINKING = 8;

    // A failed step is cut by this factor until it is lost in the last digit.
    private static final double BACKTRACK = 0.3;
    private static final double LEAST_SHARE = 1e-15;

    /** On a quadratic a step gains half of what the gradient promises, and down an exponential wall 1 − 1/e. */
    private static final double WALL_GAIN = 0.6;
    /** A longer step must gain more than rounding could, so that it does not run out along a plain. */
    private static final double LEAST_STRETCH_GAIN = 1e-3;

    // A bent step is only a short cut: it gets three tries, and must keep a good part of its promise.
    private static final double LEAST_BENT_SHARE = 0.05;
    private static final double BENT_GAIN = 0.1;
    /** No real coordinate is this large; a step that bends past a natural value of 0 is infinite or NaN. */
    private static final double FURTHEST = 1e9;

    /** Damping starts so far below what would hold the step inside the radius if there were no curvature. */
    private static final double LIGHT_DAMPING = 256;
    // It stays well inside the range of a double.
    private static final double MOST_DAMPING = 1e306;

    /** The relative error of a long sum: about a hundred units in the last place. */
    private static final double ROUNDING = 2e-14;

    double[] at;
    Quadratic here;
    private final Function<double[], Quadratic> function;
    private final boolean[] logarithmic;
    private double radius = FIRST_RADIUS;
    private boolean bending;

    TrustRegion(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start) {
        this.function = function;
        this.logarithmic = logarithmic;
        this.at = start;
        this.here = function.apply(start);
    }

    double promisedGain(double @Nullable [] newton) {
        return Linear.dot(here.gradient, within(newton));
    }

    /** By how much the value may be off. */
    double noise() {
        return ROUNDING * (1 + Math.abs(here.value)) + here.noise;
    }

    /** Returns whether it found a step to take. Newton's is null where the curvature is not positive definite. */
    boolean advance(double @Nullable [] newton, boolean slow) {
        double[] step = within(newton);
        if (bending && bend()) {
            return true;
        }
        double promised = Linear.dot(step, here.gradient);
        double before = here.value;
        double[] from = at;
        if (tryPoint(Linear.plus(from, 1, step), ARMIJO * promised)) {
            bending = false;
            radius = Math.max(radius, (slow ? FAST_GROWTH : GROWTH) * Linear.largest(step));
            // Down an exponential wall Newton's steps stay short, and gain more than they promise.
            double stretch = 2;
            while (promised > 1
                    && here.value - before > WALL_GAIN * promised
                    && stretch * Linear.largest(step) < radius
                    && tryPoint(Linear.plus(from, stretch, step), LEAST_STRETCH_GAIN)) {
                stretch *= 2;
            }
            return true;
        }
        if (!bending && bend()) {
            return true;
        }
        for (double share = BACKTRACK; share > LEAST_SHARE; share *= BACKTRACK) {
            if (tryPoint(Linear.plus(from, share, step), ARMIJO * share * promised)) {
                radius = Math.max(GROWTH * share * Linear.largest(step), radius / MOST_SHRINKING);
                return true;
            }
        }
        return false;
    }

    /** Takes Newton's step in the natural values of the logarithmic coordinates. */
    private boolean bend() {
        double[][] curvature = Linear.copy(here.curvature);
        boolean any = false;
        for (int i = 0; i < at.length; i++) {
            if (logarithmic[i]) {
                curvature[i][i] += here.gradient[i];
                any = true;
            }
        }
        Cholesky factor = any ? Cholesky.of(curvature) : null;
        bending = false;
        if (factor == null) {
            return false;
        }
        double[] step = factor.solve(here.gradient);
        double promised = Linear.dot(step, here.gradient);
        for (double share = 1; share > LEAST_BENT_SHARE && !bending; share /= 4) {
            double[] next = Linear.plus(at, share, step);
            for (int i = 0; i < at.length; i++) {
                if (logarithmic[i]) {
                    next[i] = at[i] + Math.log1p(share * step[i]);
                }
            }
            bending = Linear.largest(next) < FURTHEST && tryPoint(next, BENT_GAIN * share * promised);
        }
        return bending;
    }

    private boolean tryPoint(double[] next, double leastGain) {
        Quadratic there = function.apply(next);
        if (!there.isFinite() || there.value < here.value + leastGain - noise()) {
            return false;
        }
        at = next;
        here = there;
        return true;
    }

    /** Newton's step if there is one inside the radius; otherwise the least damped step that is. */
    private double[] within(double @Nullable [] newton) {
        if (newton != null && Linear.largest(newton) <= radius) {
            return newton;
        }
        for (double damping =
                        Math.max(Tolerances.NEXT_TO_NOTHING, Linear.largest(here.gradient) / radius / LIGHT_DAMPING);
                damping < MOST_DAMPING;
                damping *= 3) {
            double[][] damped = Linear.copy(here.curvature);
            for (int i = 0; i < at.length; i++) {
                damped[i][i] += damping;
            }
            Cholesky factor = Cholesky.of(damped);
            double[] step = factor == null ? null : factor.solve(here.gradient);
            if (step != null && Linear.largest(step) <= radius) {
                return step;
            }
        }
        return new double[at.length];
    }
}

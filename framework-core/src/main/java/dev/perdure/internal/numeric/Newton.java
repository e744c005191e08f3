package dev.perdure.internal.numeric;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Guarded Newton ascent, for coordinates in which 1 is a large step.
 *
 * <p>Convergence is judged by the step, not by the gain. Towards an asymptote the gain vanishes while the step does
 * not, and that is how a likelihood without a maximum is told from one with a maximum.
 */
public final class Newton {
    private static final int MOST_STEPS = 500;
    private static final int MOST_IDLE_STEPS = 8;

    private static final int CRAWL_STEPS = 20;
    /** A damped step may be a third of the radius, which then never grows. A climb of more steps than this makes it. */
    private static final int SLOW_AFTER = 50;

    private final Function<double[], Quadratic> function;
    private final boolean[] logarithmic;
    private final double lastStep;
    private double[] limits = {};
    private Predicate<double[]> hopeless = point -> false;
    private int stepsToLimit;
    private boolean settlesForHeight;
    private double[] at;
    private Quadratic here;
    private double radius = 3;
    private boolean bending;
    private double lastPivot;
    private int steady;

    private Newton(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start, double lastStep) {
        this.function = function;
        this.lastStep = lastStep;
        this.logarithmic = logarithmic;
        this.at = start;
        this.here = function.apply(start);
    }

    /**
     * Climbs from a start.
     *
     * @param logarithmic coordinates that are logarithms. Where a straight step fails, one that is straight in their
     *     natural values is tried: the ridge of ln rate + shape × ln t is straight only there.
     */
    public static Climb climb(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start) {
        return new Newton(function, logarithmic, start, 1e-6).run();
    }

    /**
     * The same, but it ends early where a coordinate runs to its limit, so that the caller can go on from there.
     *
     * @param limits for each coordinate, the infinity that it may reach, or 0
     * @param hopeless where the function only rises on, without bound
     */
    public static Climb climb(
            Function<double[], Quadratic> function,
            boolean[] logarithmic,
            double[] limits,
            Predicate<double[]> hopeless,
            double[] start) {
        Newton newton = new Newton(function, logarithmic, start, 1e-6);
        newton.hopeless = hopeless;
        newton.limits = limits;
        return newton.run();
    }

    /** The same where the height matters and not the place: a crawl along a bent ridge, for next to no gain, is a plateau. */
    public static Climb toHeight(
            Function<double[], Quadratic> function, boolean[] logarithmic, double[] limits, double[] start) {
        Newton newton = new Newton(function, logarithmic, start, 1e-6);
        newton.limits = limits;
        newton.settlesForHeight = true;
        return newton.run();
    }

    /** A plain climb for a refit whose curvature is not wanted. Its last step may be longer, since that step is still taken. */
    public static Climb refit(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start) {
        return new Newton(function, logarithmic, start, 1e-3).run();
    }

    private Climb run() {
        double[] start = at;
        if (!here.isFinite()) {
            return new Climb(Climb.End.UNDEFINED, at, here.value, here.curvature, new double[at.length]);
        }
        double[] lastBigGain = at;
        int idle = 0;
        double earlier = Double.NEGATIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && !hopeless.test(at); count++) {
            Cholesky factor = Cholesky.of(here.curvature);
            double[] step = factor == null ? null : factor.solve(here.gradient);
            if (factor != null && step != null && isPeak(factor, step, idle)) {
                double value = here.value + Linear.dot(step, here.gradient) / 2;
                return new Climb(
                        Climb.End.PEAK, Linear.plus(at, 1, step), value, here.curvature, new double[at.length]);
            }
            stepsToLimit = step != null && nearsLimit(step) ? stepsToLimit + 1 : 0;
            if (step != null && stepsToLimit >= 2) {
                return new Climb(Climb.End.NEARING_LIMIT, at, here.value, here.curvature, step);
            }
            if (idle >= MOST_IDLE_STEPS) {
                // A value that grows without bound stalls only for lack of digits, and shows in the whole path.
                double[] recent = Linear.plus(at, -1, lastBigGain);
                double[] whole = Linear.plus(at, -1, start);
                double[] drift = Linear.largest(whole) > 12 && Linear.largest(recent) < 2 ? whole : recent;
                boolean level = promisedGain(step) < 1e-5;
                return new Climb(level ? Climb.End.PLATEAU : Climb.End.RISING, at, here.value, here.curvature, drift);
            }
            if (settlesForHeight && count % CRAWL_STEPS == 0) {
                if (here.value - earlier < 1e-4 && promisedGain(step) < 1e-2) {
                    return Climb.level(at, here);
                }
                earlier = here.value;
            }
            double before = here.value;
            boolean moved = advance(step, count > SLOW_AFTER ? 4 : 2);
            double gain = here.value - before;
            idle = gain < 1e-10 + noise() ? idle + (moved ? 1 : MOST_IDLE_STEPS) : 0;
            if (gain > 1e-3) {
                lastBigGain = at;
            }
        }
        return new Climb(Climb.End.RISING, at, here.value, here.curvature, Linear.plus(at, -1, start));
    }

    /** Where the value falls in proportion to the distance from a limit, each step in its logarithm is 1. */
    private boolean nearsLimit(double[] step) {
        int running = 0;
        for (int i = 0; i < limits.length; i++) {
            double outwards = Math.signum(limits[i]);
            if (at[i] * outwards > 3 && step[i] * outwards > 0.7 && step[i] * outwards < 1.2) {
                running++;
            } else if (Math.abs(step[i]) > 0.05) {
                return false;
            }
        }
        return running == 1 && Linear.dot(step, here.gradient) < 0.05;
    }

    private double promisedGain(double @Nullable [] step) {
        return Linear.dot(here.gradient, within(step, here.curvature));
    }

    private boolean isPeak(Cholesky factor, double[] step, int idle) {
        double size = Linear.largest(step);
        if (!(Linear.dot(step, here.gradient) < lastStep / 100 + noise())) {
            return false;
        }
        double pivot = factor.leastPivot();
        for (int i = 0; i < step.length; i++) {
            // A coordinate that is known to no better than ±1,000 lies on a plain, whatever bump rounding shows there.
            pivot = here.curvature[i][i] < 1e-6 ? 0 : pivot;
        }
        if (pivot > 1e-3) {
            return size < lastStep || (idle >= 4 && size < 1e-4);
        }
        // Beside a level ridge the least pivot is as small as the distance to it, and so never settles.
        steady = size < 1e-5 && pivot > 1e-11 && Math.abs(pivot / lastPivot - 1) < 0.01 ? steady + 1 : 0;
        lastPivot = pivot;
        // Rounding can hold a tiny pivot steady, and then shows as a logarithm that is known to no better than ±100.
        for (int i = 0; i < step.length && steady >= 2 && pivot < 1e-6; i++) {
            if (logarithmic[i] && factor.inverseForm(Linear.axis(step.length, i)) > 1e4) {
                return false;
            }
        }
        return steady >= 2;
    }

    private double noise() {
        return 2e-14 * (1 + Math.abs(here.value)) + here.noise;
    }

    /** After a good step the radius is at least so many times its length. */
    private boolean advance(double @Nullable [] newton, double growth) {
        double[] step = within(newton, here.curvature);
        if (bending && bend()) {
            return true;
        }
        double promised = Linear.dot(step, here.gradient);
        double before = here.value;
        double[] from = at;
        if (tryPoint(Linear.plus(from, 1, step), 1e-4 * promised)) {
            bending = false;
            radius = Math.max(radius, growth * Linear.largest(step));
            // Down an exponential wall Newton's steps stay short, and gain more than they promise.
            double stretch = 2;
            while (promised > 1
                    && here.value - before > 0.6 * promised
                    && stretch * Linear.largest(step) < radius
                    && tryPoint(Linear.plus(from, stretch, step), 1e-3)) {
                stretch *= 2;
            }
            return true;
        }
        if (!bending && bend()) {
            return true;
        }
        for (double share = 0.3; share > 1e-15; share *= 0.3) {
            if (tryPoint(Linear.plus(from, share, step), 1e-4 * share * promised)) {
                radius = Math.max(2 * share * Linear.largest(step), radius / 8);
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
        for (double share = 1; share > 0.05 && !bending; share /= 4) {
            double[] next = Linear.plus(at, share, step);
            for (int i = 0; i < at.length; i++) {
                if (logarithmic[i]) {
                    next[i] = at[i] + Math.log1p(share * step[i]);
                }
            }
            bending = Linear.largest(next) < 1e9 && tryPoint(next, 0.1 * share * promised);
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
    private double[] within(double @Nullable [] newton, double[][] curvature) {
        if (newton != null && Linear.largest(newton) <= radius) {
            return newton;
        }
        for (double damping = Math.max(1e-200, Linear.largest(here.gradient) / radius / 256);
                damping < 1e306;
                damping *= 3) {
            double[][] damped = Linear.copy(curvature);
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

package dev.perdure.internal.numeric;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guarded Newton ascent, for coordinates in which 1 is a large step.
 *
 * <p>Convergence is judged by the step, not by the gain. Towards an asymptote the gain vanishes while the step does
 * not, and that is how a likelihood without a maximum is told from one with a maximum.
 */
public final class Newton {
    /** Far more than a climb to a peak takes, so that one which uses them all is still rising. */
    private static final int MOST_STEPS = 500;
    /** A climb of more steps than this is slow, and its radius grows faster. */
    private static final int SLOW_AFTER = 50;

    /** The last step is still taken, and Newton's method squares the error: this leaves about 1e-12. */
    private static final double LAST_STEP = 1e-6;
    /** This leaves about 1e-6, and mostly saves a step. */
    private static final double LAST_STEP_OF_A_REFIT = 1e-3;
    /** Where rounding keeps the steps from shrinking, one this short will do after half the idle steps. */
    private static final double LAST_IDLE_STEP = 1e-4;
    /** Where the curvature is great even a short step gains much, so the last one's promise must be smaller still. */
    private static final double STEP_OVER_GAIN = 100;

    /** A step that gains less is idle: no log-likelihood is read to ten decimals. */
    private static final double IDLE_GAIN = 1e-10;
    /** Enough for the last steps to a peak, which gain nothing that shows, to end first. */
    private static final int MOST_IDLE_STEPS = 8;
    /** An idle climb is level if its next step promises less. Otherwise it has only run out of digits. */
    private static final double LEVEL_PROMISE = 1e-5;
    /** Drift is measured from the last gain of this size, the least that would show in a test. */
    private static final double TELLING_GAIN = 1e-3;
    /** A path this long has changed a logarithmic coordinate's value by a factor of over 100,000. */
    private static final double LONG_PATH = 12;

    // A crawl gains so little in so many steps that all the steps left would add under 0.003, and promises little more.
    private static final int CRAWL_STEPS = 20;
    private static final double CRAWL_GAIN = 1e-4;
    private static final double CRAWL_PROMISE = 1e-2;

    /** Beyond this, a logarithm or a logit is within 5% of its limit. */
    private static final double NEAR_LIMIT = 3;
    // Where the value falls in proportion to the distance from a limit, each step in its logarithm is about 1.
    private static final double SHORTEST_LIMIT_STEP = 0.7;
    private static final double LONGEST_LIMIT_STEP = 1.2;
    /** Beside such a step, another coordinate's step or a gain that is twenty times smaller counts as none. */
    private static final double AT_REST = 0.05;

    /** A coordinate that is known to no better than ±1,000 lies on a plain, whatever bump rounding shows there. */
    private static final double LEAST_CURVATURE = 1e-6;
    /** Above this pivot, the others explain under 99.9% of each coordinate, and no ridge is near. */
    private static final double SOUND_PIVOT = 1e-3;
    /** Below this, ten digits are left at most, and fewer after the sums of a likelihood. */
    private static final double TINY_PIVOT = 1e-6;
    /** A hundred times what {@link Cholesky} calls singular. */
    private static final double LEAST_PIVOT = 1e-11;
    // Beside a level ridge the least pivot is as small as the distance to it, so even short steps change it by over 1%.
    private static final double STEADY_STEP = 1e-5;
    private static final double STEADY_CHANGE = 0.01;
    /** One step can look steady, or like a run to a limit, by chance. */
    private static final int IN_A_ROW = 2;

    private final TrustRegion path;
    private final boolean[] logarithmic;
    private final double lastStep;
    private double[] limits = {};
    private Predicate<double[]> hopeless = point -> false;
    private boolean settlesForHeight;
    private double[] lastTellingGain;
    private double earlierValue = Double.NEGATIVE_INFINITY;
    private double lastPivot;
    private int stepsToLimit;
    private int idle;
    private int steady;

    private Newton(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start, double lastStep) {
        this.path = new TrustRegion(function, logarithmic, start);
        this.lastStep = lastStep;
        this.logarithmic = logarithmic;
        this.lastTellingGain = start;
    }

    /**
     * Climbs from a start.
     *
     * @param logarithmic coordinates that are logarithms. Where a straight step fails, one that is straight in their
     *     natural values is tried: the ridge of ln rate + shape × ln t is straight only there.
     */
    public static Climb climb(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start) {
        return new Newton(function, logarithmic, start, LAST_STEP).run();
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
        Newton newton = new Newton(function, logarithmic, start, LAST_STEP);
        newton.hopeless = hopeless;
        newton.limits = limits;
        return newton.run();
    }

    /** The same where the height matters and not the place: a crawl along a bent ridge, for next to no gain, is a plateau. */
    public static Climb toHeight(
            Function<double[], Quadratic> function, boolean[] logarithmic, double[] limits, double[] start) {
        Newton newton = new Newton(function, logarithmic, start, LAST_STEP);
        newton.limits = limits;
        newton.settlesForHeight = true;
        return newton.run();
    }

    /** A plain climb for a refit whose curvature is not wanted. Its last step may be longer, since that step is still taken. */
    public static Climb refit(Function<double[], Quadratic> function, boolean[] logarithmic, double[] start) {
        return new Newton(function, logarithmic, start, LAST_STEP_OF_A_REFIT).run();
    }

    private Climb run() {
        double[] start = path.at;
        if (!path.here.isFinite()) {
            return ended(Climb.End.UNDEFINED, new double[start.length]);
        }
        for (int count = 0; count < MOST_STEPS && !hopeless.test(path.at); count++) {
            Cholesky factor = Cholesky.of(path.here.curvature);
            double[] step = null;
            if (factor == null) {
                stepsToLimit = 0;
            } else {
                step = factor.solve(path.here.gradient);
                if (isPeak(factor, step)) {
                    return peak(step);
                }
                stepsToLimit = nearsLimit(step) ? stepsToLimit + 1 : 0;
                if (stepsToLimit >= IN_A_ROW) {
                    return ended(Climb.End.NEARING_LIMIT, step);
                }
            }
            if (idle >= MOST_IDLE_STEPS) {
                return stalled(start, step);
            }
            if (settlesForHeight && count % CRAWL_STEPS == 0 && crawls(step)) {
                return Climb.level(path.at, path.here);
            }
            advance(step, count > SLOW_AFTER);
        }
        return ended(Climb.End.RISING, Linear.plus(path.at, -1, start));
    }

    private void advance(double @Nullable [] step, boolean slow) {
        double before = path.here.value;
        int idleSteps = path.advance(step, slow) ? 1 : MOST_IDLE_STEPS;
        double gain = path.here.value - before;
        idle = gain < IDLE_GAIN + path.noise() ? idle + idleSteps : 0;
        if (gain > TELLING_GAIN) {
            lastTellingGain = path.at;
        }
    }

    private Climb ended(Climb.End end, double[] drift) {
        return new Climb(end, path.at, path.here.value, path.here.curvature, drift);
    }

    /** The last step is taken on trust, with the gain that it promises. */
    private Climb peak(double[] step) {
        double value = path.here.value + Linear.dot(step, path.here.gradient) / 2;
        return new Climb(
                Climb.End.PEAK, Linear.plus(path.at, 1, step), value, path.here.curvature, new double[step.length]);
    }

    /** A value that grows without bound stalls only for lack of digits, and shows in the whole path. */
    private Climb stalled(double[] start, double @Nullable [] step) {
        double[] recent = Linear.plus(path.at, -1, lastTellingGain);
        double[] whole = Linear.plus(path.at, -1, start);
        return ended(
                path.promisedGain(step) < LEVEL_PROMISE ? Climb.End.PLATEAU : Climb.End.RISING,
                Linear.largest(whole) > LONG_PATH && Linear.largest(recent) < Tolerances.RUNNING_AWAY ? whole : recent);
    }

    /** Since it was last asked. */
    private boolean crawls(double @Nullable [] step) {
        double gain = path.here.value - earlierValue;
        earlierValue = path.here.value;
        return gain < CRAWL_GAIN && path.promisedGain(step) < CRAWL_PROMISE;
    }

    private boolean nearsLimit(double[] step) {
        int running = 0;
        for (int i = 0; i < limits.length; i++) {
            double outwards = Math.signum(limits[i]);
            double stride = step[i] * outwards;
            if (path.at[i] * outwards > NEAR_LIMIT && stride > SHORTEST_LIMIT_STEP && stride < LONGEST_LIMIT_STEP) {
                running++;
            } else if (Math.abs(step[i]) > AT_REST) {
                return false;
            }
        }
        return running == 1 && Linear.dot(step, path.here.gradient) < AT_REST;
    }

    private boolean isPeak(Cholesky factor, double[] step) {
        if (!(Linear.dot(step, path.here.gradient) < lastStep / STEP_OVER_GAIN + path.noise())) {
            return false;
        }
        double size = Linear.largest(step);
        double pivot = factor.leastPivot();
        for (int i = 0; i < step.length; i++) {
            pivot = path.here.curvature[i][i] < LEAST_CURVATURE ? 0 : pivot;
        }
        if (pivot > SOUND_PIVOT) {
            return size < lastStep || (idle >= MOST_IDLE_STEPS / 2 && size < LAST_IDLE_STEP);
        }
        boolean same = size < STEADY_STEP && pivot > LEAST_PIVOT && Math.abs(pivot / lastPivot - 1) < STEADY_CHANGE;
        steady = same ? steady + 1 : 0;
        lastPivot = pivot;
        return steady >= IN_A_ROW && !(pivot < TINY_PIVOT && hasLooseLogarithm(factor));
    }

    private boolean hasLooseLogarithm(Cholesky factor) {
        return IntStream.range(0, factor.size())
                .anyMatch(i -> logarithmic[i]
                        && factor.inverseForm(Linear.axis(factor.size(), i)) > Tolerances.UNKNOWN_LOGARITHM);
    }
}

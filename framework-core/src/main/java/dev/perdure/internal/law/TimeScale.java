package dev.perdure.internal.law;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds out from a life distribution itself how a parameter is related to time. */
public final class TimeScale {
    /** A rate is constant exactly or not at all, so only rounding is allowed for. */
    private static final double ROUNDING = 1e-9;

    /** On the link scale: long enough that rounding does not show, since the relation is exact or not at all. */
    public static final double STEP = 0.25;

    /** Slopes that each come from two root searches agree to this, relatively, if they are the same. */
    public static final double SAME_SLOPE = 1e-6;

    private TimeScale() {}

    /** The cause that a parameter is named after; −1 for none. */
    public static int causeOf(List<String> causes, String parameter) {
        return IntStream.range(0, causes.size())
                .filter(cause -> parameter.endsWith("[" + causes.get(cause) + "]"))
                .findFirst()
                .orElse(-1);
    }

    /** The life that a parameter is about: its own cause's, if it is named after one. */
    public static LifeModel movedBy(LifeModel model, List<String> causes, String parameter) {
        return Causes.alone(model, causeOf(causes, parameter));
    }

    /** How far the logarithm of life moves with a link-scale parameter; NaN unless that is the same for all of the distribution. */
    public static double elasticity(Law law, int parameter) {
        Law moved = law.shifted(parameter, STEP);

        return common(probes(law)
                .map(p -> Math.log(moved.quantile(p) / law.quantile(p)) / STEP)
                .toArray());
    }

    /** An early and a late share, at which what must hold all along is tried. */
    public static DoubleStream probes(Law law) {
        return DoubleStream.of(0.05, 0.7).map(law::shareAt);
    }

    /** The first of two slopes, or NaN if they differ. */
    public static double common(double[] slopes) {
        return Tolerances.agree(slopes[0], slopes[1]) ? slopes[0] : Double.NaN;
    }

    public static boolean hasConstantRate(Law law) {
        double median = law.quantile(0.5);
        return DoubleStream.of(1e-3, 0.2, 5)
                .allMatch(times -> Math.abs(law.logSurvival(times * median) / times / Math.log(0.5) - 1) < ROUNDING);
    }
}

package dev.perdure.internal.random;

import dev.perdure.internal.numeric.Quadratic;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * Each group's mode in one effect, from where it last was. A sampler's points lie close together, so one Newton step mostly puts the
 * nodes near enough. What it gives depends on the points before. Not thread-safe.
 */
final class WarmModes {
    private static final int MOST_STEPS = 3;
    /** A last step is no longer than these, in the mode's own standard deviations and in the effect's. */
    private static final double SHORT = 1.5;

    private static final double SHORT_IN_SPREADS = 0.2;

    private final int intercept;
    // By group: the coefficients at its last mode, and how that mode's intercept moves with each of them.
    private final double[][] last;
    private final double[][] pulls;

    WarmModes(int groups, int intercept) {
        this.intercept = intercept;
        this.last = new double[groups][0];
        this.pulls = new double[groups][];
    }

    /**
     * The mode in the standard normal variable, and the curvature there; empty if a few steps do not find it.
     *
     * @param given the group's log-likelihood at a value of that variable, with the lower triangle of its curvature
     */
    double[] find(int group, double[] centred, double spread, DoubleFunction<Quadratic> given) {
        double moved = 0;
        for (int c = 0; c < last[group].length; c++) {
            moved += pulls[group][c] == 0 ? 0 : pulls[group][c] * (centred[c] - last[group][c]);
        }
        double z = moved / spread;
        for (int count = 0; count < MOST_STEPS && Double.isFinite(z); count++) {
            Quadratic here = given.apply(z);
            double curvature = 1 + spread * spread * here.curvature[intercept][intercept];
            double step = curvature >= 1 ? (spread * here.gradient[intercept] - z) / curvature : Double.NaN;
            z += step;
            if (step * step * curvature < SHORT * SHORT && Math.abs(step) < SHORT_IN_SPREADS) {
                remember(group, centred, spread * z, here);
                return new double[] {z, curvature};
            }
        }
        return new double[0];
    }

    void remember(int group, double[] centred, double effect, Quadratic here) {
        double[] pull = new double[centred.length];
        Arrays.setAll(
                pull,
                c -> -here.curvature[Math.max(c, intercept)][Math.min(c, intercept)]
                        / here.curvature[intercept][intercept]);
        pulls[group] = pull;
        last[group] = centred.clone();
        last[group][intercept] += effect;
    }
}

package dev.perdure.internal.numeric;

import dev.perdure.api.Jet;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;

/** The reference distributions of bounds and tests. */
public final class Statistics {
    private Statistics() {}

    public static double normalQuantile(double p) {
        return StandardDistribution.NORMAL.quantile(p);
    }

    /** The normal quantile of a bound at that level. */
    public static double criticalZ(double confidence, boolean twoSided) {
        return normalQuantile(twoSided ? (1 + confidence) / 2 : confidence);
    }

    public static double normalDensity(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    public static double normalCdf(double z) {
        return Math.exp(Special.logNormalCdf(Jet.constant(z)).value());
    }

    public static double chiSquareTail(double statistic, int degrees) {
        return statistic <= 0
                ? 1
                : Math.exp(Special.logGammaUpper(Jet.constant(degrees / 2.0), Jet.constant(Math.log(statistic / 2)))
                        .value());
    }

    /** A quantile of sorted values, interpolated between their plotting positions i / (n + 1). */
    public static double percentile(double[] sorted, double p) {
        double place = Linear.clamp(p * (sorted.length + 1) - 1, 0, sorted.length - 1.0);
        double below = sorted[(int) Math.floor(place)];
        double above = sorted[(int) Math.ceil(place)];
        if (Double.isInfinite(below) || Double.isInfinite(above)) {
            return Double.isInfinite(below) ? below : above;
        }
        return below + (place - Math.floor(place)) * (above - below);
    }
}

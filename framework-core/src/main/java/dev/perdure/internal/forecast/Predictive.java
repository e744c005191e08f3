package dev.perdure.internal.forecast;

import dev.perdure.internal.numeric.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/** The distribution of a future count: binomials for chance, mixed in equal parts over the uncertainty of the fit. */
final class Predictive {
    /** Equal slices of a normal law: ten lie beyond a 97.5% bound. */
    private static final int NODES = 400;

    /** Keeps a hazard finite. */
    private static final double NEXT_TO_ONE = 1 - 1e-15;

    /** A number of trials, or a mean, is a sum of rounded numbers. */
    private static final double ROUNDING = 1e-9;

    /** So many deviations, and as many counts, from its mean a binomial's tail is nothing. */
    private static final double FAR = 12;

    /** With a larger deviation the normal law is exact to the count, and the beta function slow. */
    private static final double NORMAL_FROM = 1000;

    /** About the largest whole number that a long holds. */
    private static final double MOST = 1e18;

    private final double[] trials;
    private final double[] chances;

    Predictive(double[] trials, double[] chances) {
        this.trials = trials;
        this.chances = chances;
    }

    /** Takes the estimate as normal on the scale ln(−ln(1 − p)), which keeps a chance between 0 and 1. */
    static Predictive wald(double trials, double expected, double standardError) {
        double[] sizes = new double[NODES];
        double[] chances = new double[NODES];
        Arrays.fill(sizes, trials);
        Arrays.fill(chances, expected / trials);
        return new Predictive(sizes, chances).widened(trials, expected, standardError);
    }

    /** Moves each binomial on that scale by its own slice of a normal law, for the doubt in their mean. They must be in no order. */
    Predictive widened(double meanTrials, double expected, double standardError) {
        double chance = Math.min(expected / meanTrials, NEXT_TO_ONE);
        double spread = standardError / meanTrials / ((1 - chance) * hazard(chance));
        return new Predictive(
                trials,
                IntStream.range(0, trials.length)
                        .mapToDouble(i -> -Math.expm1(-hazard(chances[i])
                                * Math.exp(spread * Statistics.normalQuantile((i + 0.5) / trials.length))))
                        .toArray());
    }

    private static double hazard(double chance) {
        return -Math.log1p(-Math.min(chance, NEXT_TO_ONE));
    }

    private double cdf(double count) {
        double sum = 0;
        for (int i = 0; i < trials.length; i++) {
            double mean = trials[i] * chances[i];
            double sd = Math.sqrt(mean * (1 - chances[i]));
            if (count >= trials[i] - ROUNDING || Math.abs(count - mean) > FAR + FAR * sd) {
                sum += count >= mean - ROUNDING ? 1 : 0;
            } else {
                sum += sd > NORMAL_FROM
                        ? Statistics.normalCdf((count + 0.5 - mean) / sd)
                        : RegularizedBeta.complement(Math.min(1, chances[i]), count + 1, trials[i] - count);
            }
        }
        return sum / trials.length;
    }

    /** The least count that is not exceeded with at least that probability. */
    double quantile(double p) {
        double below = -1;
        double above = 1;
        for (; cdf(above) < p && above < MOST; above *= 4) {
            below = above;
        }
        while (above - below > Math.max(1, ROUNDING * above)) {
            double middle = Math.floor((below + above) / 2);
            if (cdf(middle) < p) {
                below = middle;
            } else {
                above = middle;
            }
        }
        return above;
    }
}

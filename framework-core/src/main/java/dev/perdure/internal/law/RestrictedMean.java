package dev.perdure.internal.law;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The time that a unit of an age works, on average, before a later one: the integral of survival, which is smooth between a
 * profile's steps. Each of those takes nested Clenshaw-Curtis rules on log time until two agree, so a short one costs four values.
 */
public final class RestrictedMean {
    /** Fewer survivors than this add nothing to a mean. */
    public static final double NONE_LEFT = 1e-15;

    /** The intervals of the finest rule. A panel that needs more is halved. */
    private static final int FINEST = 32;

    /** The weights of the rules with 2, 4, 8 and more intervals, on [0, 1]. */
    private static final double[][] WEIGHTS = IntStream.iterate(2, n -> n <= FINEST, n -> 2 * n)
            .mapToObj(RestrictedMean::weights)
            .toArray(double[][]::new);

    private static final double[] NODES = IntStream.rangeClosed(0, FINEST)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / FINEST)) / 2)
            .toArray();

    /** As a share of the mean. This is the coarser rule's error, and the finer one is good to several digits more. */
    private static final double AGREEMENT = 1e-10;

    /** Survival only falls, so its ends enclose a panel's integral. This close, as a share of the mean, they are enough. */
    private static final double ENCLOSED = 1e-12;

    /** Log time never reaches 0, so a panel that starts there keeps this share of itself at each cut. */
    private static final double TOWARDS_ZERO = 1.0 / 16;

    /** A smooth law takes a few in a step; one with noise in its values might never end. */
    private static final int MOST_SPLITS = 400;

    private final Law law;
    private final double age;
    private final double logAtAge;
    private final double[] heights = new double[FINEST + 1];
    /** The mean is at least this. */
    private double least;

    private int splits;

    private RestrictedMean(Law law, double age) {
        this.law = law;
        this.age = age;
        this.logAtAge = law.logSurvival(age);
    }

    /** For a law on log time. */
    public static double of(Law law, double age, double end) {
        RestrictedMean mean = new RestrictedMean(law, age);
        double[] breaks = ModelForm.exposure(law.model()).breaks(age, end);
        double sum = 0;
        double from = age;
        double working = 1;
        for (int i = 0; i <= breaks.length && from < end && working >= NONE_LEFT; i++) {
            double to = i < breaks.length ? breaks[i] : end;
            double left = mean.survival(to);
            mean.splits = 0;
            sum += mean.panel(from, to, working, left);
            from = to;
            working = left;
        }
        return sum;
    }

    private static double[] weights(int intervals) {
        double[] weights = new double[intervals + 1];
        Arrays.setAll(weights, i -> {
            double sum = 1;
            for (int k = 1; 2 * k <= intervals; k++) {
                sum -= (2 * k == intervals ? 1 : 2) * Math.cos(2 * Math.PI * k * i / intervals) / (4 * k * k - 1);
            }
            return sum / intervals / (i % intervals == 0 ? 2 : 1);
        });
        return weights;
    }

    private double survival(double time) {
        double survival = Math.exp(law.logSurvival(time) - logAtAge);
        least = Math.max(least, (time - age) * survival);
        return survival;
    }

    private double panel(double from, double to, double atFrom, double atTo) {
        if (!(Math.abs(atFrom - atTo) * (to - from) > ENCLOSED * least)) {
            return (atFrom + atTo) / 2 * (to - from);
        }
        if (from > 0) {
            double whole = byRules(from, to, atFrom, atTo);
            if (!Double.isNaN(whole) || splits++ >= MOST_SPLITS) {
                return whole;
            }
        }
        double cut = from > 0 ? from * Math.sqrt(to / from) : TOWARDS_ZERO * to;
        double atCut = survival(cut);
        return panel(from, cut, atFrom, atCut) + panel(cut, to, atCut, atTo);
    }

    /** NaN where no two rules agree, and the panel may still be halved. */
    private double byRules(double from, double to, double atFrom, double atTo) {
        double width = Math.log1p((to - from) / from);
        heights[0] = from * atFrom;
        heights[FINEST] = to * atTo;
        double before = Double.NaN;
        for (double[] weights : WEIGHTS) {
            int stride = FINEST / (weights.length - 1);
            for (int i = stride; i < FINEST; i += 2 * stride) {
                double time = from * Math.exp(width * NODES[i]);
                heights[i] = time * survival(time);
            }
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
                sum += width * weights[i] * heights[i * stride];
            }
            if (Math.abs(sum - before) <= AGREEMENT * least) {
                return sum;
            }
            before = sum;
        }
        return splits < MOST_SPLITS ? Double.NaN : before;
    }
}

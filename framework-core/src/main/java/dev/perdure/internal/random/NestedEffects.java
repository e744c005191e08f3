package dev.perdure.internal.random;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The same effects at one or more levels of groups. A unit from new groups has their sum, which is normal too. The innermost level's
 * parameters come first, since each level's integral wraps those before it. Immutable.
 */
final class NestedEffects {
    /** Innermost first. */
    final List<NormalEffects> levels = new ArrayList<>();

    /** The sum, as if it were the one level. */
    final NormalEffects total;

    /** The inner levels' names are outermost first. */
    NestedEffects(List<Parameter> own, int[] affected, List<String> within) {
        this.total = new NormalEffects(own, affected);
        List<Parameter> before = own;
        for (int depth = within.size(); depth >= 0; depth--) {
            levels.add(new NormalEffects(before, affected, depth == 0 ? "" : within.get(depth - 1)));
            before = parameters();
        }
    }

    /** The model's own, and then those of every level. */
    List<Parameter> parameters() {
        return levels.get(levels.size() - 1).parameters();
    }

    /** The number of variables that a likelihood is integrated over. */
    int dimensions() {
        return levels.size() * total.count();
    }

    boolean isDeviation(int parameter) {
        return levels.stream().anyMatch(level -> level.isDeviation(parameter));
    }

    /** Where a level's own values start, in an array that ends with all levels'. */
    int start(NormalEffects level, int length) {
        return length - parameters().size() + level.first();
    }

    /** One level's effects, at values that end with all levels'. */
    NormalEffects.Mixing mixing(NormalEffects level, double[] values) {
        return level.mixing(Arrays.copyOf(values, start(level, values.length) + level.size()), 0);
    }

    /** Among fixed coefficients: an effect without spread has no correlation to estimate. */
    void dropCorrelations(double[] fixed) {
        for (NormalEffects level : total.count() == 2 ? levels : List.<NormalEffects>of()) {
            int start = start(level, fixed.length);
            if (Double.isInfinite(fixed[start]) || Double.isInfinite(fixed[start + 1])) {
                fixed[start + 2] = 0;
            }
        }
    }

    /** The variances of the sum's effects, and then any covariance. */
    private double[] moments(double[] values) {
        double[] sums = new double[total.size()];
        levels.forEach(level -> Linear.add(sums, 1, moments(mixing(level, values))));
        return sums;
    }

    private double[] moments(NormalEffects.Mixing mixing) {
        double first = mixing.deviation(0);
        return total.count() == 1
                ? new double[] {first * first}
                : new double[] {
                    first * first,
                    mixing.deviation(1) * mixing.deviation(1),
                    mixing.effect(0, 1, 0) * mixing.deviation(1)
                };
    }

    private static double correlation(double[] moments) {
        return moments[2] == 0 ? 0 : moments[2] / Math.sqrt(moments[0] * moments[1]);
    }

    /** The link-scale values of the sum, from values that end with all levels'. */
    double[] summed(double[] values) {
        if (levels.size() == 1) {
            return Arrays.copyOfRange(values, values.length - total.size(), values.length);
        }
        double[] moments = moments(values);
        double[] linked = new double[moments.length];
        Arrays.setAll(
                linked, i -> i < total.count() ? Math.log(moments[i]) / 2 : Link.FISHER.apply(correlation(moments)));
        return linked;
    }

    /** From a gradient in the model's own parameters and the sum's, to one in all parameters at these values. */
    double[] chain(double[] gradient, double[] values) {
        if (levels.size() == 1 || gradient.length == 0) {
            return gradient;
        }
        int first = total.first();
        double[] sums = moments(values);
        boolean isPlane = total.count() == 2 && sums[0] * sums[1] > 0;
        double correlation = isPlane ? correlation(sums) : 0;
        double inCorrelation = isPlane ? gradient[first + 2] / (1 - correlation * correlation) : 0;
        double[] chained =
                Arrays.copyOf(Arrays.copyOf(gradient, first), parameters().size());
        for (NormalEffects level : levels) {
            double[] own = moments(mixing(level, values));
            double throughCovariance = isPlane ? inCorrelation / Math.sqrt(sums[0] * sums[1]) : 0;
            for (int effect = 0; effect < total.count(); effect++) {
                double share = own[effect] == 0 ? 0 : own[effect] / sums[effect];
                chained[level.first() + effect] = share * (gradient[first + effect] - inCorrelation * correlation)
                        + (isPlane ? throughCovariance * own[2] : 0);
            }
            if (isPlane) {
                chained[level.first() + 2] =
                        throughCovariance * Math.sqrt(own[0] * own[1]) * (1 - Math.pow(correlation(own), 2));
            }
        }
        return chained;
    }
}

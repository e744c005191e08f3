package dev.perdure.internal.fit;

import dev.perdure.api.Link;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Groups' marginal log-likelihoods, by Gauss-Hermite nodes that are centred and scaled on each group's own mode. The gradient is
 * the mean of the score over the nodes, and the Hessian adds the score's variance (Louis). The variables of integration are standard
 * normal, so a spread of 0 is nothing special. Not thread-safe.
 */
final class AdaptiveGaussHermite {
    /** The value and its gradient come from the same nodes, and disagree by about this as the nodes move. */
    static final double NOISE = 2e-5;

    private final DesignMatrix design;
    private final NormalEffects spreads;
    private final NormalEffects.Mixing mixing;
    private final RowLikelihood withSlopes;
    private final RowLikelihood plain;
    private final double[] centred;
    private final double[] shifted;
    private final int[] intercepts;
    private final int size;
    private final int first;
    private final int nodes;

    /** With so many nodes for each effect. */
    AdaptiveGaussHermite(DesignMatrix design, double[] centred, int nodes) {
        Regression regression = design.regression();
        this.design = design;
        this.spreads = regression.spreads().orElseThrow();
        this.mixing = spreads.mixing(centred, spreads.mixing(centred, 0).deviation(0) > 0 ? 0 : spreads.count() - 1);
        this.withSlopes = new RowLikelihood(design, null, true);
        this.plain = new RowLikelihood(design, null, false);
        this.centred = centred;
        this.shifted = centred.clone();
        this.intercepts = IntStream.range(0, spreads.count())
                .map(effect -> regression.intercept(spreads.affected(effect)))
                .toArray();
        this.size = centred.length;
        this.first = regression.unitSize();
        this.nodes = mixing.isZero() ? 1 : nodes;
    }

    Quadratic empty() {
        return new Quadratic(0, new double[size], new double[size][size]);
    }

    private double effect(int effect, double[] z) {
        return mixing.effect(effect, z.length > 1 ? z[1] : 0, z[0]);
    }

    /** The group's log-likelihood under these effects, with derivatives in the coefficients if asked. */
    private Quadratic given(int group, double[] z, boolean slopes) {
        for (int effect = 0; effect < intercepts.length; effect++) {
            shifted[intercepts[effect]] = centred[intercepts[effect]] + effect(effect, z);
        }
        Quadratic sum = slopes ? empty() : new Quadratic(0, new double[0], new double[0][]);
        RowLikelihood one = slopes ? withSlopes : plain;
        for (int row : design.grouping().members[group]) {
            double count = (double) design.rows().count(row);
            one.evaluate(shifted, row);
            sum.value += count * one.out.value();
            if (slopes) {
                one.addTo(count, sum.gradient, sum.curvature);
            }
        }
        return sum;
    }

    private static double entry(double[][] lower, int i, int j) {
        return i >= j ? lower[i][j] : lower[j][i];
    }

    /** The logarithm of the integrand, with derivatives in the normal variables. */
    private Quadratic integrand(int group, double[] z) {
        Quadratic sum = given(group, z, true);
        Quadratic inZ =
                new Quadratic(sum.value - Linear.dot(z, z) / 2, Linear.scaled(z, -1), new double[z.length][z.length]);
        for (int i = 0; i < z.length; i++) {
            inZ.curvature[i][i] = 1;
            for (int a = 0; a < intercepts.length; a++) {
                double slope = effect(a, Linear.axis(z.length, i));
                inZ.gradient[i] += slope * sum.gradient[intercepts[a]];
                for (int j = 0; j < z.length; j++) {
                    for (int b = 0; b < intercepts.length; b++) {
                        inZ.curvature[i][j] += slope
                                * effect(b, Linear.axis(z.length, j))
                                * entry(sum.curvature, intercepts[a], intercepts[b]);
                    }
                }
            }
        }
        return inZ;
    }

    /** A group's nodes: for each, the logarithm of its weight and then its place. */
    private List<double[]> nodes(int group) {
        int dimensions = mixing.isPlane() ? 2 : 1;
        Climb mode = Newton.refit(z -> integrand(group, z), new boolean[dimensions], new double[dimensions]);
        Cholesky sharpness = mode.end == Climb.End.UNDEFINED ? null : Cholesky.of(mode.curvature);
        Cholesky width = sharpness == null ? null : Cholesky.of(sharpness.inverse());
        List<double[]> all = new ArrayList<>();
        for (double[] inner : GaussRules.normal(nodes)) {
            for (double[] outer : GaussRules.normal(dimensions == 2 ? nodes : 1)) {
                double[] x = dimensions == 2 ? new double[] {inner[0], outer[0]} : new double[] {inner[0]};
                double[] z = Linear.plus(mode.at, 1, width == null ? x : width.colour(x));
                double logWeight = Math.log(inner[1] * outer[1])
                        + (Linear.dot(x, x) - Linear.dot(z, z) + (width == null ? 0 : width.logDeterminant())) / 2;
                // The far corners of a plane hold nothing, unless its tails are heavy enough to need many nodes.
                if (dimensions == 1 || inner[1] * outer[1] > (nodes > 10 ? 1e-40 : 1e-13)) {
                    all.add(dimensions == 2 ? new double[] {logWeight, z[0], z[1]} : new double[] {logWeight, z[0]});
                }
            }
        }
        return all;
    }

    /** Extends derivatives in the unit's coefficients to the spreads and the correlation, through the effects. */
    private void extend(Quadratic sum, double[] z) {
        double[][] slopes = new double[size - first][intercepts.length];
        double outer = z.length > 1 ? z[1] : 0;
        for (int a = 0; a < intercepts.length; a++) {
            slopes[a][a] = effect(a, z);
        }
        if (mixing.isPlane()) {
            slopes[2][mixing.inner] = mixing.turn(outer, z[0]);
        }
        for (int s = 0; s < slopes.length; s++) {
            for (int a = 0; a < intercepts.length; a++) {
                sum.gradient[first + s] += slopes[s][a] * sum.gradient[intercepts[a]];
                for (int c = 0; c < first; c++) {
                    sum.curvature[first + s][c] += slopes[s][a] * entry(sum.curvature, intercepts[a], c);
                }
            }
            for (int t = 0; t <= s; t++) {
                for (int a = 0; a < intercepts.length; a++) {
                    sum.curvature[first + s][first + t] += slopes[t][a] * sum.curvature[first + s][intercepts[a]];
                }
            }
        }
        for (int a = 0; a < intercepts.length; a++) {
            sum.curvature[first + a][first + a] -= sum.gradient[first + a];
        }
        if (mixing.isPlane()) {
            sum.curvature[first + 2][first + mixing.inner] -= sum.gradient[first + 2];
            sum.curvature[first + 2][first + 2] -= sum.gradient[intercepts[mixing.inner]] * mixing.bend(outer, z[0]);
        }
    }

    /** Each node's likelihood times its weight, as a share of the whole; and last, the logarithm of the whole. */
    private static double[] shares(List<double[]> nodes, List<Quadratic> values) {
        double[] shares = new double[nodes.size() + 1];
        double top = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < nodes.size(); k++) {
            // So far out that the model overflows, there is no likelihood left.
            shares[k] = values.get(k).isFinite() ? nodes.get(k)[0] + values.get(k).value : Double.NEGATIVE_INFINITY;
            top = Math.max(top, shares[k]);
        }
        double total = 0;
        for (int k = 0; k < nodes.size(); k++) {
            shares[k] = Math.exp(shares[k] - top);
            total += shares[k];
        }
        Linear.add(shares, 1 / total - 1, shares);
        shares[nodes.size()] = Double.isInfinite(top)
                ? values.get(nodes.size() / 2).value - Double.POSITIVE_INFINITY
                : top + Math.log(total);
        return shares;
    }

    private static double[] place(double[] node) {
        return Arrays.copyOfRange(node, 1, node.length);
    }

    private List<Quadratic> values(int group, List<double[]> nodes, boolean slopes) {
        List<Quadratic> values = new ArrayList<>();
        for (double[] node : nodes) {
            values.add(given(group, place(node), slopes));
        }
        return values;
    }

    /** Adds a group to a sum. With derivatives, that takes the lower triangle of its curvature. */
    void add(int group, double weight, boolean slopes, Quadratic total) {
        List<double[]> nodes = nodes(group);
        List<Quadratic> values = values(group, nodes, slopes);
        double[] shares = shares(nodes, values);
        total.value += weight * shares[nodes.size()];
        double[] mean = new double[size];
        for (int k = 0; slopes && k < nodes.size(); k++) {
            if (shares[k] > 0) {
                extend(values.get(k), place(nodes.get(k)));
                Linear.add(mean, shares[k], values.get(k).gradient);
            }
        }
        Linear.add(total.gradient, weight, mean);
        for (int k = 0; slopes && k < nodes.size(); k++) {
            if (shares[k] > 0) {
                Linear.add(total.curvature, weight * shares[k], values.get(k).curvature);
                Linear.addOuter(total.curvature, -weight * shares[k], Linear.plus(values.get(k).gradient, -1, mean));
            }
        }
    }

    /** What a group's data says of its effects: their means, then the logarithms of their deviations, then any correlation's link. */
    double[] posterior(int group) {
        List<double[]> nodes = nodes(group);
        double[] shares = shares(nodes, values(group, nodes, false));
        int count = intercepts.length;
        double[][] effects = nodes.stream()
                .map(node -> IntStream.range(0, count)
                        .mapToDouble(a -> effect(a, place(node)))
                        .toArray())
                .toArray(double[][]::new);
        double[] mean = new double[count];
        double[][] covariance = new double[count][count];
        IntStream.range(0, effects.length).forEach(k -> Linear.add(mean, shares[k], effects[k]));
        IntStream.range(0, effects.length)
                .forEach(k -> Linear.addOuter(covariance, shares[k], Linear.plus(effects[k], -1, mean)));
        double[] found = Arrays.copyOf(mean, count + size - first);
        IntStream.range(0, count).forEach(a -> found[count + a] = Math.log(covariance[a][a]) / 2);
        if (mixing.isPlane()) {
            found[2 * count] = Link.FISHER.apply(covariance[0][1] / Math.sqrt(covariance[0][0] * covariance[1][1]));
        }
        return found;
    }
}

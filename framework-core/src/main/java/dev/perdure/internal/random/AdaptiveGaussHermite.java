package dev.perdure.internal.random;

import dev.perdure.internal.likelihood.BlockSum;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Groups' marginal log-likelihoods, by Gauss-Hermite nodes that are centred and scaled on each group's own mode. The gradient is
 * the mean of the score over the nodes, and the Hessian adds the score's variance (Louis). The variables of integration are standard
 * normal, so a spread of 0 is nothing special. Not thread-safe.
 */
final class AdaptiveGaussHermite implements BlockSum.Block {
    /** The far corners of a plane, with less weight than the first, hold nothing; unless its tails are heavy enough to need many nodes. */
    private static final double EMPTY_CORNER = 1e-13;

    private static final double EMPTY_CORNER_OF_MANY = 1e-40;
    private static final int MANY_NODES = 10;
    private static final double[] OTHER_STARTS = {-1, 1, -3, 3, -8, 8};

    private final BlockSum inner;
    private final MarginalLikelihood.Level level;
    private final BlockSum.Block withSlopes;
    private final BlockSum.Block plain;
    private final int[] intercepts;
    private final int first;
    private final Supplier<double[][]> gaussHermite;
    private final boolean slopes;

    // At the coefficients in hand.
    private double[] centred = {};
    private double[] shifted = {};
    private NormalEffects.Mixing mixing;
    private @Nullable WarmModes warm;

    /** With so many nodes for each effect. */
    AdaptiveGaussHermite(BlockSum inner, MarginalLikelihood.Level level, int nodes, boolean slopes) {
        this.inner = inner;
        this.level = level;
        this.withSlopes = inner.blocks(true);
        this.plain = inner.blocks(false);
        this.intercepts = level.intercepts();
        this.first = level.first();
        this.gaussHermite = () -> GaussRules.normal(nodes);
        this.slopes = slopes;
        this.mixing =
                level.effects().mixing(new double[level.effects().parameters().size()], 0);
    }

    /** From now on, where there is one effect, modes come from {@link WarmModes}. */
    AdaptiveGaussHermite remembering() {
        warm = intercepts.length == 1 ? new WarmModes(level.members().length, intercepts[0]) : null;
        return this;
    }

    private void use(double[] coefficients) {
        if (!Arrays.equals(coefficients, centred)) {
            centred = coefficients.clone();
            shifted = coefficients.clone();
            double[] own = level.own(centred);
            mixing = level.effects().mixing(own, Math.exp(own[0]) > 0 ? 0 : intercepts.length - 1);
        }
    }

    private double effect(int effect, double[] z) {
        return mixing.effect(effect, z.length > 1 ? z[1] : 0, z[0]);
    }

    /** The group's log-likelihood under these effects, with derivatives in the coefficients if asked. */
    private Quadratic given(int group, double[] z, boolean withDerivatives) {
        for (int effect = 0; effect < intercepts.length; effect++) {
            shifted[intercepts[effect]] = centred[intercepts[effect]] + effect(effect, z);
        }
        Quadratic sum = BlockSum.zero(withDerivatives ? centred.length : 0);
        BlockSum.Block one = withDerivatives ? withSlopes : plain;
        for (int member : level.members()[group]) {
            one.add(member, inner.count(member), shifted, sum);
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
        inZ.noise = sum.noise;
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
    private List<double[]> nodes(int group, Supplier<double[][]> rule) {
        double[] near = warm == null
                ? new double[0]
                : warm.find(group, centred, effect(0, new double[] {1}), z -> given(group, new double[] {z}, true));
        if (near.length == 0) {
            return freshNodes(group, rule);
        }
        List<double[]> all = new ArrayList<>();
        for (double[] node : rule.get()) {
            double z = near[0] + node[0] / Math.sqrt(near[1]);
            all.add(new double[] {Math.log(node[1] / Math.sqrt(near[1])) + (node[0] * node[0] - z * z) / 2, z});
        }
        return all;
    }

    private Climb mode(int group, int dimensions) {
        Climb mode = Newton.refit(z -> integrand(group, z), new boolean[dimensions], new double[dimensions]);
        // A unit far from the usual one may have no likelihood at the centre, as where a path runs away.
        for (int k = 0; k < OTHER_STARTS.length * dimensions && !mode.isPeak(); k++) {
            double[] start = Linear.scaled(Linear.axis(dimensions, k % dimensions), OTHER_STARTS[k / dimensions]);
            Climb other = Newton.refit(z -> integrand(group, z), new boolean[dimensions], start);
            mode = other.end != Climb.End.UNDEFINED && !(other.value <= mode.value) ? other : mode;
        }
        if (warm != null) {
            warm.remember(group, centred, effect(0, mode.at), given(group, mode.at, true));
        }
        return mode;
    }

    private List<double[]> freshNodes(int group, Supplier<double[][]> rule) {
        int dimensions = mixing.isPlane() ? 2 : 1;
        double[][] alongRule = mixing.isZero() ? GaussRules.normal(1) : rule.get();
        double[][] outerRule = dimensions == 2 ? rule.get() : GaussRules.normal(1);
        double emptyCorner = alongRule.length > MANY_NODES ? EMPTY_CORNER_OF_MANY : EMPTY_CORNER;
        List<double[]> all = new ArrayList<>();
        Climb mode = mode(group, dimensions);
        Cholesky sharpness = mode.end == Climb.End.UNDEFINED ? null : Cholesky.of(mode.curvature);
        Cholesky width = sharpness == null ? null : Cholesky.of(sharpness.inverse());
        for (double[] along : alongRule) {
            for (double[] outer : outerRule) {
                double[] x = dimensions == 2 ? new double[] {along[0], outer[0]} : new double[] {along[0]};
                double[] z = Linear.plus(mode.at, 1, width == null ? x : width.colour(x));
                double logWeight = Math.log(along[1] * outer[1])
                        + (Linear.dot(x, x) - Linear.dot(z, z) + (width == null ? 0 : width.logDeterminant())) / 2;

                if (dimensions == 1 || along[1] * outer[1] > emptyCorner) {
                    all.add(dimensions == 2 ? new double[] {logWeight, z[0], z[1]} : new double[] {logWeight, z[0]});
                }
            }
        }
        return all;
    }

    /** Extends derivatives in the unit's coefficients to the spreads and the correlation, through the effects. */
    private void extend(Quadratic sum, double[] z) {
        double[][] chain = new double[level.effects().size()][intercepts.length];
        double outer = z.length > 1 ? z[1] : 0;
        for (int a = 0; a < intercepts.length; a++) {
            chain[a][a] = effect(a, z);
        }
        if (mixing.isPlane()) {
            chain[2][mixing.inner] = mixing.turn(outer, z[0]);
        }
        for (int s = 0; s < chain.length; s++) {
            for (int a = 0; a < intercepts.length; a++) {
                sum.gradient[first + s] += chain[s][a] * sum.gradient[intercepts[a]];
                for (int c = 0; c < first; c++) {
                    sum.curvature[first + s][c] += chain[s][a] * entry(sum.curvature, intercepts[a], c);
                }
            }
            for (int t = 0; t <= s; t++) {
                for (int a = 0; a < intercepts.length; a++) {
                    sum.curvature[first + s][first + t] += chain[t][a] * sum.curvature[first + s][intercepts[a]];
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

    private List<Quadratic> values(int group, List<double[]> nodes, boolean withDerivatives) {
        List<Quadratic> values = new ArrayList<>();
        for (double[] node : nodes) {
            values.add(given(group, place(node), withDerivatives));
        }
        return values;
    }

    @Override
    public void add(int group, double weight, double[] coefficients, Quadratic total) {
        use(coefficients);
        if (mixing.isZero()) {
            for (int member : level.members()[group]) {
                (slopes ? withSlopes : plain).add(member, weight * inner.count(member), centred, total);
            }
            return;
        }
        total.noise = MarginalLikelihood.NOISE;
        List<double[]> nodes = nodes(group, gaussHermite);
        List<Quadratic> values = values(group, nodes, slopes);
        double[] shares = shares(nodes, values);
        total.value += weight * shares[nodes.size()];
        double[] mean = new double[centred.length];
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

    /** What a group's data says of its effects. */
    List<ConditionalEffects.Node> posterior(int group, double[] coefficients) {
        return posterior(group, coefficients, gaussHermite);
    }

    /** The same by another rule for a standard normal variable, which is asked for once for each axis. */
    List<ConditionalEffects.Node> posterior(int group, double[] coefficients, Supplier<double[][]> rule) {
        use(coefficients);
        List<double[]> nodes = nodes(group, rule);
        double[] shares = shares(nodes, values(group, nodes, false));
        return IntStream.range(0, nodes.size())
                .mapToObj(k -> new ConditionalEffects.Node(
                        shares[k],
                        IntStream.range(0, intercepts.length)
                                .mapToDouble(a -> effect(a, place(nodes.get(k))))
                                .toArray()))
                .toList();
    }
}

package dev.perdure.internal.random;

import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.random.ConditionalEffects.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The trapezoidal rule for a standard normal variable. Its sum hardly depends on where its nodes start. So a node that is picked by its
 * share, from a lattice with a random start, is a draw from the continuous distribution.
 */
final class Lattice {
    private static final double RADIUS = 7;

    /** With a greater mean, a binomial count is drawn as a normal one. */
    private static final double NORMAL_FROM = 50;

    private Lattice() {}

    /** Each node and its weight, moved by a share of their spacing. */
    static double[][] rule(double spacing, double shift) {
        int reach = (int) Math.ceil(RADIUS / spacing);
        return IntStream.range(-reach, reach)
                .mapToDouble(i -> (i + shift) * spacing)
                .mapToObj(x -> new double[] {x, spacing * Statistics.normalDensity(x)})
                .toArray(double[][]::new);
    }

    /** The nodes that so many independent draws fall on, each with its share of them. Shares that are NaN stay so. */
    static List<Node> multinomial(List<Node> nodes, long draws, RandomGenerator random) {
        double[] onwards = new double[nodes.size() + 1];
        for (int k = nodes.size() - 1; k >= 0; k--) {
            onwards[k] = onwards[k + 1] + nodes.get(k).share();
        }
        if (Double.isNaN(onwards[0])) {
            return nodes;
        }
        List<Node> hit = new ArrayList<>();
        long left = draws;
        for (int k = 0; k < nodes.size() && left > 0; k++) {
            long count = binomial(left, nodes.get(k).share() / onwards[k], random);
            if (count > 0) {
                hit.add(new Node((double) count / draws, nodes.get(k).effects()));
            }
            left -= count;
        }
        return hit;
    }

    private static long binomial(long trials, double chance, RandomGenerator random) {
        if (chance > 0.5) {
            return trials - binomial(trials, 1 - chance, random);
        }
        double mean = trials * chance;
        if (mean > NORMAL_FROM) {
            return Math.max(
                    0, Math.min(trials, Math.round(mean + Math.sqrt(mean * (1 - chance)) * random.nextGaussian())));
        }
        // The waits between successes are geometric.
        double rate = Math.abs(Math.log1p(-chance));
        long count = 0;
        double used = Math.floor(random.nextExponential() / rate);
        while (used < trials) {
            count++;
            used += 1 + Math.floor(random.nextExponential() / rate);
        }
        return count;
    }
}

package dev.perdure.internal.sampling;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Points with importance weights. */
public final class Weighted {
    /** Equal points cannot be split, and any sample of others is split long before this depth. */
    private static final int DEEPEST = 60;

    final double[][] points;
    private final double[] logWeights;

    Weighted(double[][] points, double[] logWeights) {
        this.points = points;
        this.logWeights = logWeights;
    }

    static Weighted joined(List<Weighted> parts) {
        return new Weighted(
                parts.stream().flatMap(part -> Arrays.stream(part.points)).toArray(double[][]::new),
                parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(part.logWeights))
                        .toArray());
    }

    /** They add up to 1. A point so far out that its density is no number has none. */
    double[] shares() {
        double top = Double.NEGATIVE_INFINITY;
        for (double each : logWeights) {
            top = each > top && Double.isFinite(each) ? each : top;
        }
        double[] shares = new double[logWeights.length];
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Double.isFinite(logWeights[i]) ? Math.exp(logWeights[i] - top) : 0;
            sum += shares[i];
        }
        return Linear.scaled(shares, 1 / sum);
    }

    /** The effective sample size: the number of independent points that would be worth as much (Kish). */
    public double effective() {
        double[] shares = shares();
        return 1 / Linear.dot(shares, shares);
    }

    /** So many points of equal weight, by systematic resampling. Neighbours in the list are neighbours in space, so every so-manyth is an even sample too. */
    public double[][] evened(int count, Cholesky spread) {
        double[] shares = shares();
        double[][] places = Arrays.stream(points).map(spread::whiten).toArray(double[][]::new);
        int[] order =
                IntStream.range(0, shares.length).filter(i -> shares[i] > 0).toArray();
        halve(order, 0, order.length, 0, places, order.length / count);
        double[][] even = new double[count][];
        double sum = 0;
        for (int k = 0, i = -1; k < count; k++) {
            for (; sum < (k + 0.5) / count && i + 1 < order.length; sum += shares[order[i]]) {
                i++;
            }
            even[k] = points[order[i]];
        }
        return even;
    }

    /** Splits at the mean of each coordinate in turn, as a k-d tree does. */
    private static void halve(int[] order, int from, int to, int depth, double[][] places, int enough) {
        if (to - from <= Math.max(1, enough) || depth > DEEPEST) {
            return;
        }
        int axis = depth % places[0].length;
        double mean = 0;
        for (int i = from; i < to; i++) {
            mean += places[order[i]][axis] / (to - from);
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int point = order[i];
            if (places[point][axis] < mean) {
                order[i] = order[middle];
                order[middle++] = point;
            }
        }
        halve(order, from, middle, depth + 1, places, enough);
        halve(order, middle, to, depth + 1, places, enough);
    }
}

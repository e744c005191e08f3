package dev.perdure.internal.likelihood;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.search.LogDensity;
import java.util.List;

/** A log-likelihood that is a weighted sum over independent blocks: rows, or groups of other blocks. */
public interface BlockSum extends LogDensity {
    /** The log-likelihood of one block at a time. Not thread-safe. */
    @FunctionalInterface
    interface Block {
        /** Adds a multiple of it to a sum. With derivatives, that takes the lower triangle of the sum's curvature. */
        void add(int block, double weight, double[] centred, Quadratic sum);
    }

    /** For one thread. */
    Block blocks(boolean slopes);

    /** How many like blocks one stands for. That belongs inside any integral round it. */
    double count(int block);

    /** A block's weight over its count. That belongs outside any integral. */
    double factor(int block);

    @Override
    default BlockSum withNodes(int nodes) {
        return this;
    }

    /** A sum of nothing, with room for derivatives in so many coefficients. */
    static Quadratic zero(int size) {
        // Java makes arrays row by row faster than all at once.
        double[][] curvature = new double[size][];
        for (int c = 0; c < size; c++) {
            curvature[c] = new double[size];
        }
        return new Quadratic(0, new double[size], curvature);
    }

    /** With the upper triangle of its curvature filled from the lower. */
    static Quadratic mirrored(Quadratic sum) {
        for (int c = 0; c < sum.curvature.length; c++) {
            for (int d = 0; d < c; d++) {
                sum.curvature[d][c] = sum.curvature[c][d];
            }
        }
        return sum;
    }

    /** In the order given, so that the number of threads changes no bit. */
    static Quadratic total(List<Quadratic> parts) {
        Quadratic total = parts.get(0);
        for (Quadratic part : parts.subList(1, parts.size())) {
            total.value += part.value;
            Linear.add(total.gradient, 1, part.gradient);
            Linear.add(total.curvature, 1, part.curvature);
        }
        return total;
    }
}

package dev.perdure.internal.fit;

import dev.perdure.api.Problem;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Sums the rows' objectives and applies the chain rule over the terms. It allocates nothing for a row. */
final class Likelihood {
    /** Chunks are summed in order, so their size, unlike the number of threads, is part of the result's last bits. */
    private static final int CHUNK = 2048;

    private final Design design;
    // The rows that count, where those are not all; the weights then go with these.
    private final int @Nullable [] chosen;
    private final double @Nullable [] weights;
    private final Problem.@Nullable RowObjective objective;
    private final Map<Integer, Likelihood> thinned = new HashMap<>();

    Likelihood(Design design) {
        this(design, null, null, null);
    }

    private Likelihood(
            Design design,
            int @Nullable [] chosen,
            double @Nullable [] weights,
            Problem.@Nullable RowObjective objective) {
        this.design = design;
        this.chosen = chosen;
        this.weights = weights;
        this.objective = objective;
    }

    int size() {
        return chosen == null ? design.rows().size() : chosen.length;
    }

    /** The data's row at a place in this sum. */
    int row(int place) {
        return chosen == null ? place : chosen[place];
    }

    double weight(int place) {
        return weights == null ? (double) design.rows().count(place) : weights[place];
    }

    Likelihood reweighted(IntToDoubleFunction factor) {
        double[] changed = new double[size()];
        for (int row = 0; row < changed.length; row++) {
            changed[row] = weight(row) * factor.applyAsDouble(row);
        }
        return new Likelihood(design, chosen, changed, objective);
    }

    Likelihood with(Problem.RowObjective other) {
        return new Likelihood(design, chosen, weights, other);
    }

    /** About the same sum, from a sample of about so many rows. */
    synchronized Likelihood thinned(int kept) {
        Likelihood sample = thinned.get(kept);
        if (sample == null) {
            Thinning drawn = new Thinning(design.rows(), this, kept);
            sample = new Likelihood(design, drawn.rows(), drawn.weights(), objective);
            thinned.put(kept, sample);
        }
        return sample;
    }

    /** The sum, in the coefficients of the centred and scaled terms. */
    Quadratic evaluate(double[] centred, Workers workers) {
        workers.stopIfCancelled();
        int size = size();
        if (size <= CHUNK) {
            return new Sum(centred).over(0, size);
        }
        List<Quadratic> parts = workers.map(
                (size - 1) / CHUNK + 1, i -> new Sum(centred).over(i * CHUNK, (int) Math.min(size, (i + 1L) * CHUNK)));
        Quadratic total = parts.get(0);
        for (Quadratic part : parts.subList(1, parts.size())) {
            total.value += part.value;
            Linear.add(total.gradient, 1, part.gradient);
            Linear.add(total.curvature, 1, part.curvature);
        }
        return total;
    }

    /** One chunk's sum. A row is a call of its own, which Java compiles sooner than the loop round it. */
    private final class Sum {
        private final double[] centred;
        private final RowLikelihood one = new RowLikelihood(design, objective);
        private final double[] gradient;
        private final double[][] curvature;
        private double value;

        Sum(double[] centred) {
            this.centred = centred;

            this.gradient = new double[centred.length];
            this.curvature = new double[centred.length][];
            for (int c = 0; c < centred.length; c++) {
                curvature[c] = new double[centred.length];
            }
        }

        Quadratic over(int from, int to) {
            for (int i = from; i < to; i++) {
                double weight = weight(i);
                if (weight != 0) {
                    add(row(i), weight);
                }
            }
            for (int c = 0; c < centred.length; c++) {
                for (int d = 0; d < c; d++) {
                    curvature[d][c] = curvature[c][d];
                }
            }
            return new Quadratic(value, gradient, curvature);
        }

        private void add(int row, double weight) {
            one.evaluate(centred, row);
            value += weight * one.out.value();
            one.addTo(weight, gradient, curvature);
        }
    }
}

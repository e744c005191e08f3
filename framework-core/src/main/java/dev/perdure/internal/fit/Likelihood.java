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
    /** For each random effect. */
    private final int nodes;

    private final Map<Integer, Likelihood> thinned = new HashMap<>();

    Likelihood(Design design) {
        this(
                design,
                null,
                null,
                null,
                design.regression()
                        .spreads()
                        .map(spreads -> spreads.count() == 1 ? 9 : 5)
                        .orElse(0));
    }

    private Likelihood(
            Design design,
            int @Nullable [] chosen,
            double @Nullable [] weights,
            Problem.@Nullable RowObjective objective,
            int nodes) {
        this.nodes = nodes;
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
            if (design.isGrouped()
                    && factor.applyAsDouble(row)
                            != factor.applyAsDouble(
                                    design.grouping().members[design.grouping().of(row)][0])) {
                throw Suitability.rowsDoNotStandAlone(design);
            }
        }
        return new Likelihood(design, chosen, changed, objective, nodes);
    }

    Likelihood with(Problem.RowObjective other) {
        return new Likelihood(design, chosen, weights, other, nodes);
    }

    int nodes() {
        return nodes;
    }

    Likelihood withNodes(int count) {
        return new Likelihood(design, chosen, weights, objective, count);
    }

    /** About the same sum, from a sample of about so many rows. */
    synchronized Likelihood thinned(int kept) {
        Likelihood sample = thinned.get(kept);
        if (sample == null) {
            Thinning drawn = new Thinning(design.rows(), this, kept);
            sample = new Likelihood(design, drawn.rows(), drawn.weights(), objective, nodes);
            thinned.put(kept, sample);
        }
        return sample;
    }

    /** The sum, in the coefficients of the centred and scaled terms. */
    Quadratic evaluate(double[] centred, Workers workers) {
        return evaluate(centred, workers, true);
    }

    /** The same, with derivatives only if they are wanted. */
    Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
        workers.stopIfCancelled();
        if (design.regression()
                .spreads()
                .filter(spreads -> !spreads.mixing(centred, 0).isZero())
                .isPresent()) {
            Quadratic total =
                    total(workers.map(design.grouping().chunks.length - 1, chunk -> groups(centred, chunk, slopes)));
            total.noise = GroupSum.NOISE;
            return total;
        }
        int size = size();
        if (size <= CHUNK) {
            return new Sum(centred, slopes).over(0, size);
        }
        return total(workers.map(
                (size - 1) / CHUNK + 1,
                i -> new Sum(centred, slopes).over(i * CHUNK, (int) Math.min(size, (i + 1L) * CHUNK))));
    }

    /** A row's count belongs inside its group's integral, and any further weight outside. */
    private Quadratic groups(double[] centred, int chunk, boolean slopes) {
        Grouping grouping = design.grouping();
        GroupSum sum = new GroupSum(design, centred, nodes);
        Quadratic total = sum.empty();
        for (int group = grouping.chunks[chunk]; group < grouping.chunks[chunk + 1]; group++) {
            int row = grouping.members[group][0];
            sum.add(group, weight(row) / (double) design.rows().count(row), slopes, total);
        }
        mirror(total.curvature);
        return total;
    }

    private static void mirror(double[][] lower) {
        for (int c = 0; c < lower.length; c++) {
            for (int d = 0; d < c; d++) {
                lower[d][c] = lower[c][d];
            }
        }
    }

    private static Quadratic total(List<Quadratic> parts) {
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
        private final RowLikelihood one;
        private final double[] gradient;
        private final double[][] curvature;
        private double value;

        private final boolean slopes;

        Sum(double[] centred, boolean slopes) {
            this.centred = centred;
            this.slopes = slopes;
            this.one = new RowLikelihood(design, objective, slopes);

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
            mirror(curvature);
            return new Quadratic(value, gradient, curvature);
        }

        private void add(int row, double weight) {
            one.evaluate(centred, row);
            value += weight * one.out.value();
            if (slopes) {
                one.addTo(weight, gradient, curvature);
            }
        }
    }
}

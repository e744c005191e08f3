package dev.perdure.internal.fit;

import dev.perdure.api.Problem;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sums the rows' objectives and applies the chain rule over the terms. It allocates nothing for a row. */
final class Likelihood {
    /** Chunks are summed in order, so their size, unlike the number of threads, is part of the result's last bits. */
    private static final int CHUNK = 2048;

    private final DesignMatrix design;
    // The rows that count, where those are not all; the weights then go with these.
    private final int @Nullable [] chosen;
    private final double @Nullable [] weights;
    private final Problem.@Nullable RowObjective objective;
    /** For each random effect. */
    private final int nodes;

    /** For the centred terms. */
    private final List<NormalPrior> priors;

    private final Map<Integer, Likelihood> thinned = new HashMap<>();

    Likelihood(DesignMatrix design) {
        this(
                design,
                null,
                null,
                null,
                design.regression()
                        .spreads()
                        .map(spreads -> spreads.count() == 1 ? 9 : 5)
                        .orElse(0),
                List.of());
    }

    private Likelihood(
            DesignMatrix design,
            int @Nullable [] chosen,
            double @Nullable [] weights,
            Problem.@Nullable RowObjective objective,
            int nodes,
            List<NormalPrior> priors) {
        this.nodes = nodes;
        this.priors = priors;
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
        return new Likelihood(design, chosen, changed, objective, nodes, priors);
    }

    Likelihood with(Problem.RowObjective other) {
        return new Likelihood(design, chosen, weights, other, nodes, priors);
    }

    Likelihood withPriors(List<NormalPrior> beliefs) {
        return new Likelihood(
                design,
                chosen,
                weights,
                objective,
                nodes,
                beliefs.stream().map(belief -> belief.centred(design)).toList());
    }

    /** Whether a prior is on this coefficient, or on the parameter whose intercept it is. */
    boolean hasOwnPrior(int coefficient) {
        return priors.stream()
                .anyMatch(prior -> IntStream.rangeClosed(0, coefficient)
                                .filter(prior::involves)
                                .findFirst()
                                .orElse(-1)
                        == coefficient);
    }

    int nodes() {
        return nodes;
    }

    Likelihood withNodes(int count) {
        return new Likelihood(design, chosen, weights, objective, count, priors);
    }

    /** About the same sum, from a sample of about so many rows. */
    synchronized Likelihood thinned(int kept) {
        Likelihood sample = thinned.get(kept);
        if (sample == null) {
            StratifiedSubsample drawn = new StratifiedSubsample(design.rows(), this, kept);
            sample = new Likelihood(design, drawn.rows(), drawn.weights(), objective, nodes, priors);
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
        return withPriors(ofRows(centred, workers, slopes), centred, slopes);
    }

    private Quadratic withPriors(Quadratic sum, double[] centred, boolean slopes) {
        for (NormalPrior prior : priors) {
            prior.addTo(sum, centred, slopes);
        }
        return sum;
    }

    private RowLikelihood row(boolean slopes) {
        return new RowLikelihood(design, objective, slopes);
    }

    /** The value alone, for many calls on one thread. With few rows, setting up a pass would cost more than the pass. */
    ToDoubleFunction<double[]> values(Workers workers) {
        if (design.isGrouped() || size() > CHUNK) {
            return centred -> evaluate(centred, workers, false).value;
        }
        RowLikelihood one = row(false);
        return centred -> withPriors(new Sum(centred, false, one).over(0, size()), centred, false).value;
    }

    private Quadratic ofRows(double[] centred, Workers workers, boolean slopes) {
        if (design.regression()
                .spreads()
                .filter(spreads -> !spreads.mixing(centred, 0).isZero())
                .isPresent()) {
            Quadratic total =
                    total(workers.map(design.grouping().chunks.length - 1, chunk -> groups(centred, chunk, slopes)));
            total.noise = AdaptiveGaussHermite.NOISE;
            return total;
        }
        int size = size();
        if (size <= CHUNK) {
            return new Sum(centred, slopes, row(slopes)).over(0, size);
        }
        return total(workers.map(
                (size - 1) / CHUNK + 1,
                i -> new Sum(centred, slopes, row(slopes)).over(i * CHUNK, (int) Math.min(size, (i + 1L) * CHUNK))));
    }

    /** A row's count belongs inside its group's integral, and any further weight outside. */
    private Quadratic groups(double[] centred, int chunk, boolean slopes) {
        Grouping grouping = design.grouping();
        AdaptiveGaussHermite sum = new AdaptiveGaussHermite(design, centred, nodes);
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

        Sum(double[] centred, boolean slopes, RowLikelihood one) {
            this.centred = centred;
            this.slopes = slopes;
            this.one = one;

            this.gradient = new double[slopes ? centred.length : 0];
            this.curvature = new double[gradient.length][];
            for (int c = 0; c < gradient.length; c++) {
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

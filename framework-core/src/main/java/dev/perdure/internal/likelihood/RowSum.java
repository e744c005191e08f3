package dev.perdure.internal.likelihood;

import dev.perdure.api.Problem;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The weighted sum of the rows' log-likelihoods, or of an estimator's own objective. */
public final class RowSum implements BlockSum {
    /** Chunks are summed in order, so their size, unlike the number of threads, is part of the result's last bits. */
    private static final int CHUNK = 2048;

    private final DesignMatrix design;

    // The rows that count, where those are not all; the weights then go with these.
    private final int @Nullable [] chosen;
    private final double @Nullable [] weights;
    private final Problem.@Nullable RowObjective objective;
    private final Map<Integer, RowSum> thinned = new HashMap<>();

    public RowSum(DesignMatrix design) {
        this(design, null, null, null);
    }

    private RowSum(
            DesignMatrix design,
            int @Nullable [] chosen,
            double @Nullable [] weights,
            Problem.@Nullable RowObjective objective) {
        this.design = design;
        this.chosen = chosen;
        this.weights = weights;
        this.objective = objective;
    }

    @Override
    public int terms() {
        return chosen == null ? design.rows().size() : chosen.length;
    }

    /** The data's row at a place in this sum. */
    int row(int place) {
        return chosen == null ? place : chosen[place];
    }

    public double weight(int place) {
        return weights == null ? (double) design.rows().count(place) : weights[place];
    }

    @Override
    public double count(int row) {
        return (double) design.rows().count(row);
    }

    @Override
    public double factor(int row) {
        return weight(row) / count(row);
    }

    public RowSum reweighted(IntToDoubleFunction factor) {
        double[] changed = new double[terms()];
        for (int row = 0; row < changed.length; row++) {
            changed[row] = weight(row) * factor.applyAsDouble(row);
        }
        return new RowSum(design, chosen, changed, objective);
    }

    public RowSum with(Problem.RowObjective other) {
        return new RowSum(design, chosen, weights, other);
    }

    @Override
    public synchronized RowSum thinned(int kept) {
        return thinned.computeIfAbsent(kept, size -> {
            StratifiedSubsample drawn = new StratifiedSubsample(design.rows(), this, size);
            return new RowSum(design, drawn.rows(), drawn.weights(), objective);
        });
    }

    @Override
    public Block blocks(boolean slopes) {
        return new RowLikelihood(design, objective, slopes);
    }

    @Override
    public Quadratic evaluate(double[] centred, Workers workers, boolean slopes) {
        workers.stopIfCancelled();
        int size = terms();
        if (size <= CHUNK) {
            return sum(blocks(slopes), centred, slopes, 0, size);
        }
        return BlockSum.total(workers.map(
                (size - 1) / CHUNK + 1,
                i -> sum(blocks(slopes), centred, slopes, i * CHUNK, (int) Math.min(size, (i + 1L) * CHUNK))));
    }

    /** With few rows, setting up a pass would cost more than the pass. */
    @Override
    public ToDoubleFunction<double[]> values(Workers workers) {
        if (terms() > CHUNK) {
            return BlockSum.super.values(workers);
        }
        Block one = blocks(false);
        return centred -> sum(one, centred, false, 0, terms()).value;
    }

    private Quadratic sum(Block one, double[] centred, boolean slopes, int from, int to) {
        Quadratic sum = BlockSum.zero(slopes ? centred.length : 0);
        for (int i = from; i < to; i++) {
            double weight = weight(i);
            if (weight != 0) {
                one.add(row(i), weight, centred, sum);
            }
        }
        return BlockSum.mirrored(sum);
    }
}

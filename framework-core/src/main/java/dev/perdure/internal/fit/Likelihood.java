package dev.perdure.internal.fit;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Problem;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.Values;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Sums the rows' objectives and applies the chain rule over the terms. It allocates nothing for a row. */
final class Likelihood {
    /** Chunks are summed in order, so their size, unlike the number of threads, is part of the result's last bits. */
    private static final int CHUNK = 2048;

    private final Design design;
    private final double @Nullable [] weights;
    private final Problem.@Nullable RowObjective objective;

    Likelihood(Design design, double @Nullable [] weights, Problem.@Nullable RowObjective objective) {
        this.design = design;
        this.weights = weights;
        this.objective = objective;
    }

    double weight(int row) {
        return weights == null ? (double) design.rows().count(row) : weights[row];
    }

    Likelihood reweighted(IntToDoubleFunction factor) {
        double[] changed = new double[design.rows().size()];
        for (int row = 0; row < changed.length; row++) {
            changed[row] = weight(row) * factor.applyAsDouble(row);
        }
        return new Likelihood(design, changed, objective);
    }

    Likelihood with(Problem.RowObjective other) {
        return new Likelihood(design, weights, other);
    }

    /** The sum over every stride-th row, in the coefficients of the centred and scaled terms. */
    Quadratic evaluate(double[] centred, Workers workers, int stride) {
        workers.stopIfCancelled();
        int span = CHUNK * stride;
        int size = design.rows().size();
        if (size <= span) {
            return sum(centred, 0, size, stride);
        }
        List<Quadratic> parts = workers.map(
                (size - 1) / span + 1, i -> sum(centred, i * span, (int) Math.min(size, (i + 1L) * span), stride));
        Quadratic total = parts.get(0);
        for (Quadratic part : parts.subList(1, parts.size())) {
            total.value += part.value;
            Linear.add(total.gradient, 1, part.gradient);
            Linear.add(total.curvature, 1, part.curvature);
        }
        return total;
    }

    private Quadratic sum(double[] centred, int from, int to, int stride) {
        Regression regression = design.regression();
        Rows rows = design.rows();
        int size = centred.length;
        Censoring censoring = new Censoring(regression.model());
        Values at = new Values(regression.parameters(), true);
        double[] linked = new double[regression.parameters().size()];
        Derivatives out = new Derivatives(linked.length);
        double[] terms = new double[size];
        double[] gradient = new double[size];
        double[][] curvature = new double[size][size];
        double value = 0;
        for (int row = from; row < to; row += stride) {
            double weight = weight(row);
            if (weight == 0) {
                continue;
            }
            locate(centred, row, terms, linked);
            at.set(linked, design.site(row));
            if (objective == null) {
                censoring.evaluate(rows, row, at, out);
            } else {
                objective.evaluate(row, at, out);
            }
            value += weight * out.value();
            accumulate(weight, terms, out, gradient, curvature);
        }
        for (int c = 0; c < size; c++) {
            for (int d = 0; d < c; d++) {
                curvature[d][c] = curvature[c][d];
            }
        }
        return new Quadratic(value, gradient, curvature);
    }

    void locate(double[] centred, int row, double[] terms, double[] linked) {
        for (int p = 0; p < linked.length; p++) {
            double[] offset = design.offsets[p];
            linked[p] = offset == null ? 0 : offset[row];
        }
        for (int c = 0; c < terms.length; c++) {
            double[] column = design.columns[c];
            terms[c] = column == null ? 1 : column[row];
            linked[design.regression().parameterOf(c)] += centred[c] * terms[c];
        }
    }

    private void accumulate(double weight, double[] terms, Derivatives out, double[] gradient, double[][] curvature) {
        Regression regression = design.regression();
        for (int c = 0; c < terms.length; c++) {
            int p = regression.parameterOf(c);
            double weighted = weight * terms[c];
            gradient[c] += weighted * out.first(p);
            double[] line = curvature[c];
            for (int d = 0; d <= c; d++) {
                line[d] -= weighted * terms[d] * out.second(p, regression.parameterOf(d));
            }
        }
    }
}

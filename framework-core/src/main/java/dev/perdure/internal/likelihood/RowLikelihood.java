package dev.perdure.internal.likelihood;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Problem;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.law.RowTerm;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.TermColumns;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One row's objective, with the chain rule over its terms. For lives at constant stress it allocates nothing. Not thread-safe. */
final class RowLikelihood implements BlockSum.Block {
    private final DesignMatrix design;
    private final TermColumns columns;
    private final Rows rows;
    private final IntConsumer turnTo;
    private final RowTerm term;
    private final boolean slopes;
    private final ParameterValues at;
    private final Derivatives out;
    private final double[] linked;
    private final double[] terms;

    RowLikelihood(DesignMatrix design, Problem.@Nullable RowObjective objective, boolean slopes) {
        TermColumns.RowModel law = design.terms().rowModel();
        this.design = design;
        this.columns = design.terms();
        this.rows = design.rows();
        this.turnTo = law.turnTo();
        this.term = objective == null
                ? design.regression().response().likelihood(law.model(), law.parameters())
                : (data, row, point, into) -> objective.evaluate(row, point, into);
        this.slopes = slopes;
        this.at = new ParameterValues(law.parameters(), slopes, law.jets());
        this.linked = new double[law.parameters().size()];
        this.out = new Derivatives(linked.length);
        // Every coefficient but those of the population's own parameters.
        this.terms = new double
                [design.regression().size()
                        - design.regression().parameters().size()
                        + design.regression().unitParameters().size()];
    }

    /** A row is a call of its own, which Java compiles sooner than the loop round it. */
    @Override
    public void add(int row, double weight, double[] centred, Quadratic sum) {
        columns.locate(centred, row, terms, linked);
        at.set(linked, design.covariates(row));
        turnTo.accept(row);
        term.evaluate(rows, row, at, out);
        sum.value += weight * out.value();
        if (slopes) {
            addSlopes(weight, sum.gradient, sum.curvature);
            columns.addCurvature(centred, row, weight, out, sum.curvature);
        }
    }

    private void addSlopes(double weight, double[] gradient, double[][] curvature) {
        int[] slots = columns.slots;
        for (int c = 0; c < terms.length; c++) {
            int p = slots[c];
            double weighted = weight * terms[c];
            gradient[c] += weighted * out.first(p);
            double[] line = curvature[c];
            for (int d = 0; d <= c; d++) {
                line[d] -= weighted * terms[d] * out.second(p, slots[d]);
            }
        }
    }
}

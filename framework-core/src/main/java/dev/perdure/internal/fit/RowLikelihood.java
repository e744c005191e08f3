package dev.perdure.internal.fit;

import dev.perdure.api.Derivatives;
import dev.perdure.api.Parameter;
import dev.perdure.api.PathModel;
import dev.perdure.api.Problem;
import dev.perdure.internal.law.Censoring;
import dev.perdure.internal.law.CumulativeExposure;
import dev.perdure.internal.law.ParameterValues;
import dev.perdure.internal.regression.Regression;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row's objective, with derivatives in the parameters of its law. It allocates nothing for a row at constant stress. Not thread-safe. */
final class RowLikelihood {
    /** The last row's value and derivatives. */
    final Derivatives out;

    private final DesignMatrix design;
    private final Problem.@Nullable RowObjective objective;
    private final @Nullable CumulativeExposure exposed;
    private final Censoring censoring;
    private final ParameterValues at;
    private final double[] linked;
    private final double[] terms;

    RowLikelihood(DesignMatrix design, Problem.@Nullable RowObjective objective, boolean slopes) {
        Regression regression = design.regression();
        this.design = design;
        this.objective = objective;
        this.exposed = design.varies()
                ? CumulativeExposure.of(regression.unitModel(), design.pace(), design.course(0), 0)
                : null;
        List<Parameter> parameters = exposed == null ? regression.unitParameters() : exposed.parameters();
        this.censoring = new Censoring(exposed == null ? regression.unitModel() : exposed, parameters);
        this.at = new ParameterValues(
                parameters,
                slopes,
                parameters.size() - (exposed == null && regression.unitModel() instanceof PathModel ? 1 : 0));
        this.linked = new double[parameters.size()];
        this.out = new Derivatives(linked.length);
        this.terms = new double[regression.unitSize()];
    }

    /** At coefficients of the centred and scaled terms. */
    void evaluate(double[] centred, int row) {
        design.locate(centred, row, terms, linked);
        at.set(linked, design.site(row));
        if (exposed != null) {
            exposed.follow(design.course(row));
        }
        if (objective == null) {
            censoring.evaluate(design.rows(), row, at, out);
        } else {
            objective.evaluate(row, at, out);
        }
    }

    /** Adds the last row's gradient in those coefficients, and the lower triangle of minus its Hessian. */
    void addTo(double weight, double[] gradient, double[][] curvature) {
        int[] slots = design.slots;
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

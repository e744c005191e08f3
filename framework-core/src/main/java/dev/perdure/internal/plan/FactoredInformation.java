package dev.perdure.internal.plan;

import dev.perdure.api.Information;
import dev.perdure.internal.numeric.Cholesky;

/** An information matrix as a criterion sees it. */
public record FactoredInformation(Cholesky factor) implements Information {
    @Override
    public int size() {
        return factor.size();
    }

    @Override
    public double[] solve(double[] gradient) {
        return factor.solve(gradient);
    }

    @Override
    public double variance(double[] gradient) {
        return factor.inverseForm(gradient);
    }

    @Override
    public double[][] inverse() {
        return factor.inverse();
    }

    @Override
    public double logDeterminant() {
        return factor.logDeterminant();
    }
}

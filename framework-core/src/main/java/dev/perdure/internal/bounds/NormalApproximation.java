package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;

/** An estimate of all coefficients, fixed ones too, with their covariance and the objective's value there. */
public class NormalApproximation {
    public final double[] coefficients;
    public final double[][] covariance;
    public final double logLikelihood;

    public NormalApproximation(double[] coefficients, double[][] covariance, double logLikelihood) {
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
    }

    /** Of anything with this gradient, by the delta method. */
    public final double standardError(double[] gradient) {
        double variance = 0;
        for (int c = 0; c < gradient.length; c++) {
            variance += gradient[c] == 0 ? 0 : gradient[c] * Linear.dot(covariance[c], gradient);
        }
        return Math.sqrt(Math.max(variance, 0));
    }

    public final double standardError(Quantity quantity) {
        return standardError(quantity.gradient(coefficients));
    }
}

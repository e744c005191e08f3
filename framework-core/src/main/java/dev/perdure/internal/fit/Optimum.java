package dev.perdure.internal.fit;

import dev.perdure.api.Solution;
import dev.perdure.internal.numeric.Linear;

/** The engine's {@link Solution}; it remembers the problem, and so the weights, that it solves. */
public final class Optimum implements Solution {
    private final BoundProblem problem;
    private final double[] coefficients;
    private final double[][] covariance;
    private final double logLikelihood;
    private final boolean likelihood;
    private final boolean rival;

    Optimum(
            BoundProblem problem,
            double[] coefficients,
            double[][] covariance,
            double logLikelihood,
            boolean likelihood,
            boolean rival) {
        this.problem = problem;
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
        this.likelihood = likelihood;
        this.rival = rival;
    }

    public BoundProblem problem() {
        return problem;
    }

    /** Whether this is a maximum of a true likelihood, so that AIC and likelihood ratios apply. */
    public boolean isLikelihood() {
        return likelihood;
    }

    /** Whether the search met another maximum that is nearly as high. */
    public boolean hasRival() {
        return rival;
    }

    @Override
    public double[] coefficients() {
        return coefficients.clone();
    }

    @Override
    public double[][] covariance() {
        return Linear.copy(covariance);
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }
}

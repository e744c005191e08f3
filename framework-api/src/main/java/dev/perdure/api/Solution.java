package dev.perdure.api;

/** What an {@link Estimator} returns. Only a {@link Problem} makes one. */
public interface Solution {
    /** The coefficients, laid out as {@link Problem} describes. */
    double[] coefficients();

    /** Their covariance; zero for those that are fixed or at a limit. */
    double[][] covariance();

    /** The weighted log-likelihood. */
    double logLikelihood();
}

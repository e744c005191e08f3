package dev.perdure.api;

/**
 * What an {@link Estimator} returns. Only a {@link Problem} makes one.
 *
 * @since 1.0
 */
public interface Solution {
    /** The coefficients, laid out as {@link Problem} describes. */
    double[] coefficients();

    /** Their covariance; zero for those that are fixed or at a limit. */
    double[][] covariance();

    /** The weighted log-likelihood. */
    double logLikelihood();

    /**
     * The same, with a number that results show under {@code statistics}.
     *
     * @since 1.1
     */
    default Solution withStatistic(String name, double value) {
        throw new UnsupportedOperationException("Only the host implements this.");
    }

    /**
     * The same, with where its covariance comes from, such as "the Fisher matrix at the line". Results name it beside Wald bounds.
     *
     * @since 1.1
     */
    default Solution withCovarianceFrom(String source) {
        throw new UnsupportedOperationException("Only the host implements this.");
    }
}

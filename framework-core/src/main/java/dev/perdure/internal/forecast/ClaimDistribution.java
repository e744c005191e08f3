package dev.perdure.internal.forecast;

/** What is to come in each cell of {@link Claims}, under the doubt of a fit. Thread-safe. */
interface ClaimDistribution {
    /** At the estimate, or with priors its posterior median. */
    double expected(int cell);

    Predictive predictive(int cell);
}

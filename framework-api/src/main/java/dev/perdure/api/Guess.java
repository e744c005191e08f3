package dev.perdure.api;

/**
 * A rough summary of the data, for {@link LifeModel#start}. Implemented by the host alone.
 *
 * @since 1.0
 */
public interface Guess {
    /** A typical life: about the time by which 63% fail. */
    double life();

    /** About the standard deviation of the logarithm of life: the inverse of a Weibull shape. */
    double spread();

    /** About the share of units that can fail at all, strictly between 0 and 1. */
    double share();

    /**
     * The earliest time by which a unit is known to have failed. A law's lives must be able to start before it.
     *
     * @since 1.1
     */
    default double firstFailure() {
        return life() * Math.exp(-3 * spread());
    }

    /**
     * About the number of failures. Where they are few, a likelihood has more local maxima, and starts are cheap.
     *
     * @since 1.1
     */
    default long failures() {
        return 1000;
    }

    /**
     * For a {@link WearPath}, about where the readings start. Its {@link #life()} is how long they were taken for.
     *
     * @since 1.1
     */
    default double level() {
        return 0;
    }

    /** For degradation, the mean change in a unit of time. */
    double drift();

    /** For degradation, the variance of the change in a unit of time. */
    double variance();

    /**
     * How life goes with one of the model's covariates. Without data, it falls between the covariate's usual values.
     *
     * @since 1.2
     */
    default Trend trend(Covariate covariate) {
        double apart = Math.exp(3 * spread());
        return new Trend(covariate.low(), covariate.high(), life() * apart, life() / apart, spread());
    }
}

package dev.perdure.api;

/** A rough summary of the data, for {@link LifeModel#start}. Implemented by the host alone. */
public interface Guess {
    /** A typical life: about the time by which 63% fail. */
    double life();

    /** About the standard deviation of the logarithm of life: the inverse of a Weibull shape. */
    double spread();

    /** About the share of units that can fail at all, strictly between 0 and 1. */
    double share();

    /** For degradation, the mean change in a unit of time. */
    double drift();

    /** For degradation, the variance of the change in a unit of time. */
    double variance();
}

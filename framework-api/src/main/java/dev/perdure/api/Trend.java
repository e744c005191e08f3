package dev.perdure.api;

/**
 * How life goes with a {@link Covariate}, by a straight line through the logarithms of the failure times.
 *
 * @param low the lowest value at which a unit failed
 * @param high the highest; the same where all failed at one value
 * @param lifeAtLow about the median life at the lowest
 * @param lifeAtHigh about that at the highest
 * @param spread about the standard deviation of the logarithm of life round that line
 * @since 1.2
 */
public record Trend(double low, double high, double lifeAtLow, double lifeAtHigh, double spread) {}

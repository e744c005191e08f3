package dev.perdure.fit;

/**
 * A value with its confidence bounds. A bound that was not asked for, or that the data does not set, is NaN.
 *
 * @param estimate the value
 * @param lower the lower bound
 * @param upper the upper bound
 */
public record Estimate(double estimate, double lower, double upper) {}

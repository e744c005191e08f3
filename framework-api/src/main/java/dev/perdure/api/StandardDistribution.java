package dev.perdure.api;

/**
 * A distribution without parameters, in a standardised z. Each method writes its value and two derivatives in z
 * with {@link Derivatives#set(double, double, double)}.
 *
 * @since 1.0
 */
public interface StandardDistribution {
    /** The standard normal distribution; the probit scale. */
    StandardDistribution NORMAL = new StandardNormal();

    /** S = 1 / (1 + e^z); the logit scale. */
    StandardDistribution LOGISTIC = new StandardLogistic();

    /** S = exp(−e^z); Weibull paper. */
    StandardDistribution SMALLEST_EXTREME_VALUE = new StandardExtremeValue();

    /** Writes ln f(z). */
    void logDensity(double z, Derivatives out);

    /** Writes ln S(z). */
    void logSurvival(double z, Derivatives out);

    /** Writes ln(1 − S(z)). */
    void logCdf(double z, Derivatives out);

    /** The z below which a share p lies. */
    double quantile(double p);
}

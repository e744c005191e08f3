package dev.perdure.api;

/**
 * Logarithms and exponentials that keep their digits near zero. On Java 17 {@link Math}'s own are calls into native
 * code, and cost several times what Kahan's corrections to the plain functions do.
 */
final class NearZero {
    private NearZero() {}

    static double log1p(double x) {
        double sum = 1 + x;
        return sum == 1 || sum == Double.POSITIVE_INFINITY ? x : Math.log(sum) * (x / (sum - 1));
    }

    /** Returns 1 − e^x, given e^x too. */
    static double complement(double x, double power) {
        if (Math.abs(x) > 0.5) {
            return 1 - power;
        }
        return power == 1 ? -x : (1 - power) * (x / Math.log(power));
    }

    /** Returns the logarithm of the rest, from whichever of a chance and its rest is the smaller. */
    static double logOfRest(double chance, double rest) {
        return rest < 0.5 ? Math.log(rest) : log1p(-chance);
    }
}

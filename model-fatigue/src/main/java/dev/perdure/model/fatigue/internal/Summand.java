package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Jet;

/**
 * One of two lognormal variables. With a deviation of 0 it is a constant, and with a median of 0 nothing.
 *
 * @param place 0 for the first and 2 for the second: where its mean is among the four variables of any derivatives, before its logSd
 * @param mean of its logarithm
 * @param logSd the logarithm of that logarithm's standard deviation
 */
record Summand(int place, double mean, double logSd, double sd) {
    static final int VARIABLES = 4;

    Summand(int place, double mean, double logSd) {
        this(place, mean, logSd, Math.exp(logSd));
    }

    boolean isConstant() {
        return sd == 0 || mean == Double.NEGATIVE_INFINITY;
    }

    Jet meanJet() {
        return Jet.variable(mean, place, VARIABLES);
    }

    Jet logSdJet() {
        return Jet.variable(logSd, place + 1, VARIABLES);
    }

    /** The standard normal value at which it is that large. */
    double z(double size) {
        return (Math.log(size) - mean) / sd;
    }

    Jet z(Jet size) {
        return size.log().minus(meanJet()).times(logSdJet().negate().exp());
    }

    double size(double z) {
        return Math.exp(mean + sd * z);
    }

    Jet size(Jet z) {
        return meanJet().plus(logSdJet().exp().times(z)).exp();
    }
}

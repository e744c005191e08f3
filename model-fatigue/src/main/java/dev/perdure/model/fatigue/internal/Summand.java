package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Jet;

/**
 * A lognormal variable. With a deviation of 0 it is a constant, and with a median of 0 nothing.
 *
 * @param mean of its logarithm
 * @param logSd the logarithm of that logarithm's standard deviation
 */
record Summand(Jet mean, Jet logSd, double sd) {
    static Summand of(Jet mean, Jet logSd) {
        return new Summand(mean, logSd, Math.exp(logSd.value()));
    }

    boolean isConstant() {
        return sd == 0 || mean.value() == Double.NEGATIVE_INFINITY;
    }

    Jet median() {
        return mean.value() == Double.NEGATIVE_INFINITY ? Jet.constant(0) : mean.exp();
    }

    /** The standard normal value at which it is that large. */
    double z(double size) {
        return (Math.log(size) - mean.value()) / sd;
    }

    Jet z(Jet size) {
        return size.log().minus(mean).times(logSd.negate().exp());
    }

    double size(double z) {
        return Math.exp(mean.value() + sd * z);
    }

    Jet size(Jet z) {
        return mean.plus(logSd.exp().times(z)).exp();
    }
}

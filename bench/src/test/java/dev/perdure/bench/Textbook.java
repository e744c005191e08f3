package dev.perdure.bench;

import org.apache.commons.numbers.gamma.Erfc;

/** Three laws of the logarithm of life, written out apart from the engine and the plugins. */
enum Textbook {
    WEIBULL("weibull"),
    LOGNORMAL("lognormal"),
    LOGLOGISTIC("loglogistic");

    final String model;

    Textbook(String model) {
        this.model = model;
    }

    String life() {
        return this == LOGNORMAL ? "mu" : "scale";
    }

    /** Between the logarithm of sigma and the model's second coefficient, both ways. */
    double spread(double value) {
        return this == LOGNORMAL ? value : -value;
    }

    double logSurvival(double z) {
        return switch (this) {
            case WEIBULL -> -Math.exp(z);
            case LOGNORMAL -> z > 30 ? logDensity(z) - Math.log(z + 1 / z) : Math.log(Erfc.value(z / Math.sqrt(2)) / 2);
            case LOGLOGISTIC -> -Math.max(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
        };
    }

    double logDensity(double z) {
        return switch (this) {
            case WEIBULL -> z - Math.exp(z);
            case LOGNORMAL -> -(z * z + Math.log(2 * Math.PI)) / 2;
            case LOGLOGISTIC -> z + 2 * logSurvival(z);
        };
    }

    /** Of a life or a survivor. */
    double term(double time, boolean failed, double location, double sigma) {
        double z = (Math.log(time) - location) / sigma;
        return failed ? logDensity(z) - Math.log(sigma * time) : logSurvival(z);
    }

    /** By bisection. */
    double whereHazardIs(double cumulative) {
        double low = -60;
        double high = 600;
        while (high - low > 1e-12) {
            double middle = (low + high) / 2;
            if (-logSurvival(middle) < cumulative) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}

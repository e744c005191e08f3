package dev.perdure.bench.answers;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** A scale on which Wald bounds are symmetric. */
enum Scale {
    PLAIN,
    LOG,
    LOGIT,
    PROBIT,
    LOG_LOG,
    FISHER;

    double of(double x) {
        return switch (this) {
            case PLAIN -> x;
            case LOG -> Math.log(x);
            case LOGIT -> Math.log(x / (1 - x));
            case PROBIT -> normalQuantile(x);
            case FISHER -> Math.log((1 + x) / (1 - x)) / 2;
            case LOG_LOG -> Math.log(-Math.log1p(-x));
        };
    }

    double slope(double x) {
        double step = 1e-6 * (this == PLAIN || this == FISHER ? 1 : Math.min(x, Math.abs(1 - x) + 1e-3));
        return (of(x + step) - of(x - step)) / (2 * step);
    }

    static double normalQuantile(double p) {
        return -Math.sqrt(2) * InverseErfc.value(2 * p);
    }

    static double normalTail(double z) {
        return Erfc.value(z / Math.sqrt(2)) / 2;
    }

    static double logNormalDensity(double deviation, double sd) {
        return -0.5 * deviation * deviation / (sd * sd) - Math.log(sd * Math.sqrt(2 * Math.PI));
    }
}

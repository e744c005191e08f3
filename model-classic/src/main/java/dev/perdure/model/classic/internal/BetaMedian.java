package dev.perdure.model.classic.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.Special;

/** The median of a beta distribution. */
final class BetaMedian {
    private BetaMedian() {}

    static double of(double a, double b) {
        if (a > b) {
            return 1 - of(b, a);
        }
        // Kerman's approximation, whose relative error falls as 0.02/a².
        double x = Math.max(a - 1.0 / 3, a / 20) / (a + b - 2.0 / 3 + (a < 1 ? 2.0 / 3 : 0));
        double logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
        for (int count = 0; count < 50 && a < 2000; count++) {
            double front = Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta);
            double below = front * series(a, b, x) / a;
            // Newton's step for ln F in ln x, which is nearly straight.
            double step = Math.log(0.5 / below) * below * (1 - x) / front;
            x = Math.min(0.5, x * Math.exp(step));
            if (Math.abs(step) < 1e-8) {
                break;
            }
        }
        return x;
    }

    private static double logGamma(double x) {
        return Special.logGamma(Jet.constant(x)).value();
    }

    /** The distribution function over x^a (1 − x)^b / (a B(a, b)). */
    private static double series(double a, double b, double x) {
        double term = 1;
        double sum = 1;
        for (int n = 0; term > 1e-17 * sum; n++) {
            term *= (a + b + n) / (a + 1 + n) * x;
            sum += term;
        }
        return sum;
    }
}

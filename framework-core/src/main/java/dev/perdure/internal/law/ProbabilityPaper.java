package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.numeric.Roots;
import java.util.function.DoubleUnaryOperator;

/** Between probabilities and the scale of a probability paper. */
public final class ProbabilityPaper {
    private ProbabilityPaper() {}

    static Derivatives tail(StandardDistribution paper, double z, boolean lower) {
        Derivatives out = new Derivatives(1);
        if (lower) {
            paper.logCdf(z, out);
        } else {
            paper.logSurvival(z, out);
        }
        return out;
    }

    /** The z whose lower or upper tail has that logarithm. */
    static double fromTail(StandardDistribution paper, double logTail, boolean lower) {
        if (!(logTail < -5) || Double.isInfinite(logTail)) {
            return paper.quantile(lower ? Math.exp(logTail) : -Math.expm1(logTail));
        }
        double sign = lower ? -1 : 1;
        DoubleUnaryOperator excess =
                z -> sign * (Math.log(-tail(paper, z, lower).value()) - Math.log(-logTail));
        return Roots.rising(excess, paper.quantile(lower ? 0.01 : 0.99), 1, 1e300, 1e-14);
    }

    /** The lower or upper tail at z. */
    public static double probability(StandardDistribution paper, double z, boolean lower) {
        if (Double.isInfinite(z)) {
            return (z > 0) == lower ? 1 : 0;
        }
        return Math.exp(tail(paper, z, lower).value());
    }
}

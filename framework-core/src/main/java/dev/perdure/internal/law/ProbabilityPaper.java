package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.StandardDistribution;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Tolerances;
import java.util.function.DoubleUnaryOperator;

/** Between probabilities and the scale of a probability paper. */
public final class ProbabilityPaper {
    /** Nearer in than this logarithm of a tail, a chance and its complement both keep their digits. */
    private static final double FAR_TAIL = -5;

    /** A z is differenced, so it must be exact to the last digits. */
    private static final double TOLERANCE = 1e-14;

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
        if (!(logTail < FAR_TAIL) || Double.isInfinite(logTail)) {
            return paper.quantile(lower ? Math.exp(logTail) : -Math.expm1(logTail));
        }
        double sign = lower ? -1 : 1;
        DoubleUnaryOperator excess =
                z -> sign * (Math.log(-tail(paper, z, lower).value()) - Math.log(-logTail));
        return Roots.rising(excess, paper.quantile(lower ? 0.01 : 0.99), 1, Tolerances.HUGE, TOLERANCE);
    }

    /** The lower or upper tail at z. */
    public static double probability(StandardDistribution paper, double z, boolean lower) {
        if (Double.isInfinite(z)) {
            return (z > 0) == lower ? 1 : 0;
        }
        return Math.exp(tail(paper, z, lower).value());
    }
}

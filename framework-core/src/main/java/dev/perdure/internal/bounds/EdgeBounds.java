package dev.perdure.internal.bounds;

import dev.perdure.api.UndeterminedException;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.fit.Coordinates;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Statistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** One-sided bounds for estimates at the end of their range, where no method has an interval around them. */
public final class EdgeBounds {
    private EdgeBounds() {}

    /**
     * With no failures and one unknown (Weibayes): the coefficients at which seeing none has a chance of
     * 1 − confidence, and beside them ones a little towards longer life.
     */
    public static double[][] withoutFailures(BoundProblem problem, double confidence) {
        Coordinates coordinates = problem.coordinates();
        double target = Math.log(-Math.log1p(-confidence));
        DoubleUnaryOperator excess = w -> Math.log(Math.max(0, -problem.evaluate(new double[] {w}).value)) - target;
        for (double sign : new double[] {-1, 1}) {
            double root =
                    sign * Roots.rising(w -> Linear.clamp(excess.applyAsDouble(sign * w), -50, 50), 0, 1, 1e5, 1e-13);
            if (Double.isFinite(root)) {
                return new double[][] {
                    coordinates.coefficients(new double[] {root}),
                    coordinates.coefficients(new double[] {root - sign * 1e-3})
                };
            }
        }
        throw new UndeterminedException("There are no failures, and the survivors set no bound on "
                + problem.regression().name(coordinates.coefficient(0)) + ".");
    }

    /** The coefficients at the one-sided likelihood bound of a parameter that ended at its limit; empty if none is set. */
    public static Optional<double[]> offLimit(Optimum optimum, int parameter, double confidence) {
        BoundProblem problem = optimum.problem();
        double z = Statistics.normalQuantile(confidence);
        double inwards = -Math.signum(problem.linkedLimit(parameter));
        double[] start = optimum.coefficients();
        DoubleUnaryOperator excess = w ->
                optimum.logLikelihood() - problem.fix(parameter, inwards * w).supremum(start) - z * z / 2;
        double root = Roots.rising(excess, -4, 1, 40, 1e-8);
        if (!Double.isFinite(root)) {
            return Optional.empty();
        }
        start[problem.intercept(parameter)] = inwards * root;
        return Optional.of(start);
    }

    /** A bound on one side: the one away from where the estimate lies. */
    static Estimate oneSided(double estimate, double bound, boolean isLower) {
        return new Estimate(estimate, isLower ? bound : Double.NaN, isLower ? Double.NaN : bound);
    }
}

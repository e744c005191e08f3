package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.fit.Coordinates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Evidence;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.fit.SavedEvidence;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.shared.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** One-sided bounds for estimates at the end of their range, where no method has an interval around them. */
public final class EdgeBounds {
    private EdgeBounds() {}

    /**
     * The coefficients at one-sided bounds that no covariance can give. With no failures: at the bound, and a little
     * towards longer life. Otherwise: one set for each parameter that ended at its limit.
     */
    public static List<double[]> of(Estimation fit, double confidence) {
        Evidence evidence = fit.evidence().orElse(null);
        SavedEvidence remembered = fit.remembered();
        if (evidence == null) {
            if (!fit.hasEstimate() && confidence != remembered.confidence()) {
                throw Notice.of(
                                "unsuited-bounds",
                                "This saved fit had no failures, and holds only its "
                                        + Digits.percent(remembered.confidence()) + " bound.")
                        .about("confidence")
                        .mend("For another level, fit the data again.")
                        .badInput();
            }
            return confidence == remembered.confidence() ? remembered.edges() : List.of();
        }
        Optimum optimum = evidence.optimum();
        if (optimum == null) {
            return List.of(withoutFailures(evidence.problem(), confidence));
        }
        return fit.edges(
                confidence,
                () -> fit.estimates().atLimit().stream()
                        .filter(parameter -> optimum.isLikelihood())
                        .flatMap(parameter -> offLimit(optimum, parameter, confidence).stream())
                        .toList());
    }

    /**
     * With no failures and one unknown (Weibayes): the coefficients at which seeing none has a chance of
     * 1 − confidence, and beside them ones a little towards longer life.
     */
    private static double[][] withoutFailures(FitProblem problem, double confidence) {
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
        throw Notice.of(
                        "no-failures",
                        "There are no failures, and the survivors set no bound on "
                                + problem.regression().name(coordinates.coefficient(0)) + ".")
                .about("fixed")
                .undetermined();
    }

    /** The coefficients at the one-sided likelihood bound of a parameter that ended at its limit; empty if none is set. */
    private static Optional<double[]> offLimit(Optimum optimum, int parameter, double confidence) {
        FitProblem problem = optimum.problem();
        double z = Statistics.normalQuantile(confidence);

        double[] start = optimum.coefficients();
        TreeMap<Double, double[]> solved = new TreeMap<>();
        DoubleUnaryOperator excess = w -> {
            // The root's last steps are short, and each starts where its neighbour ended.
            double[] hint = solved.subMap(w - 0.3, w + 0.3).values().stream()
                    .findFirst()
                    .orElse(start);
            FitProblem.End end =
                    problem.fix(parameter, problem.towardsLimit(parameter, -w)).endFrom(hint);
            if (!end.isPeak && !end.isLevel) {
                return Double.NaN;
            }
            solved.put(w, end.coefficients);
            // The drop is nearly a power of the distance from the limit, so its logarithm is nearly straight.
            return Math.log(Math.max(1e-9, optimum.logLikelihood() - end.logLikelihood) / (z * z / 2));
        };
        double root = Roots.rising(excess, -4, 1, 40, 1e-8);
        if (!Double.isFinite(root)) {
            return Optional.empty();
        }
        start[problem.intercept(parameter)] = problem.towardsLimit(parameter, -root);
        return Optional.of(start);
    }

    /** A bound on one side: the one away from where the estimate lies. */
    static Estimate oneSided(double estimate, double bound, boolean isLower) {
        return new Estimate(estimate, isLower ? bound : Double.NaN, isLower ? Double.NaN : bound);
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.api.Notice;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** One-sided bounds for estimates at the end of their range, where no method has an interval around them. */
public final class EdgeBounds {
    /** In working units: far enough for a bound in any unit of time, and a step that only shows a direction. */
    private static final double FURTHEST = 1e5;

    private static final double A_LITTLE = 1e-3;

    /** On the link scale: where a bound off a limit is first looked for, and how far. e⁻⁴⁰ is the limit itself to a double. */
    private static final double FIRST_TRY = -4;

    private static final double AT_LIMIT = 40;

    /** A search starts from the end of one that was this near. */
    private static final double NEIGHBOUR = 0.3;

    /** A smaller drop is rounding, and has no logarithm worth taking. */
    private static final double LEAST_DROP = 1e-9;

    /** On the link scale; finer would only chase the climbs' own error. */
    private static final double TOLERANCE = 1e-8;

    private EdgeBounds() {}

    /**
     * With no failures and one unknown (Weibayes): the coefficients at which seeing none has a chance of
     * 1 − confidence, and beside them ones a little towards longer life.
     */
    public static List<double[]> withoutFailures(Objective objective, double confidence) {
        Coordinates coordinates = objective.coordinates();
        double target = Math.log(-Math.log1p(-confidence));
        DoubleUnaryOperator excess = w -> Math.log(Math.max(0, -objective.evaluate(new double[] {w}).value)) - target;
        for (double sign : new double[] {-1, 1}) {
            double root = sign
                    * Roots.rising(
                            w -> Tolerances.capped(excess.applyAsDouble(sign * w)),
                            0,
                            1,
                            FURTHEST,
                            Tolerances.FINE_ROOT);
            if (Double.isFinite(root)) {
                return List.of(
                        coordinates.coefficients(new double[] {root}),
                        coordinates.coefficients(new double[] {root - sign * A_LITTLE}));
            }
        }
        throw Notice.of(
                        "no-failures",
                        "There are no failures, and the survivors set no bound on "
                                + objective.layout().names().get(coordinates.coefficient(0)) + ".")
                .about("fixed")
                .undetermined();
    }

    /** The coefficients at the one-sided likelihood bound of a parameter that ended at its limit; empty if none is set. */
    public static Optional<double[]> offLimit(
            Objective objective, NormalApproximation estimates, int parameter, double confidence) {
        double z = Statistics.normalQuantile(confidence);
        double[] start = estimates.coefficients.clone();
        TreeMap<Double, double[]> solved = new TreeMap<>();
        DoubleUnaryOperator excess = w -> {
            double[] hint = solved.subMap(w - NEIGHBOUR, w + NEIGHBOUR).values().stream()
                    .findFirst()
                    .orElse(start);
            Ascent end = objective
                    .fix(parameter, objective.towardsLimit(parameter, -w))
                    .best(hint);
            if (!end.isAtRest()) {
                return Double.NaN;
            }
            solved.put(w, end.coefficients());
            // The drop is nearly a power of the distance from the limit, so its logarithm is nearly straight.
            return Math.log(Math.max(LEAST_DROP, estimates.logLikelihood - end.value()) / (z * z / 2));
        };
        double root = Roots.rising(excess, FIRST_TRY, 1, AT_LIMIT, TOLERANCE);
        if (!Double.isFinite(root)) {
            return Optional.empty();
        }
        start[objective.layout().intercept(parameter)] = objective.towardsLimit(parameter, -root);
        return Optional.of(start);
    }

    /** A bound on one side: the one away from where the estimate lies. */
    public static Estimate oneSided(double estimate, double bound, boolean isLower) {
        return new Estimate(estimate, isLower ? bound : Double.NaN, isLower ? Double.NaN : bound);
    }
}

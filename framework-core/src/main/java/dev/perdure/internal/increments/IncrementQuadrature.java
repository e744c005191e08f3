package dev.perdure.internal.increments;

import dev.perdure.api.Derivatives;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.FailureQuadrature;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** Nodes for expectations over one increment. A few seeded draws locate it; the trapezoid rule under a sinh substitution then covers its tails. */
final class IncrementQuadrature {
    /** So many sorted draws locate an increment: its upper quartile, and the spread from its median to its 94% point. */
    private static final int DRAWS = 31;

    /** The rule's step and reach under the substitution; it then covers 200 spreads to each side. */
    private static final double STEP = 1.0 / 24;

    private static final double REACH = 6;

    private IncrementQuadrature() {}

    /** Visits each change with its weight, once its log-density with derivatives is in {@code out}. Returns the weights' sum. */
    static double visit(
            ProcessResponse response,
            Law law,
            double from,
            double to,
            Derivatives out,
            FailureQuadrature.Visitor visitor) {
        Exposure exposure = ModelForm.exposure(law.model());
        RandomGenerator random = Streams.of(0, 0);
        double[] draws = DoubleStream.generate(() -> response.sample(law, from, to, random))
                .limit(DRAWS)
                .sorted()
                .toArray();
        boolean positive =
                response.model().objection(-Math.abs(draws[DRAWS - 1])).isPresent();
        DoubleUnaryOperator scale = change -> positive ? Math.log(Math.max(change, Double.MIN_NORMAL)) : change;
        double centre = scale.applyAsDouble(draws[3 * DRAWS / 4]);
        double spread = (scale.applyAsDouble(draws[DRAWS - 2]) - scale.applyAsDouble(draws[DRAWS / 2])) / 2;
        double mass = 0;
        for (int k = (int) (-REACH / STEP); k <= REACH / STEP; k++) {
            double y = centre + spread * Math.sinh(k * STEP);
            if (!positive || Math.abs(y) < Tolerances.LOG_HUGE) {
                double change = positive ? Math.exp(y) : y;
                response.logDensity(exposure, from, to, change, law.variables(), out);
                double weight = Math.exp(out.value() + (positive ? y : 0)) * spread * Math.cosh(k * STEP) * STEP;
                if (weight > Tolerances.NEXT_TO_NOTHING) {
                    mass += weight;
                    visitor.node(change, weight);
                }
            }
        }
        return mass;
    }

    /** The second and third cumulants of the change from 0 to a time, which add up over independent spans. */
    static double[] cumulants(ProcessResponse response, Law law, double time) {
        double mean = response.mean(law, 0, time);
        double[] sums = new double[2];
        visit(response, law, 0, time, new Derivatives(law.size()), (change, weight) -> {
            sums[0] += weight * Math.pow(change - mean, 2);
            sums[1] += weight * Math.pow(change - mean, 3);
        });
        return sums;
    }
}

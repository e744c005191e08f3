package dev.perdure.internal.increments;

import dev.perdure.api.Notice;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Exposure;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ModelForm;
import dev.perdure.internal.law.ScoreSquares;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.shared.text.Digits;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The expected information of a unit's increments. */
final class IncrementInformation {
    /** So many sorted draws locate an increment: its upper quartile, and the spread from its median to its 94% point. */
    private static final int DRAWS = 31;

    /** The trapezoid rule's step and reach under the substitution; it then covers 200 spreads to each side. */
    private static final double STEP = 1.0 / 24;

    private static final double REACH = 6;

    /** A rule that gives the density's mass to this gives its moments to the digits that a plan shows. */
    private static final double MASS_TOLERANCE = 1e-8;

    private final ProcessResponse response;
    private final Law law;
    private final Exposure exposure;
    private final ScoreSquares squares;

    IncrementInformation(ProcessResponse response, Law law) {
        this.response = response;
        this.law = law;
        this.exposure = ModelForm.exposure(law.model());
        this.squares = new ScoreSquares(law.size());
    }

    double[][] total() {
        return squares.sum;
    }

    void add(double from, double to, boolean closedForm) {
        Point at = exposure.over(from, to, law.variables());
        if (at != null) {
            Optional<double[][]> known =
                    closedForm ? response.model().incrementInformation(from, to, at) : Optional.empty();
            known.ifPresentOrElse(
                    matrix -> Linear.add(squares.sum, 1, exposure.chain(matrix)), () -> integrate(from, to));
        }
    }

    /** A few seeded draws locate the increment; the trapezoid rule under a sinh substitution then covers its tails. */
    private void integrate(double from, double to) {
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
                response.logDensity(exposure, from, to, positive ? Math.exp(y) : y, law.variables(), squares.out);
                double weight =
                        Math.exp(squares.out.value() + (positive ? y : 0)) * spread * Math.cosh(k * STEP) * STEP;
                if (weight > Tolerances.NEXT_TO_NOTHING) {
                    mass += weight;
                    squares.add(weight);
                }
            }
        }
        if (!(Math.abs(mass - 1) < MASS_TOLERANCE)) {
            throw Notice.of(
                            "no-information",
                            "The information of an increment could not be integrated: its density adds up to "
                                    + Digits.of(mass, 7) + ".")
                    .about("test.inspections")
                    .mend("Use fewer inspections, or a model that gives its information in closed form.")
                    .undetermined();
        }
    }
}

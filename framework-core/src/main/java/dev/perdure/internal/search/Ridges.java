package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds out maxima that are only the end of a level ridge, or a bump of rounding on one. */
public final class Ridges {
    /** The relative error of one value of an objective. */
    static final double ROUNDING = 1e-13;

    /** A climb gives up on a gain below this. */
    private static final double NO_GAIN = 1e-10;

    /** How far from its start towards its limit a parameter is tried. */
    private static final double OFF_LIMIT = 3;

    /** A pivot below this may be rounding, since a curvature has only about half the digits of its value. */
    private static final double DOUBTFUL_PIVOT = 1e-7;

    /** A profile is tried this share of a standard error to each side, but no further than the longest step, so that it is still quadratic. */
    private static final double STEP_IN_ERRORS = 0.3;

    private static final double LONGEST_STEP = 0.05;

    /** A profile that makes less than this share of the fall that its curvature promises is level. */
    private static final double LEVEL = 1e-3;

    /** Relative to the curvature: just enough to make a singular one definite. */
    private static final double LEAST_DAMPING = 1e-10;

    private Ridges() {}

    /** The maximum, or else the ridge that it lies on. */
    public static Ascent unmasked(Objective objective, Ascent found) {
        return unlessLevel(unlessLevelOffLimit(objective, found));
    }

    /**
     * A maximum at a limit is none if the objective stays level as the parameter leaves it. The result is then the
     * ridge, at a point where that parameter is free.
     */
    private static Ascent unlessLevelOffLimit(Objective objective, Ascent found) {
        for (int parameter : found.isPeak() ? objective.limited() : List.<Integer>of()) {
            int intercept = objective.layout().intercept(parameter);
            double[] centred = found.centred();
            if (Double.isInfinite(centred[intercept])) {
                centred[intercept] = objective.start(parameter) + Math.copySign(OFF_LIMIT, centred[intercept]);
                Ascent beside = Ascent.from(found.objective().fix(parameter, centred[intercept]), centred);
                if (Math.abs(beside.value() - found.value()) < NO_GAIN + ROUNDING * Math.abs(found.value())) {
                    Objective free = found.objective().fix(parameter, Double.NaN);
                    return Ascent.level(free, free.coordinates().fromCentred(beside.centred()));
                }
            }
        }
        return found;
    }

    /** Curvature can deceive where it is tiny, and at a kink. There the profile must really fall, on both sides of each shape. */
    private static Ascent unlessLevel(Ascent found) {
        Objective objective = found.objective();
        Cholesky factor = found.isPeak() ? Cholesky.of(found.climb().curvature) : null;
        if (factor != null && hasLostShape(objective.coordinates(), factor)) {
            return Ascent.level(objective, found.climb().at);
        }
        if (factor == null
                || !(factor.leastPivot() < DOUBTFUL_PIVOT
                        || objective.modality().mayHaveKink(found.centred()))) {
            return found;
        }
        Coordinates coordinates = objective.coordinates();
        for (int i = 0; i < coordinates.size(); i++) {
            double[] along = factor.solve(Linear.axis(coordinates.size(), i));
            double step = Math.min(LONGEST_STEP, STEP_IN_ERRORS * Math.sqrt(along[i]));
            for (double side : coordinates.logarithmic()[i] ? new double[] {-step, step} : new double[0]) {
                double[] at = Linear.plus(found.climb().at, side / along[i], along);
                int c = coordinates.coefficient(i);
                Ascent beside = Ascent.from(
                        objective.fixCoefficient(c, coordinates.coefficients(at)[c]), coordinates.centred(at));
                if (Math.abs(found.value() - beside.value()) < LEVEL * step * step / along[i]) {
                    return Ascent.level(objective, coordinates.fromCentred(beside.centred()));
                }
            }
        }
        return found;
    }

    /** A logarithm may be unknown only on its way to a legal limit. */
    private static boolean hasLostShape(Coordinates coordinates, Cholesky factor) {
        return IntStream.range(0, coordinates.size())
                .anyMatch(i -> coordinates.logarithmic()[i]
                        && coordinates.limits()[i] == 0
                        && factor.inverseForm(Linear.axis(coordinates.size(), i)) > Tolerances.UNKNOWN_LOGARITHM);
    }

    /** The direction of least curvature, by inverse iteration from one that is along no axis or diagonal. */
    static double[] flattest(double[][] curvature) {
        double[] direction = new double[curvature.length];
        Arrays.setAll(direction, i -> 1 + 0.37 * i);
        double size =
                Arrays.stream(curvature).mapToDouble(Linear::largest).max().orElse(0);
        for (double damping = LEAST_DAMPING * size + Tolerances.NEXT_TO_NOTHING;
                damping < Tolerances.HUGE;
                damping *= 10) {
            double[][] damped = Linear.copy(curvature);
            for (int i = 0; i < direction.length; i++) {
                damped[i][i] += damping;
            }
            Cholesky factor = Cholesky.of(damped);
            if (factor != null) {
                for (int step = 0; step < 3; step++) {
                    direction = factor.solve(Linear.scaled(direction, 1 / Linear.largest(direction)));
                }
                break;
            }
        }
        return direction;
    }
}

package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import java.util.List;
import java.util.stream.IntStream;

/** Finds out maxima that are only the end of a level ridge, or a bump of rounding on one. */
final class Ridges {
    /** How far from its start towards its limit a parameter is tried. */
    private static final double OFF_LIMIT = 3;

    private Ridges() {}

    /** The maximum, or else the ridge that it lies on. */
    static Ascent unmasked(FitProblem problem, Ascent found) {
        return unlessLevel(unlessLevelOffLimit(problem, found));
    }

    /**
     * A maximum at a limit is none if the likelihood stays level as the parameter leaves it. The result is then the
     * ridge, at a point where that parameter is free.
     */
    private static Ascent unlessLevelOffLimit(FitProblem problem, Ascent found) {
        for (int parameter : found.isPeak() ? problem.limited() : List.<Integer>of()) {
            int intercept = problem.intercept(parameter);
            double[] centred = found.centred();
            if (Double.isInfinite(centred[intercept])) {
                centred[intercept] = problem.start(parameter) + Math.copySign(OFF_LIMIT, centred[intercept]);
                Ascent beside = Ascent.from(found.problem().fix(parameter, centred[intercept]), centred);
                if (Math.abs(beside.value() - found.value()) < 1e-10 + 1e-13 * Math.abs(found.value())) {
                    FitProblem free = found.problem().fix(parameter, Double.NaN);
                    double[] at = free.coordinates().fromCentred(beside.centred());
                    return new Ascent(free, Climb.level(at, free.evaluate(at)));
                }
            }
        }
        return found;
    }

    /**
     * Curvature can deceive where it is tiny, and at the kink where a threshold meets an interval's end. There the profile
     * must really fall, on both sides of each shape.
     */
    private static Ascent unlessLevel(Ascent found) {
        FitProblem problem = found.problem();
        Cholesky factor = found.isPeak() ? Cholesky.of(found.climb().curvature) : null;
        if (factor != null && hasLostShape(problem.coordinates(), factor)) {
            return new Ascent(problem, Climb.level(found.climb().at, problem.evaluate(found.climb().at)));
        }
        if (factor == null || !(factor.leastPivot() < 1e-7 || mayBeAtKink(found))) {
            return found;
        }
        Coordinates coordinates = problem.coordinates();
        for (int i = 0; i < coordinates.size(); i++) {
            double[] along = factor.solve(Linear.axis(coordinates.size(), i));
            double step = Math.min(0.05, 0.3 * Math.sqrt(along[i]));
            for (double side : coordinates.logarithmic()[i] ? new double[] {-step, step} : new double[0]) {
                double[] at = Linear.plus(found.climb().at, side / along[i], along);
                int c = coordinates.coefficient(i);
                Ascent beside = Ascent.from(
                        problem.fixCoefficient(c, coordinates.coefficients(at)[c]), coordinates.centred(at));
                if (Math.abs(found.value() - beside.value()) < 1e-3 * step * step / along[i]) {
                    double[] level = coordinates.fromCentred(beside.centred());
                    return new Ascent(problem, Climb.level(level, problem.evaluate(level)));
                }
            }
        }
        return found;
    }

    /** A logarithm that is known to no better than ±100 is not known, unless it is on its way to a legal limit. */
    private static boolean hasLostShape(Coordinates coordinates, Cholesky factor) {
        return IntStream.range(0, coordinates.size())
                .anyMatch(i -> coordinates.logarithmic()[i]
                        && coordinates.limits()[i] == 0
                        && factor.inverseForm(Linear.axis(coordinates.size(), i)) > 1e4);
    }

    private static boolean mayBeAtKink(Ascent found) {
        FitProblem problem = found.problem();
        return problem.sample().counts().exact() < problem.sample().counts().failures()
                && !problem.model().plainTime()
                && problem.model().supportStart(problem.inTheMiddle(found.centred())) > 0;
    }
}

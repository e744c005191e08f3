package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.regression.Regression;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A climb, the problem in whose coordinates it ended, and whether another start found another maximum nearly as high. */
record Ascent(FitProblem problem, Climb climb, boolean hasRival) {
    Ascent(FitProblem problem, Climb climb) {
        this(problem, climb, false);
    }

    /** Climbs from coefficients of the centred terms. One that runs to a parameter's limit is finished there. */
    static Ascent from(FitProblem problem, double[] centred) {
        Coordinates coordinates = problem.coordinates();
        Climb climb = Newton.climb(
                problem::evaluate,
                coordinates.logarithmic(),
                coordinates.limits(),
                at -> problem.spike(coordinates.centred(at)).isPresent(),
                coordinates.fromCentred(centred));
        if (climb.end != Climb.End.NEARING_LIMIT) {
            return new Ascent(problem, climb).inOrder();
        }
        Ascent edge = from(problem.atLimit(climb), coordinates.centred(climb.at));
        return edge.isPeak() && edge.value() >= climb.value
                ? edge
                : new Ascent(problem, Newton.climb(problem::evaluate, coordinates.logarithmic(), climb.at));
    }

    /** The same maximum with the model's parts in order, unless fixed values or stresses tell them apart. */
    private Ascent inOrder() {
        double[] centred = centred();
        UnaryOperator<double[]> swap = isPeak()
                ? problem.model().relabelling(problem.inTheMiddle(centred)).orElse(null)
                : null;
        if (swap == null) {
            return this;
        }
        Regression regression = problem.regression();
        List<String> names = regression.names();
        double[] swapped = new double[centred.length];
        for (int c = 0; c < swapped.length; c++) {
            String term = names.get(c)
                    .substring(regression
                            .parameterNames()
                            .get(regression.parameterOf(c))
                            .length());
            swapped[c] = swap.apply(regression.parameterNames().stream()
                    .mapToDouble(name -> names.contains(name + term) ? centred[names.indexOf(name + term)] : 0)
                    .toArray())[regression.parameterOf(c)];
        }
        double[] at = problem.coordinates().fromCentred(swapped);
        return Math.abs(problem.evaluate(at).value - value()) < 1e-6
                ? new Ascent(
                        problem,
                        Newton.climb(problem::evaluate, problem.coordinates().logarithmic(), at))
                : this;
    }

    /** The higher one. A verified maximum yields only to a value that is higher beyond rounding; where there are spikes, only to another. */
    static Ascent better(@Nullable Ascent held, Ascent challenger) {
        if (held == null || held.climb().end == Climb.End.UNDEFINED) {
            return held == null || challenger.climb().end != Climb.End.UNDEFINED || Double.isNaN(held.climb().value)
                    ? challenger
                    : held;
        }
        if (held.problem.hasSpikes() && held.isPeak() != challenger.isPeak()) {
            return held.isPeak() ? held : challenger;
        }
        double margin = 1e-7 + 1e-12 * Math.abs(held.value());
        boolean gainsPeak = challenger.isPeak() && !held.isPeak();
        return challenger.value() > held.value() + (gainsPeak ? -margin : margin) ? challenger : held;
    }

    boolean isPeak() {
        return climb.isPeak();
    }

    /** Whether it is a maximum with every coordinate of that problem still free. */
    boolean isPeakInside(FitProblem other) {
        return isPeak() && climb.at.length == other.coordinates().size();
    }

    /** Whether the two are different maxima of one problem. */
    boolean isApartFrom(Ascent other) {
        return climb.at.length == other.climb.at.length
                && Linear.largest(Linear.plus(climb.at, -1, other.climb.at)) > 0.1;
    }

    double value() {
        return climb.end == Climb.End.UNDEFINED ? Double.NEGATIVE_INFINITY : climb.value;
    }

    double[] centred() {
        return problem.coordinates().centred(climb.at);
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.search.Coordinates;
import dev.perdure.internal.search.Objective;
import java.util.Arrays;
import java.util.List;

/** The objective of a drawn data set, in the working coordinates of the fit that it was drawn from. */
final class DrawnObjective {
    final Objective objective;
    /** Of its own centred coefficients, in each of those coordinates. */
    final double[][] slopes;

    DrawnObjective(Objective objective, Coordinates working) {
        this.objective = objective;
        Coordinates own = objective.coordinates();
        double[] origin = own.centredOf(working.coefficients(new double[working.size()]));
        this.slopes = new double[working.size()][];
        for (int i = 0; i < slopes.length; i++) {
            double[] moved = own.centredOf(working.coefficients(Linear.axis(slopes.length, i)));
            // A coefficient that is fixed at an infinite limit does not move.
            Arrays.setAll(moved, c -> Double.isInfinite(origin[c]) ? 0 : moved[c] - origin[c]);
            slopes[i] = moved;
        }
    }

    Quadratic at(double[] coefficients) {
        Quadratic own = objective
                .density()
                .evaluate(objective.coordinates().centredOf(coefficients), objective.workers(), true);
        return new Quadratic(own.value, Linear.times(slopes, own.gradient), Linear.sandwich(slopes, own.curvature));
    }

    /** With derivatives in its own centred coefficients. */
    List<Quadratic> parts(double[] coefficients) {
        return objective.density().independentParts(objective.coordinates().centredOf(coefficients));
    }
}

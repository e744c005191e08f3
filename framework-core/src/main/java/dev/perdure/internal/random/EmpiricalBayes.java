package dev.perdure.internal.random;

import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.search.Coordinates;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One group's coefficients as a function of the fit's: its effects' means are in the intercepts, and the spreads are what its data
 * leaves open. It remembers the last ones, which several quantities ask for in turn.
 */
final class EmpiricalBayes {
    private final UnaryOperator<double[]> solver;
    private final MarginalLikelihood.Level level;
    private final Coordinates coordinates;
    private double[] at = {};
    private double[] own = {};
    private double @Nullable [][] slopes;

    /** The solver leaves the spreads at that level. */
    EmpiricalBayes(UnaryOperator<double[]> solver, MarginalLikelihood.Level level, Coordinates coordinates) {
        this.solver = solver;
        this.level = level;
        this.coordinates = coordinates;
    }

    synchronized double[] at(double[] coefficients) {
        if (!Arrays.equals(coefficients, at)) {
            at = coefficients.clone();
            own = solver.apply(at);
            slopes = null;
        }
        return own;
    }

    /** The same quantity for this group. Its variance takes in what the group's data leaves open of its own effects (Kass and Steffey). */
    Quantity of(Quantity quantity) {
        return new Quantity(
                        fit -> quantity.value(at(fit)),
                        fit -> Linear.times(slopes(fit), quantity.gradient(at(fit))),
                        quantity::natural)
                .withOwnVariance(fit -> variance(at(fit), quantity.gradient(at(fit))));
    }

    /** By differences, each a small part of that coefficient's working unit. */
    private synchronized double[][] slopes(double[] coefficients) {
        double[] here = at(coefficients);
        if (slopes == null) {
            double[][] found = new double[at.length][at.length];
            for (int i = 0; i < coordinates.size(); i++) {
                int c = coordinates.coefficient(i);
                double step = Tolerances.FORWARD_STEP * coordinates.gradient(Linear.axis(at.length, c))[i];
                double[] moved = at.clone();
                moved[c] += step;
                double[] there = Double.isFinite(at[c]) ? solver.apply(moved) : here;
                Arrays.setAll(found[c], d -> Double.isFinite(here[d]) ? (there[d] - here[d]) / step : 0);
            }
            slopes = found;
        }
        return slopes;
    }

    private double variance(double[] ofGroup, double[] gradient) {
        NormalEffects.Mixing mixing = level.effects().mixing(level.own(ofGroup), 0);
        double[] inZ = new double[2];
        for (int effect = 0; effect < level.intercepts().length; effect++) {
            Linear.add(inZ, gradient[level.intercepts()[effect]], new double[] {
                mixing.effect(effect, 1, 0), mixing.effect(effect, 0, 1)
            });
        }
        return Linear.dot(inZ, inZ);
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One group's coefficients as a function of the fit's. It remembers the last ones, which several quantities ask for in turn. */
final class EmpiricalBayes {
    private final FitProblem problem;
    private final int group;
    private double[] at = {};
    private double[] own = {};
    private double @Nullable [][] slopes;

    EmpiricalBayes(FitProblem problem, int group) {
        this.problem = problem;
        this.group = group;
    }

    synchronized double[] at(double[] coefficients) {
        if (!Arrays.equals(coefficients, at)) {
            at = coefficients.clone();
            own = problem.ofGroup(group, at);
            slopes = null;
        }
        return own;
    }

    /** By differences, each a small part of that coefficient's working unit. */
    synchronized double[][] slopes(double[] coefficients) {
        double[] here = at(coefficients);
        if (slopes == null) {
            double[][] found = new double[at.length][at.length];
            for (int i = 0; i < problem.coordinates().size(); i++) {
                int c = problem.coordinates().coefficient(i);
                double step = 1e-6 * problem.coordinates().gradient(Linear.axis(at.length, c))[i];
                double[] moved = at.clone();
                moved[c] += step;
                double[] there = Double.isFinite(at[c]) ? problem.ofGroup(group, moved) : here;
                Arrays.setAll(found[c], d -> Double.isFinite(here[d]) ? (there[d] - here[d]) / step : 0);
            }
            slopes = found;
        }
        return slopes;
    }

    /** Of a quantity with this gradient, over the group's own effects. */
    double variance(double[] coefficients, double[] gradient) {
        NormalEffects spreads = problem.regression().spreads().orElseThrow();
        NormalEffects.Mixing mixing = spreads.mixing(at(coefficients), 0);
        double[] slopes = new double[2];
        for (int effect = 0; effect < spreads.count(); effect++) {
            Linear.add(slopes, gradient[problem.intercept(spreads.affected(effect))], new double[] {
                mixing.effect(effect, 1, 0), mixing.effect(effect, 0, 1)
            });
        }
        return Linear.dot(slopes, slopes);
    }
}

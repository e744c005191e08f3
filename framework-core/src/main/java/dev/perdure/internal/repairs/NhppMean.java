package dev.perdure.internal.repairs;

import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.function.ToDoubleFunction;

/** The mean function and the intensity of a non-homogeneous Poisson process (NHPP): a model's cumulative hazard and hazard, averaged over any random effects. */
final class NhppMean {
    /** After so many, one cycle's repairs would lose their digits in a difference, and are those at the mean pace. */
    private static final double MANY_CYCLES = 1e4;

    private final Regression regression;
    private final LinearPredictor place;
    private final double cycle;

    NhppMean(Regression regression, LinearPredictor place) {
        this.regression = regression;
        this.place = place;
        this.cycle = place.cycle();
    }

    private double averaged(double[] coefficients, ToDoubleFunction<Law> function) {
        return regression
                .population()
                .mean(regression.layout(), coefficients, own -> function.applyAsDouble(place.unitLaw(own)));
    }

    /** Between two ages. */
    double count(double[] coefficients, double from, double to) {
        return averaged(coefficients, law -> law.logSurvival(from) - law.logSurvival(to));
    }

    /** Under a duty cycle, that over the whole cycle round the age. */
    double rate(double[] coefficients, double age) {
        if (isCyclic() && age > MANY_CYCLES * cycle) {
            return smoothed(coefficients).rate(coefficients, age);
        }
        if (isCyclic()) {
            double from = Math.max(0, age - cycle / 2);
            return count(coefficients, from, from + cycle) / cycle;
        }
        return averaged(coefficients, law -> Math.exp(law.logDensity(age) - law.logSurvival(age)));
    }

    private boolean isCyclic() {
        return cycle > 0 && Double.isFinite(cycle);
    }

    private NhppMean smoothed(double[] coefficients) {
        return new NhppMean(regression, place.averaged(coefficients));
    }

    /** The rate at an age over its mean up to then. A duty cycle counts by its mean pace, or the step that it starts with would pass for a trend. */
    double trend(double[] coefficients, double age) {
        if (isCyclic()) {
            return smoothed(coefficients).trend(coefficients, age);
        }
        return rate(coefficients, age) * age / count(coefficients, 0, age);
    }
}

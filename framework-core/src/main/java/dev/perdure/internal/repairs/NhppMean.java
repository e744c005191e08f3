package dev.perdure.internal.repairs;

import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The mean function and the intensity of a non-homogeneous Poisson process (NHPP): a model's cumulative hazard and hazard, averaged over any random effects. */
public final class NhppMean {
    /** Of a standard error, or of the coefficient if that is less: short enough to be straight, and long enough for a quadrature's error. */
    private static final double STEP = 1e-4;
    /** After so many, one cycle's repairs would lose their digits in a difference, and are those at the mean pace. */
    private static final double MANY_CYCLES = 1e4;

    private final Regression regression;
    private final LinearPredictor place;
    private final double cycle;

    public NhppMean(Regression regression, LinearPredictor place) {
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
    public double count(double[] coefficients, double from, double to) {
        return averaged(coefficients, law -> law.logSurvival(from) - law.logSurvival(to));
    }

    /** Under a duty cycle, that over the whole cycle round the age. */
    public double rate(double[] coefficients, double age) {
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

    /** On the logarithmic scale. Its gradient is by differences, each a small part of a standard error. */
    public static Quantity positive(Estimates estimates, ToDoubleFunction<double[]> value) {
        return new Quantity(
                at -> Math.log(value.applyAsDouble(at)),
                at -> IntStream.range(0, at.length)
                        .mapToDouble(c -> {
                            double step = step(estimates, c);
                            double[] axis = Linear.axis(at.length, c);
                            return step > 0 && Double.isFinite(at[c])
                                    ? Math.log(value.applyAsDouble(Linear.plus(at, step, axis))
                                                    / value.applyAsDouble(Linear.plus(at, -step, axis)))
                                            / (2 * step)
                                    : 0;
                        })
                        .toArray(),
                Math::exp);
    }

    /** A parameter that is estimated at its limit has no error, and a walk may still leave that limit. */
    private static double step(Estimates estimates, int c) {
        return Double.isInfinite(estimates.coefficients[c])
                ? STEP
                : STEP
                        * Math.min(
                                Math.sqrt(estimates.covariance[c][c]),
                                Math.max(1, Math.abs(estimates.coefficients[c])));
    }
}

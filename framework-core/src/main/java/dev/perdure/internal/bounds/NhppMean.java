package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.NormalEffects;
import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The mean number of repairs of a system, and its rate: a model's cumulative hazard and hazard, averaged over any random effects. */
public final class NhppMean {
    private final Regression regression;
    private final LinearPredictor place;

    public NhppMean(Regression regression, LinearPredictor place) {
        this.regression = regression;
        this.place = place;
    }

    private double averaged(double[] coefficients, ToDoubleFunction<Law> function) {
        NormalEffects spreads = regression.spreads().orElse(null);
        if (spreads == null) {
            return function.applyAsDouble(place.law(coefficients));
        }
        NormalEffects.Mixing mixing = spreads.mixing(coefficients, 0);
        double sum = 0;
        for (double[] outer : GaussRules.normal(spreads.count() == 2 ? 12 : 1)) {
            for (double[] inner : GaussRules.normal(24)) {
                double[] own = coefficients.clone();
                IntStream.range(0, spreads.count())
                        .forEach(effect -> own[regression.intercept(spreads.affected(effect))] +=
                                mixing.effect(effect, outer[0], inner[0]));
                sum += outer[1] * inner[1] * function.applyAsDouble(place.unitLaw(own));
            }
        }
        return sum;
    }

    /** Between two ages. From 0 it includes what a law on plain time puts before that, as the likelihood does. */
    public double count(double[] coefficients, double from, double to) {
        return averaged(coefficients, law -> (from > 0 ? law.logSurvival(from) : 0) - law.logSurvival(to));
    }

    public double rate(double[] coefficients, double age) {
        return averaged(coefficients, law -> Math.exp(law.logDensity(age) - law.logSurvival(age)));
    }

    /** The rate at an age over its mean up to then. */
    double trend(double[] coefficients, double age) {
        return rate(coefficients, age) * age / count(coefficients, 0, age);
    }

    /** On the logarithmic scale. Its gradient is by differences, each a small part of a standard error. */
    public static Quantity positive(Estimates estimates, ToDoubleFunction<double[]> value) {
        return Quantity.logarithm(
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
                        .toArray());
    }

    /** A parameter that is estimated at its limit has no error, and a walk may still leave that limit. */
    private static double step(Estimates estimates, int c) {
        return Double.isInfinite(estimates.coefficients[c])
                ? 1e-4
                : 1e-4
                        * Math.min(
                                Math.sqrt(estimates.covariance[c][c]),
                                Math.max(1, Math.abs(estimates.coefficients[c])));
    }
}

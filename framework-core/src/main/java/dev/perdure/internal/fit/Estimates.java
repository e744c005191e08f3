package dev.perdure.internal.fit;

import dev.perdure.data.Observations;
import dev.perdure.internal.bounds.NormalApproximation;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers of a fit: all that is needed to answer questions with Wald bounds. */
public final class Estimates extends NormalApproximation {

    public final Regression regression;
    public final String estimator;
    public final Observations.Counts counts;

    public final boolean isLikelihood;

    // It is set only in a fresh copy.
    private Optional<PosteriorDraws> posterior = Optional.empty();

    public Estimates(
            Regression regression,
            String estimator,
            Observations.Counts counts,
            double[] coefficients,
            double[][] covariance,
            double logLikelihood,
            boolean isLikelihood) {
        super(coefficients, covariance, logLikelihood);
        this.regression = regression;
        this.estimator = estimator;
        this.counts = counts;

        this.isLikelihood = isLikelihood;
    }

    public static Estimates of(String estimator, Optimum optimum) {
        return new Estimates(
                optimum.problem().design().regression(),
                estimator,
                optimum.problem().sample().counts(),
                optimum.coefficients(),
                optimum.covariance(),
                optimum.logLikelihood(),
                optimum.isLikelihood());
    }

    /** The same with a posterior, whose centre the coefficients are. */
    public Estimates with(PosteriorDraws draws) {
        Estimates copy = new Estimates(regression, estimator, counts, draws.centre, covariance, logLikelihood, false);
        copy.posterior = Optional.of(draws);
        return copy;
    }

    Estimates under(Regression other) {
        Estimates copy = new Estimates(other, estimator, counts, coefficients, covariance, logLikelihood, isLikelihood);
        copy.posterior = posterior;
        return copy;
    }

    public Optional<PosteriorDraws> posterior() {
        return posterior;
    }

    /** Without failures, all that is free is NaN. */
    public static Estimates none(String estimator, DesignMatrix design) {
        Regression regression = design.regression();
        double[][] unknown = new double[regression.size()][regression.size()];
        Arrays.stream(unknown).forEach(row -> Arrays.fill(row, Double.NaN));
        return new Estimates(
                regression, estimator, design.rows().counts(), regression.fixed(), unknown, Double.NaN, false);
    }

    /** The coefficients that were estimated. */
    public int[] free() {
        double[] fixed = regression.fixed();
        return IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .toArray();
    }

    /** The estimated parameters that ended at their limit. */
    public List<Integer> atLimit() {
        return Arrays.stream(free())
                .filter(c -> Double.isInfinite(coefficients[c]))
                .map(regression::parameterOf)
                .boxed()
                .toList();
    }
}

package dev.perdure.internal.fit;

import dev.perdure.data.Observations;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.regression.Regression;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The numbers of a fit: all that is needed to answer questions with Wald bounds. */
public final class Estimates {
    static final int MOST_LEVELS = 12;

    public final Regression regression;
    public final String estimator;
    public final Observations.Counts counts;
    /** NaN where there are no failures. */
    public final double[] coefficients;

    public final double[][] covariance;
    public final double logLikelihood;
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
        this.regression = regression;
        this.estimator = estimator;
        this.counts = counts;
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
        this.isLikelihood = isLikelihood;
    }

    static Estimates of(String estimator, Optimum optimum) {
        return new Estimates(
                optimum.problem().regression(),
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

    public Optional<PosteriorDraws> posterior() {
        return posterior;
    }

    static Estimates none(Regression regression, String estimator, DesignMatrix design) {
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

    public double standardError(double[] gradient) {
        double variance = 0;
        for (int c = 0; c < gradient.length; c++) {
            variance += gradient[c] == 0 ? 0 : gradient[c] * Linear.dot(covariance[c], gradient);
        }
        return Math.sqrt(Math.max(variance, 0));
    }

    /** The tested conditions; where they are many, the two corners of their range. */
    static List<Condition> tested(DesignMatrix design) {
        List<double[]> levels = design.levels(MOST_LEVELS);
        return (levels.isEmpty() ? List.of(design.corner(0), design.corner(1)) : levels)
                .stream().map(design.regression().conditions()::decode).toList();
    }
}

package dev.perdure.internal.fit;

import dev.perdure.api.Solution;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Ridges;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The engine's {@link Solution}; it remembers the problem, and so the weights, that it solves. */
public final class Optimum implements Solution {
    private final FitProblem problem;
    private final double[] coefficients;
    private final double[][] covariance;
    private final double logLikelihood;
    private final boolean likelihood;
    private final boolean rival;
    // These change only in a fresh copy.
    private Map<String, Double> statistics = Map.of();
    private String covarianceSource = "";

    Optimum(
            FitProblem problem,
            double[] coefficients,
            double[][] covariance,
            double logLikelihood,
            boolean likelihood,
            boolean rival) {
        this.problem = problem;
        this.coefficients = coefficients;
        this.covariance = covariance;
        this.logLikelihood = logLikelihood;
        this.likelihood = likelihood;
        this.rival = rival;
    }

    /** Throws {@link UndeterminedException}, with the reason, unless the search ended at a true maximum. */
    static Optimum verified(FitProblem searched, Ascent found) {
        FitProblem problem = searched.withNodesOf(found.objective());
        Ascent result = Ridges.unmasked(problem.objective(), found);
        result.checkNoSpike();
        Cholesky factor = result.isPeak() ? Cholesky.of(result.climb().curvature) : null;
        if (factor == null) {
            throw Diagnosis.explain(problem, result);
        }
        return new Optimum(
                problem,
                result.coefficients(),
                result.objective().coordinates().covariance(factor.inverse()),
                result.value(),
                true,
                result.hasRival());
    }

    public FitProblem problem() {
        return problem;
    }

    /** Whether this is a maximum of a true likelihood, so that AIC and likelihood ratios apply. */
    public boolean isLikelihood() {
        return likelihood;
    }

    /** Whether the search met another maximum that is nearly as high. */
    public boolean hasRival() {
        return rival;
    }

    @Override
    public double[] coefficients() {
        return coefficients.clone();
    }

    @Override
    public double[][] covariance() {
        return Linear.copy(covariance);
    }

    @Override
    public double logLikelihood() {
        return logLikelihood;
    }

    private Optimum with(Map<String, Double> numbers, String source) {
        Optimum copy = new Optimum(problem, coefficients, covariance, logLikelihood, likelihood, rival);
        copy.statistics = numbers;
        copy.covarianceSource = source;
        return copy;
    }

    @Override
    public Optimum withStatistic(String name, double value) {
        Map<String, Double> more = new LinkedHashMap<>(statistics);
        more.put(name, value);
        return with(Collections.unmodifiableMap(more), covarianceSource);
    }

    @Override
    public Optimum withCovarianceFrom(String source) {
        return with(statistics, source);
    }

    public Map<String, Double> statistics() {
        return statistics;
    }

    public String covarianceSource() {
        return covarianceSource;
    }
}

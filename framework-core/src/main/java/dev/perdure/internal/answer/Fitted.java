package dev.perdure.internal.answer;

import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Goodness;
import dev.perdure.fit.Questions;
import dev.perdure.fit.RatioTest;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.diagnostic.Doubts;
import dev.perdure.internal.diagnostic.ModelChecks;
import dev.perdure.internal.fit.AutomaticBounds;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.Optimum;
import dev.perdure.internal.goodness.AndersonDarling;
import dev.perdure.internal.shared.guard.Blame;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The one implementation of {@link Fit}: it hands each question to the part of the engine that answers it. */
public final class Fitted implements Fit {
    private final Estimation estimation;
    private final Estimates estimates;

    public Fitted(Estimation estimation) {
        this.estimation = estimation;
        this.estimates = estimation.estimates();
    }

    public static Estimation behind(Fit fit) {
        if (fit instanceof Fitted own) {
            return own.estimation;
        }
        throw new IllegalArgumentException(
                "A fit must come from Perdure, and this is a " + fit.getClass().getName());
    }

    @Override
    public Observations.Counts data() {
        return estimates.counts;
    }

    @Override
    public double logLikelihood() {
        return estimates.logLikelihood;
    }

    @Override
    public Model model() {
        return estimates.regression.study();
    }

    @Override
    public String estimator() {
        return estimates.estimator;
    }

    @Override
    public Map<String, Double> coefficients() {
        Map<String, Double> named = new LinkedHashMap<>();
        Arrays.stream(estimates.free())
                .forEach(c -> named.put(
                        estimates.regression.name(c),
                        estimates
                                .posterior()
                                .map(draws -> PosteriorDraws.quantile(draws.sorted(draw -> draw[c], draws.size()), 0.5))
                                .orElse(estimates.coefficients[c])));
        return Collections.unmodifiableMap(named);
    }

    @Override
    public double[][] covariance() {
        int[] free = estimates.free();
        return Arrays.stream(free)
                .mapToObj(c -> Arrays.stream(free)
                        .mapToDouble(d -> estimates.covariance[c][d])
                        .toArray())
                .toArray(double[][]::new);
    }

    @Override
    public Answers predict(Questions questions) {
        return Blame.on(estimation.catalog(), () -> new Predictor(estimation, questions).answers());
    }

    @Override
    public Bounds choose(Bounds bounds) {
        return Blame.on(estimation.catalog(), () -> AutomaticBounds.choose(estimation, bounds));
    }

    @Override
    public List<RatioTest> checks() {
        return Blame.on(estimation.catalog(), () -> ModelChecks.of(estimation));
    }

    @Override
    public Goodness goodness(int draws, long seed) {
        return Blame.on(estimation.catalog(), () -> AndersonDarling.test(estimation, draws, seed));
    }

    @Override
    public double aic() {
        return penalised(2);
    }

    @Override
    public double bic() {
        return penalised(Math.log((double) estimation.kind().observations(data())));
    }

    private double penalised(double perCoefficient) {
        return estimates.isLikelihood ? perCoefficient * estimates.free().length - 2 * logLikelihood() : Double.NaN;
    }

    @Override
    public List<Warning> doubts(List<RatioTest> checks) {
        return Blame.on(estimation.catalog(), () -> Doubts.about(estimation, checks));
    }

    @Override
    public Optional<Estimate> headline(Questions questions) {
        return Blame.on(estimation.catalog(), () -> new Predictor(estimation, questions).headline());
    }

    @Override
    public Map<String, Double> statistics() {
        return estimation.optimum().map(Optimum::statistics).orElse(Map.of());
    }

    @Override
    public String covarianceSource() {
        return estimation
                .optimum()
                .map(Optimum::covarianceSource)
                .orElse(estimation.remembered().covarianceSource());
    }

    @Override
    public OptionalDouble effectiveDraws() {
        return estimates.posterior().stream()
                .mapToDouble(draws -> draws.effective)
                .findFirst();
    }

    @Override
    public boolean isOfRepairs() {
        return !Double.isNaN(estimation.watchedTo());
    }
}

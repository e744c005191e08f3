package dev.perdure.internal.shared;

import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.data.Observations;
import dev.perdure.fit.Fit;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.assembly.Assembly;
import dev.perdure.internal.bounds.PosteriorDraws;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.fit.BoundChoice;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.SavedEvidence;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fit without its data, as plain values. A number that does not exist, or is infinite, may come back as NaN.
 *
 * @param coefficients the estimated ones
 * @param covariance of those
 * @param levels each category's levels
 * @param edges all coefficients at each one-sided bound that no covariance gives
 * @param edgeConfidence the level of those bounds
 * @param posterior present with priors
 * @param watchedTo for repairs, the greatest age of a system; otherwise NaN
 */
public record StoredFit(
        Model model,
        String estimator,
        Observations.Counts counts,
        double logLikelihood,
        boolean isLikelihood,
        Map<String, Double> coefficients,
        List<List<Double>> covariance,
        List<String> causes,
        Map<String, List<String>> levels,
        List<Condition> tested,
        double edgeConfidence,
        List<List<Double>> edges,
        Optional<Posterior> posterior,
        double watchedTo) {
    /** A posterior, as {@link PosteriorDraws} has it. */
    public record Posterior(double effectiveDraws, List<Double> centre, String draws) {}

    public static StoredFit of(Fit fit, double confidence) {
        Estimation estimation = Fitted.behind(fit);
        Map<String, List<String>> levels = new LinkedHashMap<>();
        estimation.regression().factors().stream()
                .filter(Factor::isCategory)
                .forEach(factor -> levels.put(factor.name(), factor.levels()));
        return new StoredFit(
                fit.model(),
                fit.estimator(),
                fit.data(),
                fit.logLikelihood(),
                estimation.estimates().isLikelihood,
                fit.coefficients(),
                lists(Arrays.stream(fit.covariance())),
                estimation.regression().causes(),
                levels,
                estimation.tested(),
                confidence,
                lists(BoundChoice.edges(estimation, confidence).stream()),
                estimation
                        .estimates()
                        .posterior()
                        .map(draws -> new Posterior(
                                draws.effective,
                                Arrays.stream(estimation.estimates().free())
                                        .mapToObj(c -> draws.centre[c])
                                        .toList(),
                                draws.text())),
                estimation.watchedTo());
    }

    private static List<List<Double>> lists(Stream<double[]> rows) {
        return rows.map(row -> Arrays.stream(row).boxed().toList()).toList();
    }

    /** Throws {@link InputException} if the values do not belong to the model. */
    public Fit restore(Catalog catalog, List<Warning> warnings, String covarianceSource) {
        Regression regression = Assembly.regression(
                catalog,
                model,
                Double.isNaN(watchedTo) ? Feature.FAILURE_TIMES : Feature.REPAIRS,
                causes,
                name -> levels.getOrDefault(name, List.of()));
        Estimates plain = estimates(regression);
        check(posterior.isEmpty() == model.priors().isEmpty(), "its priors and its posterior do not go together");
        Estimates estimates = posterior.map(kept -> withDraws(plain, kept)).orElse(plain);
        check(
                !tested.isEmpty() && (!Double.isNaN(logLikelihood) || edges.size() == 2),
                "it lacks its tested conditions or its bound");
        List<double[]> atEdges = new ArrayList<>();
        for (List<Double> edge : edges) {
            check(
                    edge.size() == regression.size(),
                    "a bound has " + edge.size() + " coefficients, and the model " + regression.size());
            atEdges.add(IntStream.range(0, edge.size())
                    .mapToDouble(c -> edge.get(c).isNaN() ? estimates.coefficients[c] : edge.get(c))
                    .toArray());
        }
        return new Fitted(new Estimation(
                catalog,
                Assembly.kind(
                        regression.response().model(),
                        Double.isNaN(watchedTo) ? regression.response().data() : Feature.REPAIRS),
                estimates,
                new SavedEvidence(tested, edgeConfidence, atEdges, covarianceSource, watchedTo),
                warnings));
    }

    private static Estimates withDraws(Estimates plain, Posterior kept) {
        int[] free = plain.free();
        check(
                kept.centre().size() == free.length,
                "its posterior is not that of " + Words.count(free.length, "coefficient"));
        double[] centre = plain.coefficients.clone();
        IntStream.range(0, free.length)
                .forEach(i -> centre[free[i]] = kept.centre().get(i));
        Optional<PosteriorDraws> draws = PosteriorDraws.read(centre, free, kept.draws(), kept.effectiveDraws());
        check(draws.isPresent(), "its posterior's draws cannot be read");
        return plain.with(draws.orElseThrow());
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw Notice.of("damaged-fit", otherwise + ".").badInput();
        }
    }

    private Estimates estimates(Regression regression) {
        double[] values = regression.fixed();
        int[] free = IntStream.range(0, values.length)
                .filter(c -> Double.isNaN(values[c]))
                .toArray();
        double[][] full = new double[values.length][values.length];
        boolean estimated = !Double.isNaN(logLikelihood);
        check(
                covariance.size() == free.length && covariance.stream().allMatch(row -> row.size() == free.length),
                "its covariance is not that of " + Words.count(free.length, "coefficient"));
        for (int i = 0; i < free.length; i++) {
            String name = regression.name(free[i]);
            double estimate = coefficients.getOrDefault(name, Double.NaN);
            Parameter parameter = regression.parameters().get(regression.parameterOf(free[i]));
            // JSON has no infinity, so a parameter at its limit has no estimate on the link scale.
            boolean atLimit = Double.isNaN(estimate) && parameter.limit().isPresent();
            double value = atLimit ? parameter.link().apply(parameter.limit().getAsDouble()) : estimate;
            values[free[i]] = estimated ? value : Double.NaN;
            check(
                    coefficients.containsKey(name) && (!estimated || !Double.isNaN(values[free[i]])),
                    "it lacks the coefficient " + name);
            for (int j = 0; j < free.length; j++) {
                full[free[i]][free[j]] = estimated ? covariance.get(i).get(j) : Double.NaN;
                check(!estimated || !Double.isNaN(full[free[i]][free[j]]), "its covariance has a gap");
            }
        }
        return new Estimates(regression, estimator, counts, values, full, logLikelihood, isLikelihood);
    }
}

package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import java.util.Map;

/** A fit's answers as JSON keys. */
public final class FitJson {
    private FitJson() {}

    public static Map<String, Object> of(Fit fit, Questions questions, Answers answers) {
        Bounds bounds = questions.bounds();
        Map<String, Object> data = Tree.fields(fit.data());
        data.keySet()
                .removeIf(key -> !key.equals("units")
                        && key.equals("increments") != (fit.data().increments() > 0));
        Map<String, Object> json = Tree.map(
                "model",
                fit.model().choice().name(),
                "estimator",
                fit.estimator(),
                "data",
                data,
                "logLikelihood",
                fit.logLikelihood(),
                "aic",
                fit.aic(),
                "bic",
                fit.bic(),
                "bounds",
                Fitting.hasEstimate(fit)
                        ? Tree.map(
                                "method",
                                fit.model().priors().isEmpty() ? bounds.method() : fit.estimator(),
                                "confidence",
                                bounds.confidence(),
                                "sided",
                                bounds.sided())
                        : Tree.map("method", "weibayes", "confidence", bounds.confidence(), "sided", "one"),
                "coefficients",
                answers.coefficients(),
                "covariance",
                fit.covariance(),
                "use",
                questions.use(),
                "age",
                questions.age(),
                "parameters",
                answers.parameters(),
                "derived",
                answers.derived(),
                "quantiles",
                answers.quantiles(),
                "failProbabilities",
                answers.failProbabilities(),
                "reliabilities",
                answers.reliabilities(),
                "meanLife",
                answers.meanLife(),
                "meanLifeIsInfinite",
                answers.meanLife()
                        .filter(mean -> Double.isInfinite(mean.estimate()))
                        .isPresent(),
                "accelerationFactors",
                answers.accelerationFactors(),
                "causes",
                answers.causes(),
                "effects",
                answers.effects());
        addFeatures(json, fit, answers);
        return json;
    }

    /** The keys that only some fits have. */
    private static void addFeatures(Map<String, Object> json, Fit fit, Answers answers) {
        if (fit.isOfRepairs()) {
            json.put(
                    "data",
                    Tree.map(
                            "units",
                            fit.data().units(),
                            "exact",
                            fit.data().exact(),
                            "rightCensored",
                            fit.data().rightCensored(),
                            "repairs",
                            fit.data().exact()));
        }
        answers.repairs().ifPresent(repairs -> json.putAll(RepairWords.json(repairs)));
        fit.effectiveDraws()
                .ifPresent(draws ->
                        json.putAll(Tree.map("priors", fit.model().priors().ranges(), "effectiveDraws", draws)));
        if (!answers.spreads().isEmpty() || !answers.groups().isEmpty()) {
            json.putAll(Tree.map("spreads", answers.spreads(), "groups", answers.groups()));
        }
        answers.temperature().ifPresent(temperature -> json.put("temperature", Tree.of(temperature)));
        if (!fit.statistics().isEmpty()) {
            json.put("statistics", fit.statistics());
        }
        if (!fit.covarianceSource().isEmpty()) {
            json.put("covarianceSource", fit.covarianceSource());
        }
        if (fit.data().increments() > 0) {
            json.put("remainingLife", Tree.of(answers.remainingLife()));
        }
    }
}

package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.kinds.ObservationHandlers;
import dev.perdure.analysis.internal.observation.AnsweredFit;
import dev.perdure.analysis.internal.observation.FitWords;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import java.util.LinkedHashMap;
import java.util.Map;

/** A fit's answers as JSON keys. */
public final class FitJson {
    private FitJson() {}

    public static Map<String, Object> of(AnsweredFit answered) {
        Fit fit = answered.fit();
        Questions questions = answered.questions();
        Answers answers = answered.answers();
        Bounds bounds = questions.bounds();
        FitWords words = ObservationHandlers.of(fit).words(answered);
        InferenceWords inference = InferenceWords.of(fit.model());
        Map<String, Object> json = Tree.map(
                "model",
                fit.model().choice().name(),
                "estimator",
                fit.estimator(),
                "data",
                words.countKeys(),
                "logLikelihood",
                fit.logLikelihood(),
                "aic",
                fit.aic(),
                "bic",
                fit.bic(),
                "bounds",
                bounds(fit, bounds),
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
        json.putAll(words.answerKeys());
        json.putAll(inference.keys(fit));
        json.putAll(RandomEffectWords.keys(answers));
        json.putAll(occasional(answers));
        if (!fit.statistics().isEmpty()) {
            json.put("statistics", fit.statistics());
        }
        if (!fit.covarianceSource().isEmpty()) {
            json.put("covarianceSource", fit.covarianceSource());
        }
        json.putAll(words.unitKeys());
        return json;
    }

    /** The keys that only some models and questions have. */
    public static Map<String, Object> occasional(Answers answers) {
        Map<String, Object> json = new LinkedHashMap<>();
        answers.temperature().ifPresent(temperature -> json.put("temperature", Tree.of(temperature)));
        answers.targetStress().ifPresent(stress -> json.put("targetStress", Tree.of(stress)));
        answers.redesign().ifPresent(redesign -> json.put("redesign", Tree.of(redesign)));
        answers.neverFailing().ifPresent(share -> json.put("neverFailing", Tree.of(share)));
        return json;
    }

    /** The method that was taken, and under {@code reason} why, if it was chosen. */
    public static Map<String, Object> bounds(Fit fit, Bounds bounds) {
        Map<String, Object> keys = Fitting.hasEstimate(fit)
                ? Tree.map(
                        "method",
                        InferenceWords.of(fit.model()).methodKey(fit, bounds),
                        "confidence",
                        bounds.confidence(),
                        "sided",
                        bounds.sided())
                : Tree.map("method", "weibayes", "confidence", bounds.confidence(), "sided", "one");
        if (!bounds.reason().isEmpty()) {
            keys.put("reason", bounds.reason());
        }
        return keys;
    }
}

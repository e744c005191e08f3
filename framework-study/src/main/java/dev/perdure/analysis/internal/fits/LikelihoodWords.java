package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.text.Digits;
import java.util.Map;

/** The words of a fit that rests on its data alone. */
final class LikelihoodWords implements InferenceWords {
    @Override
    public String fitted(Fit fit) {
        return "fitted by " + fit.estimator();
    }

    @Override
    public String method(Bounds bounds) {
        return Phrases.method(bounds);
    }

    @Override
    public String choice(Bounds bounds) {
        return bounds.reason().isEmpty() ? "" : " Chosen since " + bounds.reason() + ".";
    }

    @Override
    public String meaningOfLevel() {
        return "confidence";
    }

    @Override
    public String resamples(Bounds bounds) {
        return bounds.method() == Bounds.Method.BOOTSTRAP || bounds.method() == Bounds.Method.CALIBRATED
                ? ", " + Digits.whole(bounds.resamples()) + " resamples"
                : "";
    }

    @Override
    public String goodness(Fit fit) {
        if (!Fitting.hasEstimate(fit)) {
            return "";
        }
        return " Log-likelihood " + Digits.of(fit.logLikelihood(), 6)
                + (Double.isNaN(fit.aic()) ? "" : ", AIC " + Digits.of(fit.aic(), 6)) + ".";
    }

    @Override
    public String premises(Fit fit) {
        return "";
    }

    @Override
    public Object methodKey(Fit fit, Bounds bounds) {
        return bounds.method();
    }

    @Override
    public Map<String, Object> keys(Fit fit) {
        return Map.of();
    }
}

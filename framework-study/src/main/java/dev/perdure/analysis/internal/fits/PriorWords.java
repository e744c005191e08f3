package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.internal.shared.text.Digits;
import java.util.Map;
import java.util.stream.Collectors;

/** The words of a fit with priors, whose answers come from the posterior. */
final class PriorWords implements InferenceWords {
    @Override
    public String fitted(Fit fit) {
        return "fitted with priors";
    }

    @Override
    public String method(Bounds bounds) {
        return "posterior";
    }

    @Override
    public String meaningOfLevel() {
        return "probability, given the priors";
    }

    @Override
    public String resamples(Bounds bounds) {
        return "";
    }

    @Override
    public String goodness(Fit fit) {
        return "";
    }

    @Override
    public String premises(Fit fit) {
        return " "
                + fit.effectiveDraws().stream()
                        .mapToObj(draws -> "The answer and its bounds rest on the priors: "
                                + fit.model().priors().ranges().entrySet().stream()
                                        .map(each -> each.getKey() + " from "
                                                + Digits.of(each.getValue().low(), 8) + " to "
                                                + Digits.of(each.getValue().high(), 8))
                                        .collect(Collectors.joining("; "))
                                + ". Estimates are posterior medians, from " + Digits.of(draws, 2)
                                + " effective draws.")
                        .findFirst()
                        .orElse("");
    }

    @Override
    public Object methodKey(Fit fit, Bounds bounds) {
        return fit.estimator();
    }

    @Override
    public Map<String, Object> keys(Fit fit) {
        return fit.effectiveDraws().stream()
                .mapToObj(draws -> Tree.map("priors", fit.model().priors().ranges(), "effectiveDraws", draws))
                .findFirst()
                .orElse(Map.of());
    }
}

package dev.perdure.analysis.internal.fits;

import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import java.util.Map;

/** How estimates and their bounds came about: from the likelihood alone, or with priors. */
public interface InferenceWords {
    static InferenceWords of(Model model) {
        return model.priors().isEmpty() ? new LikelihoodWords() : new PriorWords();
    }

    /** Such as "fitted with priors". */
    String fitted(Fit fit);

    /** Such as "Wald". */
    String method(Bounds bounds);

    /** Such as "95% two-sided Wald". */
    default String bounds(Bounds bounds) {
        return Phrases.level(bounds) + " " + method(bounds);
    }

    /** Why their method was chosen, as a sentence with a space before it; or an empty string. */
    default String choice(Bounds bounds) {
        return "";
    }

    /** What the level of the bounds is: confidence or probability. */
    String meaningOfLevel();

    /** The refits behind the bounds, with a comma before them; or an empty string. */
    String resamples(Bounds bounds);

    /** How well the model fits, with a space before it; or an empty string. */
    String goodness(Fit fit);

    /** What the answers rest on beside the data, with a space before it; or an empty string. */
    String premises(Fit fit);

    /** The method of the bounds, as JSON has it. */
    Object methodKey(Fit fit, Bounds bounds);

    /** The premises as JSON keys. */
    Map<String, Object> keys(Fit fit);
}

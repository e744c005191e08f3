package dev.perdure.internal.regression;

import dev.perdure.api.Covariate;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;

/**
 * A stress whose value a model or a relation uses itself.
 *
 * @param place its place among the factors
 * @param scale the stress on the covariate's own scale, whatever relation a study gives it
 * @param reader who uses it, in quotation marks
 */
public record CovariateColumn(Covariate covariate, int place, Factor scale, String reader) {
    /** A study may write a name in another case than the model's option does. */
    public static boolean isNamed(Covariate covariate, String stress) {
        return covariate.name().equalsIgnoreCase(stress);
    }

    boolean allows(double code) {
        return Double.isFinite(scale.term(code));
    }

    /** Throws {@link InputException} for an impossible one. */
    double value(double[] codes) {
        if (!allows(codes[place])) {
            throw impossible(codes[place]).badInput();
        }
        return scale.passed(codes[place]);
    }

    Notice impossible(double code) {
        return Notice.of("bad-stress", "'" + scale.name() + "' is " + Digits.exact(code) + ".")
                .mend(reader + " needs " + covariate.scale().requirement() + ".");
    }
}

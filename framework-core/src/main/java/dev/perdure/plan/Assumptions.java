package dev.perdure.plan;

import dev.perdure.fit.Fit;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Planning values: what is believed before the test. Immutable, and implemented by Perdure alone. */
public interface Assumptions {
    /** Nothing assumed yet. Together, the statements must settle every coefficient and must not contradict. */
    static Assumptions none() {
        return ImmutableAssumptions.NONE;
    }

    /** A link-scale coefficient, such as {@code mu:celsius}, or {@code energy:STRESS} or {@code exponent:STRESS} on the scale of life. */
    Assumptions withCoefficient(String name, double value);

    /** A natural-scale parameter at use; unless something else says how stress moves it, everywhere. */
    Assumptions withParameter(String name, double value);

    /** A natural-scale parameter at the top of the range. */
    Assumptions withParameterAtMax(String name, double value);

    /** The chance of failing at use by the test's end, which settles the accelerated parameter there. */
    Assumptions withFailProbabilityAtUse(double p);

    /** The same at the top of the range. */
    Assumptions withFailProbabilityAtMax(double p);

    /** The time that those chances are for, instead of the test's end. */
    Assumptions withFailProbabilityBy(double time);

    /** The causes of failure, for a model that tells them apart. */
    Assumptions withCauses(List<String> causes);

    /** An earlier fit of the same model. One without stresses is a pilot at the top of the range. */
    Assumptions withFit(Fit fit);

    /** The stated coefficients. */
    default Map<String, Double> coefficients() {
        return Map.of();
    }

    /** The parameters stated at use. */
    default Map<String, Double> atUse() {
        return Map.of();
    }

    /** The parameters stated at the top of the range. */
    default Map<String, Double> atMax() {
        return Map.of();
    }

    /** The chance of failing at use; NaN if none was stated. */
    default double failAtUse() {
        return Double.NaN;
    }

    /** The chance of failing at the top of the range; NaN if none was stated. */
    default double failAtMax() {
        return Double.NaN;
    }

    /** The time that those chances are for; NaN for the test's end. */
    default double failBy() {
        return Double.NaN;
    }

    /** The stated causes, sorted. */
    default List<String> causes() {
        return List.of();
    }

    /** The earlier fit. */
    default Optional<Fit> fit() {
        return Optional.empty();
    }
}

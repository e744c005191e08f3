package dev.perdure.fit;

import java.util.List;

/**
 * Anderson and Darling's test of a fit, with a p-value from data that is drawn from the fit and refitted.
 *
 * @param statistic n ∫ (F̂ − F)² / (F (1 − F)) dF, with F̂ the model-free estimate, up to the last time
 * @param draws the same for each draw that could be fitted, rising
 */
public record Goodness(double statistic, List<Double> draws) {
    /** Its name among a fit's checks. */
    public static final String NAME = "anderson-darling";

    /** Keeps its own copy. */
    public Goodness {
        draws = List.copyOf(draws);
    }

    /** The data counts as one more draw. Draws that differ from it by rounding alone are as large. */
    public double pValue() {
        return (1.0
                        + (double) draws.stream()
                                .filter(draw -> draw >= statistic * (1 - 1e-9))
                                .count())
                / (1 + draws.size());
    }

    /** As a check, for {@link Fit#doubts}. It has no degrees of freedom. */
    public RatioTest test() {
        return new RatioTest(NAME, "the model's fit to the data (Anderson-Darling)", statistic, 0, pValue());
    }
}

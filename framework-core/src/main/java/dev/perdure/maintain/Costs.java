package dev.perdure.maintain;

import dev.perdure.api.InputException;
import dev.perdure.internal.shared.text.Require;

/**
 * What a change costs, in any one currency.
 *
 * @param planned a replacement or an overhaul that was planned
 * @param failure a failure, with its replacement or repair and all that follows from it
 */
public record Costs(double planned, double failure) {
    /** Throws {@link InputException} unless both are above 0. */
    public Costs {
        Require.positive(planned, "costs.planned");
        Require.positive(failure, "costs.failure");
    }
}

package dev.perdure.maintain;

import dev.perdure.curve.Curve;
import dev.perdure.fit.Estimate;
import dev.perdure.study.Warning;
import java.util.List;

/**
 * The age at which a planned change costs least in the long run. Rates are costs for each unit of time.
 *
 * @param replaceAt that age; infinite where never is best
 * @param costRate at that age
 * @param costRateWithout of running to failure; infinite for a system whose repairs come ever faster
 * @param flatFrom the earliest age that costs within 5% of the least; NaN where never is best
 * @param flatTo the latest; infinite where never does too
 * @param wear what is known of wear-out
 * @param isOverhaul whether failures are repaired, and only the planned change renews
 * @param costs the rate against the age
 * @param warnings about the bounds, and the fit
 */
public record Replacement(
        Estimate replaceAt,
        double costRate,
        double costRateWithout,
        double flatFrom,
        double flatTo,
        WearOut wear,
        boolean isOverhaul,
        Curve costs,
        List<Warning> warnings) {
    /** Keeps its own copy. */
    public Replacement {
        warnings = List.copyOf(warnings);
    }

    /** Whether the failure rate at that age, or else at the median life, is above its mean up to then. */
    public enum WearOut {
        /** It is, within its two-sided bounds. */
        SHOWN,
        /** It is not. */
        NONE,
        /** The data cannot tell. */
        UNCLEAR
    }

    /** The share of the cost of running to failure that is saved; NaN where that cost has no end. */
    public double saving() {
        return costRate == costRateWithout ? 0 : (costRateWithout - costRate) / costRateWithout;
    }
}

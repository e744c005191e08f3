package dev.perdure.forecast;

import dev.perdure.fit.Bounds;
import dev.perdure.study.Condition;
import java.util.List;

/** What to forecast. Immutable, and implemented by Perdure alone. */
public interface Outlook {
    /** So many periods of one unit of time, with two-sided 95% prediction bounds. */
    static Outlook of(int periods) {
        return new ImmutableOutlook(periods);
    }

    /** With periods of another length, in the data's unit of time. */
    Outlook withLength(double length);

    /** With no claims after this age. Without it, the estimator's own warranty applies, if it has one. */
    Outlook withWarranty(double age);

    /** With new units that enter at the start of periods 1, 2 and so on, and run at that condition. */
    Outlook withShipments(Condition at, long... units);

    /** With a cost for each claim. */
    Outlook withCost(double perClaim);

    /** With other bounds: Wald or bootstrap says how the uncertainty of the fit is found. */
    Outlook withBounds(Bounds bounds);

    /** The number of periods. */
    default int periods() {
        throw new UnsupportedOperationException("Implemented by Perdure alone");
    }

    /** The length of a period. */
    default double length() {
        return 1;
    }

    /** The age after which there are no claims; NaN if none was stated. */
    default double warranty() {
        return Double.NaN;
    }

    /** The cost of a claim; NaN if none was stated. */
    default double cost() {
        return Double.NaN;
    }

    /** The condition at which new units run. */
    default Condition use() {
        return Condition.NONE;
    }

    /** The new units of each period. */
    default List<Long> shipments() {
        return List.of();
    }

    /** How bounds are found. */
    default Bounds bounds() {
        return Bounds.of(Bounds.Method.WALD);
    }
}

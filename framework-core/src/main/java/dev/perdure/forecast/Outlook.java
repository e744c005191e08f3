package dev.perdure.forecast;

import dev.perdure.fit.Bounds;
import dev.perdure.internal.forecast.Horizon;
import dev.perdure.study.Condition;

/** What to forecast. Immutable, and implemented by Perdure alone. */
public interface Outlook {
    /** So many periods of one unit of time, with two-sided 95% prediction bounds. */
    static Outlook of(int periods) {
        return new Horizon(periods);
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
}

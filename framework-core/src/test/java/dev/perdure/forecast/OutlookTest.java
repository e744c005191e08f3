package dev.perdure.forecast;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.fit.Bounds;
import dev.perdure.study.Condition;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutlookTest {
    @Test
    void aBadValueIsRefusedUnderItsKey() {
        Outlook year = Outlook.of(12);

        assertRefused("bad-value", "forecast.periods", () -> Outlook.of(1001));
        assertRefused("bad-value", "forecast.length", () -> year.withLength(0));
        assertRefused("bad-value", "forecast.shipments", () -> year.withShipments(Condition.NONE, 5, -1));
        assertRefused("unsuited-bounds", "intervals", () -> year.withBounds(Bounds.of(Bounds.Method.LIKELIHOOD)));
    }

    @Test
    void eachChangeKeepsTheRest() {
        Outlook outlook = Outlook.of(12)
                .withShipments(Condition.NONE, 5, 0)
                .withCost(3)
                .withWarranty(24)
                .withLength(2);

        assertThat(outlook)
                .extracting(Outlook::periods, Outlook::shipments, Outlook::cost, Outlook::warranty, Outlook::length)
                .containsExactly(12, List.of(5L, 0L), 3.0, 24.0, 2.0);
    }
}

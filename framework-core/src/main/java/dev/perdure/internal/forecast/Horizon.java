package dev.perdure.internal.forecast;

import dev.perdure.api.InputException;
import dev.perdure.fit.Bounds;
import dev.perdure.forecast.Outlook;
import dev.perdure.internal.plan.Setup;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The one implementation of {@link Outlook}. Its fields change only in a fresh copy. */
public final class Horizon implements Outlook {
    public static final int MOST_PERIODS = 1000;

    final int periods;
    double length = 1;
    double warranty = Double.NaN;
    double cost = Double.NaN;
    Condition use = Condition.NONE;
    List<Long> shipments = List.of();
    Bounds bounds = Bounds.of(Bounds.Method.WALD);

    public Horizon(int periods) {
        this.periods = (int) Setup.count(periods, MOST_PERIODS, "forecast.periods");
    }

    private Horizon with(Consumer<Horizon> change) {
        Horizon copy = new Horizon(periods);
        copy.length = length;
        copy.warranty = warranty;
        copy.cost = cost;
        copy.use = use;
        copy.shipments = shipments;
        copy.bounds = bounds;
        change.accept(copy);
        return copy;
    }

    @Override
    public Horizon withLength(double time) {
        return with(copy -> copy.length = Setup.positive(time, "forecast.length"));
    }

    @Override
    public Horizon withWarranty(double age) {
        return with(copy -> copy.warranty = Setup.positive(age, "forecast.warranty"));
    }

    @Override
    public Horizon withCost(double perClaim) {
        return with(copy -> copy.cost = Setup.positive(perClaim, "forecast.cost"));
    }

    @Override
    public Horizon withShipments(Condition at, long... units) {
        if (Arrays.stream(units).anyMatch(count -> count < 0)) {
            throw new InputException("'forecast.shipments' must be 0 or more.");
        }
        return with(copy -> {
            copy.use = at;
            copy.shipments = Arrays.stream(units).boxed().toList();
        });
    }

    @Override
    public Horizon withBounds(Bounds newBounds) {
        if (newBounds.method() == Bounds.Method.LIKELIHOOD) {
            throw new InputException(
                    "'intervals' is likelihood, and a forecast takes the fit's uncertainty from wald or bootstrap. Choose one of those.");
        }
        return with(copy -> copy.bounds = newBounds);
    }
}

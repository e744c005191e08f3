package dev.perdure.forecast;

import dev.perdure.api.Notice;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Require;
import dev.perdure.study.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** The one implementation of {@link Outlook}. Its fields change only in a fresh copy. */
final class ImmutableOutlook implements Outlook {

    private final int periods;
    private double length = Outlook.super.length();
    private double warranty = Outlook.super.warranty();
    private double cost = Outlook.super.cost();
    private Condition use = Outlook.super.use();
    private List<Long> shipments = Outlook.super.shipments();
    private Bounds bounds = Outlook.super.bounds();

    ImmutableOutlook(int periods) {
        this.periods = (int) Require.count(periods, Ceilings.PERIODS, "forecast.periods");
    }

    private ImmutableOutlook with(Consumer<ImmutableOutlook> change) {
        ImmutableOutlook copy = new ImmutableOutlook(periods);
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
    public Outlook withLength(double time) {
        return with(copy -> copy.length = Require.positive(time, "forecast.length"));
    }

    @Override
    public Outlook withWarranty(double age) {
        return with(copy -> copy.warranty = Require.positive(age, "forecast.warranty"));
    }

    @Override
    public Outlook withCost(double perClaim) {
        return with(copy -> copy.cost = Require.positive(perClaim, "forecast.cost"));
    }

    @Override
    public Outlook withShipments(Condition at, long... units) {
        if (Arrays.stream(units).anyMatch(count -> count < 0)) {
            throw Notice.of("bad-value", "'forecast.shipments' must be 0 or more.")
                    .about("forecast.shipments")
                    .badInput();
        }
        return with(copy -> {
            copy.use = at;
            copy.shipments = Arrays.stream(units).boxed().toList();
        });
    }

    @Override
    public Outlook withBounds(Bounds newBounds) {
        if (newBounds.method() == Bounds.Method.AUTO) {
            return withBounds(newBounds.chosen(Bounds.Method.WALD, "a count to come has no likelihood bounds"));
        }
        if (newBounds.method().isOfLikelihoodRatio()) {
            Combinations.check(
                    Feature.LIKELIHOOD_BOUNDS,
                    Set.of(Feature.FORECAST),
                    newBounds.method().name().toLowerCase(Locale.ROOT));
        }
        return with(copy -> copy.bounds = newBounds);
    }

    @Override
    public int periods() {
        return periods;
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public double warranty() {
        return warranty;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public Condition use() {
        return use;
    }

    @Override
    public List<Long> shipments() {
        return shipments;
    }

    @Override
    public Bounds bounds() {
        return bounds;
    }
}

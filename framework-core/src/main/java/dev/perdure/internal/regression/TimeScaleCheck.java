package dev.perdure.internal.regression;

import dev.perdure.api.Guess;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Causes;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.shared.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds out from a model itself whether stress simply speeds it up, or each of its causes, as cumulative exposure needs. */
final class TimeScaleCheck {
    // Nothing here is round, since a shape or a power of 1 makes any rate look like a scale of time.
    private static final double OFF_START = 0.17;
    private static final Guess UNEVEN = new Uneven(7.3, 0.43, 0.8, 0.11, 0.007);

    private record Uneven(double life, double spread, double share, double drift, double variance) implements Guess {}

    private final Regression regression;
    private final List<Integer> moved;
    private final double[] linked;

    private TimeScaleCheck(Regression regression) {
        this.regression = regression;
        this.moved = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p))
                .boxed()
                .toList();
        this.linked = probe(regression);
    }

    /**
     * A unit's link-scale parameters at which nothing holds by chance: uneven, but for the constants that are fixed.
     * Each moves by its own amount, since causes start alike, and one's shape would pass for another's.
     */
    static double[] probe(Regression regression) {
        double[] linked = regression.response().model().start(UNEVEN).clone();
        double[] fixed = regression.fixed();
        for (int p = 0; p < linked.length; p++) {
            linked[p] = !regression.isConstant(p) || Double.isNaN(fixed[regression.intercept(p)])
                    ? linked[p] + OFF_START / Math.sqrt(1 + p)
                    : fixed[regression.intercept(p)];
        }
        return linked;
    }

    static AgeingRate of(Regression regression) {
        return new TimeScaleCheck(regression).rate();
    }

    private AgeingRate rate() {
        boolean byCause = moved.size() > 1
                && moved.stream()
                                .map(this::causeOf)
                                .filter(cause -> cause >= 0)
                                .distinct()
                                .count()
                        == moved.size();
        if (moved.size() != 1 && !byCause) {
            throw refusal(
                    moved,
                    "and it may move one parameter alone"
                            + (regression.causes().size() > 1 ? ", or one of each cause" : ""));
        }
        List<AgeingRate.Clock> clocks =
                moved.stream().map(p -> clock(p, byCause ? causeOf(p) : -1)).toList();
        if (moved.stream().map(this::terms).distinct().count() > 1) {
            throw refusal(moved, "and the same stresses must move each in the same way");
        }
        if (byCause
                && scope(
                                regression.response().model(),
                                clocks,
                                regression.causes().size())
                        != AgeingRate.Scope.WHOLE) {
            throw refusal(
                    moved, "which are together no " + regression.response().clockWords());
        }
        return AgeingRate.of(
                clocks,
                regression.name(),
                regression.causes().size(),
                (regression.size() - regression.parameters().size()) / moved.size());
    }

    private InputException refusal(List<Integer> parameters, String why) {
        return Combinations.refusal(
                        Feature.UNSCALED_PROFILES,
                        regression.features(),
                        regression.name(),
                        Words.list(parameters.stream()
                                .map(regression.parameterNames()::get)
                                .toList()),
                        why)
                .orElseThrow();
    }

    private int causeOf(int parameter) {
        return TimeScale.causeOf(
                regression.causes(), regression.parameterNames().get(parameter));
    }

    private List<Object> terms(int parameter) {
        CoefficientLayout layout = regression.layout();
        return List.of(
                regression.parameters().get(parameter).acceleration(),
                IntStream.range(0, layout.size())
                        .filter(c -> layout.parameterOf(c) == parameter)
                        .mapToObj(c -> layout.isOfRelation(c) ? regression.fixed()[c] : layout.term(c))
                        .toList());
    }

    /** The plain clock first. A power must be one number for all units, and must take the whole model along. */
    private AgeingRate.Clock clock(int parameter, int cause) {
        LifeModel model = Causes.alone(regression.response().model(), cause);
        int[] powers = IntStream.range(-1, linked.length)
                .filter(q -> q < 0
                        || (regression.parameters().get(q).link() == Link.LOG
                                && regression.isConstant(q)
                                && !regression.population().varies(q)))
                .toArray();
        for (int power : powers) {
            for (double sign : new double[] {-1, 1}) {
                AgeingRate.Clock tried = new AgeingRate.Clock(parameter, sign, power, cause, AgeingRate.Scope.NONE);
                AgeingRate.Scope scope = scope(
                        model, List.of(tried), cause < 0 ? regression.causes().size() : 0);
                if (scope == AgeingRate.Scope.WHOLE || (scope != AgeingRate.Scope.NONE && power < 0)) {
                    return new AgeingRate.Clock(parameter, sign, power, cause, scope);
                }
            }
        }
        throw refusal(List.of(parameter), "which is no " + regression.response().clockWords());
    }

    private double power(AgeingRate.Clock clock) {
        return clock.power() < 0 ? 1 : Math.exp(linked[clock.power()]);
    }

    /** The least at any site. */
    private AgeingRate.Scope scope(LifeModel model, List<AgeingRate.Clock> clocks, int causes) {
        return IntStream.range(0, Math.max(1, regression.model().sites().size()))
                .mapToObj(site -> regression
                        .response()
                        .clockScope(
                                stretch -> {
                                    double[] faster = linked.clone();
                                    clocks.forEach(clock -> faster[clock.parameter()] +=
                                            clock.sign() * power(clock) * Math.log(stretch));
                                    return new Law(
                                            model,
                                            faster,
                                            Covariates.usual(
                                                    regression.response().model(), site));
                                },
                                power(clocks.get(0)),
                                causes))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}

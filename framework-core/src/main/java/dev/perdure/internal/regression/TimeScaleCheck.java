package dev.perdure.internal.regression;

import dev.perdure.api.Guess;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.exposure.AgeingRate;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.shared.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Finds out from a model itself whether stress simply speeds it up, as cumulative exposure needs. */
final class TimeScaleCheck {
    // Nothing here is round, since a shape or a power of 1 makes any rate look like a scale of time.
    private static final double STEP = 0.3;
    private static final double OFF_START = 0.17;
    private static final Guess UNEVEN = new Uneven(7.3, 0.43, 0.8, 0.11, 0.007);

    private record Uneven(double life, double spread, double share, double drift, double variance) implements Guess {}

    private TimeScaleCheck() {}

    static AgeingRate of(Regression regression) {
        List<Integer> moved = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p))
                .boxed()
                .toList();
        for (double sign : moved.size() == 1 ? new double[] {-1, 1} : new double[0]) {
            if (IntStream.range(0, Math.max(1, regression.model().sites().size()))
                    .allMatch(site -> speedsUp(regression, moved.get(0), sign, site))) {
                return new AgeingRate(
                        moved.get(0),
                        sign,
                        regression.response().speedScalesLife(),
                        regression.size() - regression.parameters().size());
            }
        }
        throw Combinations.refusal(
                        Feature.UNSCALED_PROFILES,
                        regression.features(),
                        regression.name(),
                        Words.list(moved.stream()
                                .map(regression.parameterNames()::get)
                                .toList()),
                        moved.size() == 1
                                ? "which is no " + regression.response().clockWords()
                                : "and it may move one parameter alone")
                .orElseThrow();
    }

    /** A unit's link-scale parameters at which nothing holds by chance: uneven, but for the constants that are fixed. */
    static double[] probe(Regression regression) {
        double[] linked = regression.response().model().start(UNEVEN).clone();
        double[] fixed = regression.fixed();
        for (int p = 0; p < linked.length; p++) {
            linked[p] = !regression.isConstant(p) || Double.isNaN(fixed[regression.intercept(p)])
                    ? linked[p] + OFF_START
                    : fixed[regression.intercept(p)];
        }
        return linked;
    }

    private static boolean speedsUp(Regression regression, int parameter, double sign, int site) {
        Law law = new Law(regression.response().model(), probe(regression), site);
        return regression
                .response()
                .isSpeededUp(
                        law,
                        law.shifted(parameter, sign * STEP),
                        Math.exp(STEP),
                        regression.causes().size());
    }
}

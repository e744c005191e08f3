package dev.perdure.internal.regression;

import dev.perdure.api.DegradationModel;
import dev.perdure.api.Guess;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.PathModel;
import dev.perdure.internal.law.AgeingRate;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ReadingLaw;
import dev.perdure.internal.shared.text.Words;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds out from a model itself whether stress simply speeds it up, as cumulative exposure needs. */
final class TimeScaleCheck {
    private static final double STEP = 0.3;

    /** Nothing round, since a shape or a power of 1 makes any rate look like a scale of time. */
    private record Uneven(double life, double spread, double share, double drift, double variance) implements Guess {}

    private TimeScaleCheck() {}

    static AgeingRate of(Regression regression) {
        int[] moved = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p))
                .toArray();
        if (moved.length != 1) {
            throw refusal(
                    regression,
                    "moves "
                            + Words.list(Arrays.stream(moved)
                                    .mapToObj(regression.parameterNames()::get)
                                    .toList()) + ", and it may move one parameter alone");
        }
        int parameter = moved[0];
        for (double sign : new double[] {-1, 1}) {
            if (IntStream.range(0, Math.max(1, regression.model().sites().size()))
                    .allMatch(site -> speedsUp(regression, parameter, sign, site))) {
                return new AgeingRate(
                        parameter,
                        sign,
                        regression.size() - regression.parameters().size());
            }
        }
        throw refusal(
                regression,
                "moves " + regression.parameterNames().get(parameter) + ", which is "
                        + (regression.isWear() ? "no rate of wear on the plain clock" : "no scale of time"));
    }

    private static InputException refusal(Regression regression, String why) {
        return Notice.of(
                        "no-time-scale",
                        "A profile needs a model that stress simply speeds up. In '" + regression.name() + "' stress "
                                + why + ".")
                .about("model")
                .mend(
                        regression.isWear()
                                ? "Let stress move the rate alone, with 'time: linear'."
                                : "Choose a law on the logarithm of time, and let stress move its scale alone.")
                .badInput();
    }

    private static boolean speedsUp(Regression regression, int parameter, double sign, int site) {
        LifeModel model = regression.unitModel();
        double[] linked = model.start(new Uneven(7.3, 0.43, 0.8, 0.11, 0.007)).clone();
        double[] fixed = regression.fixed();
        for (int p = 0; p < linked.length; p++) {
            linked[p] = p == parameter || Double.isNaN(fixed[regression.intercept(p)])
                    ? linked[p] + 0.17
                    : fixed[regression.intercept(p)];
        }
        Law law = new Law(model, linked, site);
        Law faster = law.shifted(parameter, sign * STEP);
        double stretch = Math.exp(STEP);
        if (model instanceof PathModel) {
            double start = ReadingLaw.truth(law, 0);
            return agree(ReadingLaw.truth(faster, 2) - start, ReadingLaw.truth(law, 2 * stretch) - start);
        }
        if (model instanceof DegradationModel) {
            return agree(faster.meanIncrement(0, 2), law.meanIncrement(0, 2 * stretch))
                    && agree(law.meanIncrement(0, 2), law.meanIncrement(5, 7));
        }
        return !model.plainTime()
                && DoubleStream.of(0.05, 0.7)
                        .map(share -> law.quantile(share * law.cdf(1e300)))
                        .allMatch(time -> agree(faster.logSurvival(time), law.logSurvival(time * stretch))
                                && IntStream.range(0, regression.causes().size())
                                        .allMatch(cause -> agree(
                                                faster.causeShare(cause, time),
                                                law.causeShare(cause, time * stretch))));
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) < 1e-7 * Math.abs(one);
    }
}

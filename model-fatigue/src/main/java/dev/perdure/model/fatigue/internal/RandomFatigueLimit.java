package dev.perdure.model.fatigue.internal;

import dev.perdure.api.Covariate;
import dev.perdure.api.Derivatives;
import dev.perdure.api.Derived;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.api.Setting;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;
import dev.perdure.api.Trend;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Pascual and Meeker's random fatigue-limit model. A specimen has a lognormal limit g; above it, ln life is normal about
 * mu + slope × ln(load − g), and below it the specimen never fails.
 *
 * <p>With a slope below 0, the load above g that a specimen would bear for a life t is lognormal too, with the logarithmic mean
 * (ln t − mu) / slope and deviation sigma / |slope|. It has failed by t if the two add up to less than the load.
 */
final class RandomFatigueLimit implements LifeModel {
    private static final int MU = 0;
    private static final int SLOPE = 1;
    private static final int SIGMA = 2;
    private static final int LIMIT = 3;
    private static final int LIMIT_SIGMA = 4;

    private static final List<Parameter> PARAMETERS = List.of(
            Parameter.of("mu", Link.IDENTITY, Parameter.Acceleration.LOG_LIFE),
            Parameter.of("slope", Link.IDENTITY),
            Parameter.of("sigma", Link.LOG).withLimit(0, "all scatter comes from the limit"),
            Parameter.of("limit", Link.LOG).withLimit(0, "no fatigue limit").voiding("limitSigma"),
            Parameter.of("limitSigma", Link.LOG).withLimit(0, "one limit for all specimens"));

    /** Where the limit starts, as shares of the lowest load that broke a specimen. */
    private static final double USUAL_LIMIT = 0.7;

    private static final double HIGH_LIMIT = 0.95;

    /** For data in which life does not fall with the load, or that has one load. */
    private static final double USUAL_SLOPE = -2;

    /** Limits that spread by more than this on the logarithm, or lie below this share of the loads, are no limit that shows. */
    private static final double WIDEST_LIMITS = 1;

    private static final double LOWEST_LIMIT = 0.05;

    /** A slope this near to 0 leaves life as good as the same at all loads. */
    private static final double FLAT = 0.05;

    private final Covariate load;

    RandomFatigueLimit(String column) {
        this.load = Covariate.load(column);
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Covariate> covariates() {
        return List.of(load);
    }

    private static LognormalSum strength(double time, Point at) {
        double steepness = -at.value(SLOPE);
        return new LognormalSum(
                new Summand(0, at.linked(LIMIT), at.linked(LIMIT_SIGMA)),
                new Summand(2, (at.value(MU) - Math.log(time)) / steepness, at.linked(SIGMA) - Math.log(steepness)),
                at.covariate(0),
                wantsSlopes(at));
    }

    private static boolean wantsSlopes(Point at) {
        return at.linkedJet(MU).first(MU) != 0;
    }

    /** Life must fall with the load, and scatter. Any other values make all data impossible. */
    private static boolean isLaw(Point at, Derivatives out) {
        out.set(Double.NEGATIVE_INFINITY);
        return at.value(SLOPE) < 0 && (at.value(SIGMA) > 0 || (at.value(LIMIT) > 0 && at.value(LIMIT_SIGMA) > 0));
    }

    /** The chain rule from the two summands' means and log deviations. Jets would take as long as the quadrature. */
    private static void write(Derivatives inner, double more, double time, Point at, Derivatives out) {
        out.set(inner.value() + more);
        if (!wantsSlopes(at) || Double.isInfinite(inner.value())) {
            return;
        }
        double inverse = -1 / at.value(SLOPE);
        double mean = (at.value(MU) - Math.log(time)) * inverse;
        // Each parameter moves one of the four, and the slope the last one too.
        int[] moved = {2, 2, 3, 0, 1};
        double[] by = {inverse, mean * inverse, 1, 1, 1};
        double[] alsoBy = {0, inverse, 0, 0, 0};
        for (int i = 0; i < moved.length; i++) {
            out.setFirst(i, by[i] * inner.first(moved[i]) + alsoBy[i] * inner.first(3));
            for (int j = 0; j <= i; j++) {
                out.setSecond(
                        i,
                        j,
                        by[i] * (by[j] * inner.second(moved[i], moved[j]) + alsoBy[j] * inner.second(moved[i], 3))
                                + alsoBy[i] * (by[j] * inner.second(3, moved[j]) + alsoBy[j] * inner.second(3, 3)));
            }
        }
        out.setSecond(SLOPE, MU, out.second(SLOPE, MU) + inverse * inverse * inner.first(2));
        out.setSecond(
                SLOPE,
                SLOPE,
                out.second(SLOPE, SLOPE) + inverse * inverse * (2 * mean * inner.first(2) + inner.first(3)));
    }

    @Override
    public void logSurvival(double time, Point at, Derivatives out) {
        if (isLaw(at, out)) {
            write(strength(time, at).logTail(false), 0, time, at, out);
        }
    }

    @Override
    public void logCdf(double time, Point at, Derivatives out) {
        if (isLaw(at, out)) {
            write(strength(time, at).logTail(true), 0, time, at, out);
        }
    }

    /** The second summand's mean falls by 1 / (|slope| t) in a unit of time. */
    @Override
    public void logDensity(double time, Point at, Derivatives out) {
        if (isLaw(at, out)) {
            double inverse = -1 / at.value(SLOPE);
            write(strength(time, at).logSlope(), Math.log(inverse) - Math.log(time), time, at, out);
            if (wantsSlopes(at)) {
                out.setFirst(SLOPE, out.first(SLOPE) + inverse);
                out.setSecond(SLOPE, SLOPE, out.second(SLOPE, SLOPE) + inverse * inverse);
            }
        }
    }

    @Override
    public OptionalDouble neverFailing(Point at) {
        double margin = at.linked(LIMIT) - Math.log(at.covariate(0));
        if (at.value(LIMIT) == 0 || at.value(LIMIT_SIGMA) == 0) {
            return OptionalDouble.of(margin < 0 ? 0 : 1);
        }
        // However few they are, they leave no mean life.
        return OptionalDouble.of(Math.max(
                Double.MIN_VALUE,
                Math.exp(Special.logNormalCdf(Jet.constant(margin / at.value(LIMIT_SIGMA)))
                        .value())));
    }

    @Override
    public OptionalDouble sample(Point at, RandomGenerator random) {
        double excess = at.covariate(0) - Math.exp(at.linked(LIMIT) + at.value(LIMIT_SIGMA) * random.nextGaussian());
        double scatter = at.value(SIGMA) * random.nextGaussian();
        return OptionalDouble.of(
                excess > 0
                        ? Math.exp(at.value(MU) + at.value(SLOPE) * Math.log(excess) + scatter)
                        : Double.POSITIVE_INFINITY);
    }

    /** The loads that 1%, 5% and 10% of the specimens' limits are below. */
    @Override
    public List<Derived> derived() {
        return IntStream.of(1, 5, 10)
                .mapToObj(percent -> {
                    double z = StandardDistribution.NORMAL.quantile(percent / 100.0);
                    return new Derived(
                            "limitB" + percent, Link.LOG, at -> Math.exp(at.linked(LIMIT) + z * at.value(LIMIT_SIGMA)));
                })
                .toList();
    }

    @Override
    public StandardDistribution paper() {
        return StandardDistribution.NORMAL;
    }

    @Override
    public double[] start(Guess guess) {
        return start(guess.trend(load), USUAL_LIMIT);
    }

    @Override
    public List<double[]> otherStarts(Guess guess) {
        return List.of(start(guess.trend(load), HIGH_LIMIT));
    }

    /** Through the trend's two ends, with the scatter at the lowest load shared between the two sources. */
    private static double[] start(Trend trend, double share) {
        double limit = share * trend.low();
        double excess = trend.low() - limit;
        double fall = Math.log(trend.lifeAtHigh() / trend.lifeAtLow()) / Math.log((trend.high() - limit) / excess);
        double slope = fall < -FLAT ? fall : USUAL_SLOPE;
        return new double[] {
            Math.log(trend.lifeAtLow()) - slope * Math.log(excess),
            slope,
            Math.log(trend.spread() * Math.sqrt(0.5)),
            Math.log(limit),
            Math.log(Math.min(0.5, trend.spread() / -slope) * excess / limit)
        };
    }

    @Override
    public Optional<Notice> noMaximum(Point at, Guess guess) {
        Trend trend = guess.trend(load);
        if (trend.low() == trend.high()) {
            return Optional.of(Notice.of(
                            "one-level",
                            "Specimens failed at one value of '" + load.name()
                                    + "' alone, so the data shows no S-N curve.")
                    .about("model")
                    .mend("A curve with a limit needs failures at three loads or more."));
        }
        if (trend.lifeAtHigh() >= trend.lifeAtLow() || at.value(SLOPE) > -FLAT) {
            return Optional.of(Notice.of(
                            "no-maximum",
                            "Life does not fall as '" + load.name() + "' rises, so the data shows no S-N curve.")
                    .mend(
                            "Check that ",
                            Setting.of("model", "load", "COLUMN"),
                            " names the load, and that the failures are marked."));
        }
        boolean fades = at.value(LIMIT_SIGMA) > WIDEST_LIMITS || at.value(LIMIT) < LOWEST_LIMIT * trend.low();
        return Optional.of(Notice.of(
                        "no-maximum",
                        fades
                                ? "No fatigue limit shows in this data: the fit keeps improving as the limit fades away."
                                : "The data cannot place the fatigue limit: quite different curves fit it as well.")
                .mend(
                        "Test at more and lower loads, until some specimens run out. For a straight S-N line without a limit, give ",
                        Setting.of("fixed", "limit", "0"),
                        "; or give the limit's range with ",
                        Setting.of("priors", "limit", "LOW,HIGH"),
                        "."));
    }
}

package dev.perdure;

import dev.perdure.api.Derivatives;
import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Estimator;
import dev.perdure.api.Extension;
import dev.perdure.api.Guess;
import dev.perdure.api.Jet;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Option;
import dev.perdure.api.Parameter;
import dev.perdure.api.Plugin;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import dev.perdure.api.StationaryProcess;
import dev.perdure.api.StressRelation;
import dev.perdure.api.WearPath;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Models small enough to work out by hand, which {@code Perdure.load()} finds in these tests. Weibull's law is
 * {@code log-extreme}. Those that are not location-scale families leave every fall-back to the engine.
 */
public final class SmallModels implements Plugin {
    /** S = exp(−t / mean). */
    public static final LifeModel CONSTANT_RATE =
            new ByHazard(List.of(Parameter.of("mean", Link.LOG, Parameter.Acceleration.LOG_LIFE)), 1);

    /** S = exp(−(t / scale)²). */
    public static final LifeModel RAYLEIGH =
            new ByHazard(List.of(Parameter.of("scale", Link.LOG, Parameter.Acceleration.LOG_LIFE)), 2);

    private static final AtomicInteger NUMBERS = new AtomicInteger();
    private static final Map<Double, LifeModel> OWN_MODELS = new ConcurrentHashMap<>();
    private static final Map<Double, Estimator> OWN_ESTIMATORS = new ConcurrentHashMap<>();
    private static final Map<Double, StressRelation> OWN_RELATIONS = new ConcurrentHashMap<>();
    private static final Map<Double, DesignCriterion> OWN_CRITERIA = new ConcurrentHashMap<>();

    private record ByHazard(List<Parameter> parameters, double power) implements LifeModel {
        private Jet logHazardSum(double time, Point at) {
            return at.linkedJet(0).negate().plus(Math.log(time)).times(power);
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            out.set(logHazardSum(time, at).exp().negate());
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            out.set(logHazardSum(time, at).minus(logHazardSum(time, at).exp()).plus(Math.log(power / time)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {Math.log(guess.life())};
        }
    }

    /** Log life is Cauchy with a scale of 1. Its plain start lies on the late side of any data. */
    private static final class Cauchy implements LifeModel {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("centre", Link.LOG, Parameter.Acceleration.LOG_LIFE));
        }

        @Override
        public void logSurvival(double time, Point at, Derivatives out) {
            Jet z = at.linkedJet(0).minus(Math.log(time));
            double slope = 1 / (1 + z.value() * z.value());
            out.set(z.apply(Math.atan2(1, -z.value()), slope, -2 * z.value() * slope * slope)
                    .times(1 / Math.PI)
                    .log());
        }

        @Override
        public void logDensity(double time, Point at, Derivatives out) {
            Jet z = at.linkedJet(0).minus(Math.log(time));
            out.set(z.times(z).log1p().negate().minus(Math.log(Math.PI * time)));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {19.5};
        }

        @Override
        public List<double[]> otherStarts(Guess guess) {
            return List.of(new double[] {0.5});
        }
    }

    /** A rise of rate × t. Without a link on the rate, random effects make it a linear mixed model. */
    private record Straight(Link link, Parameter.Acceleration acceleration) implements WearPath {
        @Override
        public List<Parameter> parameters() {
            return List.of(Parameter.of("rate", link, acceleration));
        }

        @Override
        public Jet rise(Jet time, Jet start, Point at) {
            return at.jet(0).times(time);
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {link.apply(guess.drift())};
        }
    }

    /** A rise of span × (1 − exp(−rate × t)). */
    private record Plateau(List<Parameter> parameters) implements WearPath {
        Plateau() {
            this(List.of(
                    Parameter.of("rate", Link.LOG, Parameter.Acceleration.LOG_RATE), Parameter.of("span", Link.LOG)));
        }

        @Override
        public Jet rise(Jet time, Jet start, Point at) {
            Jet spent = at.jet(0).times(time);
            return spent.value() > 700
                    ? at.jet(1)
                    : at.jet(1).times(spent.negate().exp().negate().plus(1));
        }

        @Override
        public double[] start(Guess guess) {
            return new double[] {-Math.log(guess.life()), Math.log(guess.drift() * guess.life())};
        }
    }

    /** The model that a test has written for itself. */
    public static Model own(LifeModel model) {
        return Model.of(numbered(OWN_MODELS, model));
    }

    /** The estimator that a test has written for itself. */
    public static Choice estimator(Estimator estimator) {
        return numbered(OWN_ESTIMATORS, estimator);
    }

    public static Choice relation(StressRelation relation) {
        return numbered(OWN_RELATIONS, relation);
    }

    public static Choice criterion(DesignCriterion criterion) {
        return numbered(OWN_CRITERIA, criterion);
    }

    @Override
    public List<Extension<StressRelation>> relations() {
        return List.of(byNumber(OWN_RELATIONS));
    }

    @Override
    public List<Extension<DesignCriterion>> criteria() {
        return List.of(byNumber(OWN_CRITERIA));
    }

    private static <T> Choice numbered(Map<Double, T> known, T extension) {
        double number = NUMBERS.incrementAndGet();
        known.put(number, extension);
        return Choice.of("own").with("number", number);
    }

    private static <T> Extension<T> byNumber(Map<Double, T> known) {
        return Extension.of(
                "own",
                "",
                List.of(Option.number("number", "which one")),
                options -> Objects.requireNonNull(known.get(options.number("number"))));
    }

    /** The logarithm of the share that has these log odds. */
    static Jet logShare(Jet logOdds) {
        return logOdds.negate().logAddExp(Jet.constant(0)).negate();
    }

    @Override
    public String name() {
        return "small";
    }

    @Override
    public int apiVersion() {
        return API_VERSION;
    }

    @Override
    public List<Extension<Estimator>> estimators() {
        return List.of(byNumber(OWN_ESTIMATORS));
    }

    @Override
    public List<Extension<LifeModel>> models() {
        return List.of(
                Extension.of("constant-rate", "", CONSTANT_RATE),
                Extension.of("rayleigh", "", RAYLEIGH),
                Extension.of("cauchy", "", new Cauchy()),
                Extension.of(
                        "log-extreme",
                        "",
                        new LocationScaleModel(
                                StandardDistribution.SMALLEST_EXTREME_VALUE, LocationScaleModel.Form.SCALE_SHAPE)),
                Extension.of(
                        "log-normal",
                        "",
                        new LocationScaleModel(StandardDistribution.NORMAL, LocationScaleModel.Form.LOG)),
                Extension.of(
                        "log-logistic",
                        "",
                        new LocationScaleModel(StandardDistribution.LOGISTIC, LocationScaleModel.Form.SCALE_SHAPE)),
                Extension.of(
                        "normal",
                        "",
                        new LocationScaleModel(StandardDistribution.NORMAL, LocationScaleModel.Form.PLAIN)),
                Extension.of("limited", "", new LimitedFailure()),
                Extension.of("competing-rates", "", new CompetingCauses(false)),
                Extension.of("competing", "", new CompetingCauses(true)),
                Extension.of("threshold", "", new ThresholdWeibull()),
                Extension.of("mixture", "", new TwoPartMixture()),
                Extension.of("wiener", "", List.of(StationaryProcess.TIME), new BrownianWear()::model),
                Extension.of(
                        "line", "", WearPath.OPTIONS, new Straight(Link.LOG, Parameter.Acceleration.LOG_RATE)::model),
                Extension.of(
                        "normal-line",
                        "",
                        WearPath.OPTIONS,
                        new Straight(Link.IDENTITY, Parameter.Acceleration.PLAIN)::model),
                Extension.of("plateau", "", WearPath.OPTIONS, new Plateau()::model),
                byNumber(OWN_MODELS),
                Extension.of(
                        "powered",
                        "",
                        List.of(Option.number("power", "of time")),
                        options -> new ByHazard(RAYLEIGH.parameters(), options.number("power"))));
    }
}

package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.internal.numeric.Tolerances;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One life distribution, with the engine's fall-backs for what its model leaves out. Not thread-safe. */
public final class Law {
    /** A share of the units that no fleet would show. */
    public static final double NEXT_TO_NONE = 1e-12;

    /** On log time, about how far off a start is that is thought to be near. */
    private static final double NEAR = 0.3;

    /** On log time. Quantiles are differenced, so they must be exact to the last digits. */
    private static final double QUANTILE_TOLERANCE = 1e-14;

    private final LifeModel model;
    private final List<Parameter> parameters;
    private final ParameterValues plain;
    private @Nullable ParameterValues differentiated;
    private final Derivatives out;

    /** With any covariates at their usual values. */
    public Law(LifeModel model, double[] linked, int site) {
        this(model, linked, Covariates.usual(model, site));
    }

    public Law(LifeModel model, double[] linked, Covariates covariates) {
        this(model, model.parameters(), linked, covariates);
    }

    /** With the model's parameters at hand, since a model may build that list anew each time. */
    public Law(LifeModel model, List<Parameter> parameters, double[] linked, Covariates covariates) {
        this.model = model;
        this.parameters = parameters;
        this.plain = new ParameterValues(parameters, false).set(linked, covariates);

        this.out = new Derivatives(linked.length);
    }

    /** At the values of a point, which may have further parameters. */
    public static Law at(LifeModel model, List<Parameter> parameters, Point at) {
        double[] linked = new double[parameters.size()];
        Arrays.setAll(linked, at::linked);
        return new Law(model, parameters, linked, Covariates.of(at));
    }

    public LifeModel model() {
        return model;
    }

    public int size() {
        return parameters.size();
    }

    /** The parameter values, without derivatives. */
    public Point point() {
        return plain;
    }

    /** The parameter values, with derivatives. */
    public Point variables() {
        if (differentiated == null) {
            differentiated = new ParameterValues(parameters, true).set(plain.linked(), plain.covariates());
        }
        return differentiated;
    }

    /** The same model with one link-scale parameter moved. */
    public Law shifted(int parameter, double step) {
        double[] linked = plain.linked();
        linked[parameter] += step;
        return new Law(model, parameters, linked, plain.covariates());
    }

    /** The life left to a unit of that age. */
    public Law after(double age) {
        return new Law(ResidualLife.of(model, age), parameters, plain.linked(), plain.covariates());
    }

    /** The share of the units that fail at all. */
    public double everFailing() {
        return cdf(Tolerances.HUGE);
    }

    /** The share of the units that have failed before any time has passed. On plain time, life has no such start. */
    public double failedFromNew() {
        return model.plainTime() ? 0 : cdf(Tolerances.TINY);
    }

    /** The share that has failed once this part of the units that work when new, and fail at all, has. */
    public double shareAt(double part) {
        double atOnce = failedFromNew();
        return atOnce + part * (everFailing() - atOnce);
    }

    private boolean isBeforeStart(double time) {
        return time == Double.NEGATIVE_INFINITY || (time <= 0 && !model.plainTime());
    }

    public double logSurvival(double time) {
        if (isBeforeStart(time)) {
            return 0;
        }
        model.logSurvival(time, plain, out);
        return out.value();
    }

    public double logCdf(double time) {
        if (isBeforeStart(time)) {
            return Double.NEGATIVE_INFINITY;
        }
        model.logCdf(time, plain, out);
        return out.value();
    }

    public double logDensity(double time) {
        model.logDensity(time, plain, out);
        return out.value();
    }

    public double cdf(double time) {
        return Math.exp(logCdf(time));
    }

    /** The logarithm of the chance of failing in (from, to], taken from the nearer tail. */
    public double logBetween(double from, double to) {
        double upper = logSurvival(from);
        boolean late = upper < Tolerances.SMALLER_TAIL;
        double whole = late ? upper : logCdf(to);
        double part = late ? logSurvival(to) : logCdf(from);
        return part >= whole ? Double.NEGATIVE_INFINITY : whole + Math.log(-Math.expm1(part - whole));
    }

    /** The time before which no unit can fail; 0 for most laws, and on plain time. */
    public double supportStart() {
        return model.plainTime() ? 0 : model.supportStart(plain);
    }

    /** Time on the scale of bounds and quadrature: its logarithm, unless the model is on plain time. */
    public double scaled(double time) {
        return model.plainTime() ? time : Math.log(time);
    }

    public double unscaled(double y) {
        return model.plainTime() ? y : Math.exp(y);
    }

    public double quantile(double p) {
        OptionalDouble known = model.quantile(p, plain);
        if (known.isPresent()) {
            return known.getAsDouble();
        }
        return 1 - p <= model.neverFailing(plain).orElse(-1) ? Double.POSITIVE_INFINITY : quantileNear(p, Double.NaN);
    }

    /** By a search from a time that is thought to be near; NaN for none. */
    public double quantileNear(double p, double near) {
        // On these scales the usual distributions are nearly straight, so the root takes few steps.
        DoubleUnaryOperator excess = p < 0.5
                ? y -> Math.log(-Math.log(p)) - Math.log(Math.max(0, -logCdf(supportStart() + unscaled(y))))
                : y -> Math.log(Math.max(0, -logSurvival(supportStart() + unscaled(y)))) - Math.log(-Math.log1p(-p));
        DoubleUnaryOperator bounded = y -> Tolerances.capped(excess.applyAsDouble(y));
        double start = scaled(near - supportStart());
        double from = Double.isFinite(start) ? start : 0;
        double step = Double.isFinite(start) ? NEAR : 1;
        return supportStart()
                + unscaled(
                        model.plainTime()
                                ? Roots.rising(bounded, from, 1, Tolerances.HUGE, Tolerances.TINY)
                                : Roots.rising(bounded, from, step, Tolerances.LOG_HUGE, QUANTILE_TOLERANCE));
    }

    /** The gradient of the scaled quantile in the link-scale parameters, by implicit differentiation. */
    public double[] quantileGradient(double p) {
        double time = quantile(p);
        if (!Double.isFinite(scaled(time))) {
            return undefinedGradient();
        }
        double logSlope =
                ResidualLife.logBroadDensity(model, size(), time, plain) + (model.plainTime() ? 0 : Math.log(time));
        double sign = tail(time);
        return gradient(out, size(), -sign * Math.exp(out.value() - logSlope));
    }

    private double[] undefinedGradient() {
        double[] gradient = new double[size()];
        Arrays.fill(gradient, Double.NaN);
        return gradient;
    }

    /** Leaves the smaller tail's logarithm in {@code out}; returns 1 for the lower tail and −1 for the upper. */
    private double tail(double time) {
        model.logSurvival(time, variables(), out);
        if (out.value() < Tolerances.SMALLER_TAIL) {
            return -1;
        }
        model.logCdf(time, variables(), out);
        return 1;
    }

    /** A multiple of a gradient. */
    public static double[] gradient(Derivatives of, int size, double factor) {
        double[] gradient = new double[size];
        Arrays.setAll(gradient, i -> factor * of.first(i));
        return gradient;
    }

    /** The failure probability on the model's paper scale, exact also where it rounds to 0 or 1. */
    public double paper(double time) {
        double logSurvival = logSurvival(time);
        return logSurvival < Tolerances.SMALLER_TAIL
                ? ProbabilityPaper.fromTail(model.paper(), logSurvival, false)
                : ProbabilityPaper.fromTail(model.paper(), logCdf(time), true);
    }

    public double[] paperGradient(double time) {
        double z = paper(time);
        if (!Double.isFinite(z)) {
            return undefinedGradient();
        }
        boolean lower = tail(time) > 0;
        return gradient(
                out, size(), 1 / ProbabilityPaper.tail(model.paper(), z, lower).first(0));
    }

    public double mean() {
        return model.neverFailing(plain).orElse(0) > 0
                ? Double.POSITIVE_INFINITY
                : model.mean(plain).orElseGet(() -> MeanLife.integrated(this));
    }

    double[] logSurvivalGradient(double time) {
        model.logSurvival(time, variables(), out);
        return gradient(out, size(), 1);
    }

    /** One random life, or infinity if it is beyond the horizon. */
    public double sample(RandomGenerator random, double horizon) {
        OptionalDouble drawn = model.sample(plain, random);
        double share = drawn.isPresent() ? Double.NaN : Streams.open(random);
        double life = drawn.orElseGet(() -> share > cdf(horizon) ? Double.POSITIVE_INFINITY : quantile(share));
        return life > horizon ? Double.POSITIVE_INFINITY : life;
    }
}

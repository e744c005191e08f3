package dev.perdure.internal.law;

import dev.perdure.api.CompetingModel;
import dev.perdure.api.DegradationModel;
import dev.perdure.api.Derivatives;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.api.Point;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.numeric.Streams;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One life distribution, with the engine's fall-backs for what its model leaves out. Not thread-safe. */
public final class Law {
    /** The largest logarithm of a time that a double holds. */
    static final double REACH = 700;

    private final LifeModel model;
    private final List<Parameter> parameters;
    private final ParameterValues plain;
    private @Nullable ParameterValues differentiated;
    private final Derivatives out;

    public Law(LifeModel model, double[] linked, int site) {
        this(model, model.parameters(), linked, site);
    }

    /** With the model's parameters at hand, since a model may build that list anew each time. */
    public Law(LifeModel model, List<Parameter> parameters, double[] linked, int site) {
        this.model = model;
        this.parameters = parameters;
        this.plain = new ParameterValues(parameters, false).set(linked, site);

        this.out = new Derivatives(linked.length);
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
            differentiated = new ParameterValues(parameters, true).set(plain.linked(), plain.site());
        }
        return differentiated;
    }

    /** The same model with one link-scale parameter moved. */
    public Law shifted(int parameter, double step) {
        double[] linked = plain.linked();
        linked[parameter] += step;
        return new Law(model, parameters, linked, plain.site());
    }

    /** The life left to a unit of that age. */
    public Law after(double age) {
        return new Law(ResidualLife.of(model, age), parameters, plain.linked(), plain.site());
    }

    /** How much more time fails as many units as a unit more of a link-scale parameter does. */
    double timeWorthOf(int parameter, double time) {
        double logDensity = logDensity(time);
        return tail(time) * out.first(parameter) * Math.exp(out.value() - logDensity);
    }

    public double meanIncrement(double from, double to) {
        return ((DegradationModel) model).meanIncrement(from, to, plain);
    }

    public double sampleIncrement(double from, double to, RandomGenerator random) {
        return ((DegradationModel) model).sampleIncrement(from, to, plain, random);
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
        boolean late = upper < -0.7;
        double whole = late ? upper : logCdf(to);
        double part = late ? logSurvival(to) : logCdf(from);
        return part >= whole ? Double.NEGATIVE_INFINITY : whole + Math.log(-Math.expm1(part - whole));
    }

    /** The time before which no unit can fail; 0 for most laws, and on plain time. */
    public double supportStart() {
        return model.plainTime() ? 0 : model.supportStart(plain);
    }

    /** Whether the support's start depends on that parameter. */
    public boolean supportMovesWith(int parameter) {
        return shifted(parameter, 0.1).supportStart() != supportStart();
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
        return known.isPresent() ? known.getAsDouble() : quantileNear(p, Double.NaN);
    }

    /** By a search from a time that is thought to be near; NaN for none. */
    double quantileNear(double p, double near) {
        // On these scales the usual distributions are nearly straight, so the root takes few steps.
        DoubleUnaryOperator excess = p < 0.5
                ? y -> Math.log(-Math.log(p)) - Math.log(Math.max(0, -logCdf(supportStart() + unscaled(y))))
                : y -> Math.log(Math.max(0, -logSurvival(supportStart() + unscaled(y)))) - Math.log(-Math.log1p(-p));
        DoubleUnaryOperator bounded = y -> Linear.clamp(excess.applyAsDouble(y), -50, 50);
        double start = scaled(near - supportStart());
        boolean isKnown = Double.isFinite(start);
        return supportStart()
                + unscaled(
                        model.plainTime()
                                ? Roots.rising(bounded, isKnown ? start : 0, 1, 1e300, 1e-300)
                                : Roots.rising(bounded, isKnown ? start : 0, isKnown ? 0.3 : 1, REACH, 1e-14));
    }

    /** The gradient of the scaled quantile in the link-scale parameters, by implicit differentiation. */
    public double[] quantileGradient(double p) {
        double time = quantile(p);
        if (!Double.isFinite(scaled(time))) {
            return undefinedGradient();
        }
        double logSlope = ResidualLife.logBroadDensity(this, time) + (model.plainTime() ? 0 : Math.log(time));
        double sign = tail(time);
        return gradient(-sign * Math.exp(out.value() - logSlope));
    }

    private double[] undefinedGradient() {
        double[] gradient = new double[size()];
        Arrays.fill(gradient, Double.NaN);
        return gradient;
    }

    /** Leaves the smaller tail's logarithm in {@code out}; returns 1 for the lower tail and −1 for the upper. */
    private double tail(double time) {
        model.logSurvival(time, variables(), out);
        if (out.value() < -0.7) {
            return -1;
        }
        model.logCdf(time, variables(), out);
        return 1;
    }

    private double[] gradient(double factor) {
        double[] gradient = new double[size()];
        Arrays.setAll(gradient, i -> factor * out.first(i));
        return gradient;
    }

    /** The failure probability on the model's paper scale, exact also where it rounds to 0 or 1. */
    public double paper(double time) {
        double logSurvival = logSurvival(time);
        return logSurvival < -0.7
                ? ProbabilityPaper.fromTail(model.paper(), logSurvival, false)
                : ProbabilityPaper.fromTail(model.paper(), logCdf(time), true);
    }

    public double[] paperGradient(double time) {
        double z = paper(time);
        if (!Double.isFinite(z)) {
            return undefinedGradient();
        }
        boolean lower = tail(time) > 0;
        return gradient(1 / ProbabilityPaper.tail(model.paper(), z, lower).first(0));
    }

    public double mean() {
        return model.mean(plain).orElseGet(this::integratedMean);
    }

    /** The trapezoid rule after y = median + spread × sinh v, which reaches far into both tails in few steps. */
    public double integratedMean() {
        return integrate(null);
    }

    /** The gradient of the logarithm of the mean, where that is integrated on log time; otherwise empty. */
    public Optional<double[]> logMeanGradient() {
        if (model.plainTime() || supportStart() > 0 || model.mean(plain).isPresent()) {
            return Optional.empty();
        }
        double[] gradient = new double[size()];
        return Optional.of(Double.isFinite(integrate(gradient)) ? gradient : undefinedGradient());
    }

    private double integrate(double @Nullable [] logGradient) {
        double origin = supportStart();
        double centre = scaled(quantile(0.5) - origin);
        double spread = scaled(quantile(0.75) - origin) - scaled(quantile(0.25) - origin);
        if (!Double.isFinite(centre + spread)) {
            return centre + spread > 0 || centre > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        double step = 1.0 / 16;
        double sum = 0;
        for (int side = -1; side <= 1; side += 2) {
            for (int k = side < 0 ? 1 : 0; k < 40 / step; k++) {
                double y = centre + spread * Math.sinh(side * k * step);
                if (!model.plainTime() && y > REACH) {
                    return Double.POSITIVE_INFINITY;
                }
                double height = model.plainTime()
                        ? (y - centre) * Math.exp(logDensity(y))
                        : Math.exp(logSurvival(origin + Math.exp(y)) + y - centre);
                double part = height * spread * Math.cosh(k * step) * step;
                sum += part;
                if (logGradient != null && part > 0) {
                    model.logSurvival(Math.exp(y), variables(), out);
                    Linear.add(logGradient, part, gradient(1));
                }
                if (k * step > 2 && Math.abs(part) <= 1e-14 * (Math.abs(sum) + (model.plainTime() ? spread : 0))) {
                    break;
                }
            }
        }
        for (int i = 0; logGradient != null && i < logGradient.length; i++) {
            logGradient[i] /= sum;
        }
        return model.plainTime() ? centre + sum : origin + Math.exp(centre) * sum;
    }

    /** One random life, or infinity if it is beyond the horizon. */
    public double sample(RandomGenerator random, double horizon) {
        OptionalDouble drawn = model.sample(plain, random);
        double share = drawn.isPresent() ? Double.NaN : Streams.open(random);
        double life = drawn.orElseGet(() -> share > cdf(horizon) ? Double.POSITIVE_INFINITY : quantile(share));
        return life > horizon ? Double.POSITIVE_INFINITY : life;
    }

    /** The cause of a failure at this time, at random. */
    public int sampleCause(int causes, double time, RandomGenerator random) {
        int cause = 0;
        for (double left = random.nextDouble(); cause < causes - 1; cause++) {
            left -= causeShare(cause, time);
            if (left < 0) {
                break;
            }
        }
        return cause;
    }

    /** The chance that a failure at this time is by that cause. */
    public double causeShare(int cause, double time) {
        ((CompetingModel) model).logCauseDensity(cause, time, plain, out);
        return Math.exp(out.value() - logDensity(time));
    }

    /**
     * The chance of failing after an age by a cause and by any other, summed apart so that neither loses its digits near 1.
     * Adds the gradient of the logarithm of their ratio, if asked.
     */
    public double[] causeTotals(int cause, int causes, double age, double @Nullable [] logOddsGradient) {
        double[] totals = new double[2];
        double[][] slopes = new double[2][size()];
        double end = age + after(age).quantile(1 - 1e-12);
        FailureQuadrature.visit(
                this, age > 0 ? age : Double.NEGATIVE_INFINITY, Math.min(end, 1e300), (time, weight) -> {
                    double logDensity = logDensity(time);
                    for (int each = 0; each < causes; each++) {
                        ((CompetingModel) model)
                                .logCauseDensity(each, time, logOddsGradient == null ? plain : variables(), out);
                        double part = weight * Math.exp(out.value() - logDensity);
                        totals[each == cause ? 0 : 1] += part;
                        Linear.add(slopes[each == cause ? 0 : 1], part, gradient(1));
                    }
                });
        if (logOddsGradient != null) {
            Linear.add(logOddsGradient, 1 / totals[0], slopes[0]);
            Linear.add(logOddsGradient, -1 / totals[1], slopes[1]);
        }
        return totals;
    }
}

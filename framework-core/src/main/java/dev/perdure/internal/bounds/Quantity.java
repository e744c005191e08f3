package dev.perdure.internal.bounds;

import dev.perdure.api.Derived;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.ProbabilityPaper;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Roots;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of the coefficients, on the working scale on which its bounds are found. */
public final class Quantity {
    private final ToDoubleFunction<double[]> value;
    private final UnaryOperator<double[]> gradient;
    private final DoubleUnaryOperator natural;
    private final boolean linear;

    // For a quantile: its share, the failure probability by a time, and the median of the lives that end.
    private double share = Double.NaN;
    private boolean stepped;
    private @Nullable ToDoubleFunction<double[]> ownVariance;
    private @Nullable DoubleFunction<Quantity> failedBy;
    private ToDoubleFunction<double[]> typical = at -> 0;

    private Quantity(
            ToDoubleFunction<double[]> value,
            UnaryOperator<double[]> gradient,
            DoubleUnaryOperator natural,
            boolean linear) {
        this.value = value;
        this.gradient = gradient;
        this.natural = natural;
        this.linear = linear;
    }

    public double value(double[] coefficients) {
        return value.applyAsDouble(coefficients);
    }

    public double[] gradient(double[] coefficients) {
        return gradient.apply(coefficients);
    }

    /** From the working scale to the one reported; it rises. */
    public double natural(double working) {
        return Double.isNaN(working) ? working : natural.applyAsDouble(working);
    }

    boolean isLinear() {
        return linear;
    }

    public static Quantity coefficient(int index) {
        return new Quantity(at -> at[index], at -> Linear.axis(at.length, index), working -> working, true);
    }

    /** One whose working scale is its logarithm.  */
    static Quantity logarithm(ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient) {
        return new Quantity(value, gradient, Math::exp, false);
    }

    /** One whose working scale is its own. */
    static Quantity plain(ToDoubleFunction<double[]> value, UnaryOperator<double[]> gradient) {
        return new Quantity(value, gradient, working -> working, false);
    }

    /** The same quantity for one group. Its bounds are Wald's by any method, and take in what the group's data leaves open of its own effects (Kass and Steffey). */
    Quantity ofGroup(EmpiricalBayes own) {
        Quantity ofGroup = new Quantity(
                at -> value(own.at(at)), at -> Linear.times(own.slopes(at), gradient(own.at(at))), natural, false);
        ofGroup.ownVariance = at -> own.variance(at, gradient(own.at(at)));
        return ofGroup;
    }

    boolean isOfGroup() {
        return ownVariance != null;
    }

    /** The variance that the fit's covariance does not hold. */
    double ownVariance(double[] coefficients) {
        return ownVariance == null ? 0 : ownVariance.applyAsDouble(coefficients);
    }

    /** A coefficient times a function of the parameters at a place. */
    static Quantity product(int index, LifeModel model, LinearPredictor place, ToDoubleFunction<Law> function) {
        Quantity factor = differenced(model, place, Link.IDENTITY, function);
        return new Quantity(
                at -> at[index] * factor.value(at),
                at -> Linear.plus(
                        Linear.scaled(factor.gradient(at), at[index]), factor.value(at), Linear.axis(at.length, index)),
                working -> working,
                false);
    }

    public static Quantity parameter(Regression regression, int parameter, LinearPredictor place) {
        double[] gradient = place.chain(Linear.axis(regression.size(), parameter));
        return new Quantity(
                at -> place.linked(at)[parameter],
                at -> gradient,
                regression.parameters().get(parameter).link()::invert,
                true);
    }

    public static Quantity quantile(LifeModel model, LinearPredictor place, double p) {
        Quantity quantile = new Quantity(
                at -> {
                    Law law = place.law(model, at);
                    return law.scaled(law.quantile(p));
                },
                at -> place.chain(place.law(model, at).quantileGradient(p)),
                timeLink(model)::invert,
                false);
        quantile.share = p;
        quantile.stepped = !place.isSteady();
        quantile.typical = at -> {
            Law law = place.law(model, at);
            return law.scaled(law.quantile(law.cdf(1e300) / 2));
        };
        quantile.failedBy = time -> probability(model, place, time, true);
        return quantile;
    }

    /**
     * Whether it is a quantile under a profile. That moves by fits and starts, and the failure probability by a given time does
     * not, so likelihood ratios are taken on that.
     */
    boolean isStepped() {
        return stepped;
    }

    /** For a quantile: the failure probability by the time that has this working value. */
    Quantity failedBy(double working) {
        return Objects.requireNonNull(failedBy).apply(natural(working));
    }

    /** For a quantile: the time, from this one on, at which a bound on the failure probability reaches its share. */
    double whereReached(ToDoubleFunction<Quantity> bound, double start, double step) {
        return Roots.rising(
                y -> {
                    Quantity failed = failedBy(y);
                    return Link.LOGIT.apply(
                                    Linear.clamp(failed.natural(bound.applyAsDouble(failed)), 1e-300, 1 - 1e-15))
                            - Link.LOGIT.apply(share);
                },
                start,
                step,
                300,
                1e-7);
    }

    /**
     * The lower bound of a quantile whose estimate is infinite: the time at which the upper bound of the failure
     * probability reaches its share. NaN if it never does, or for any other quantity.
     */
    double lowerBoundByProbability(ToDoubleFunction<Quantity> upperBound, double[] at) {
        if (failedBy == null) {
            return Double.NaN;
        }
        double root = whereReached(
                failed -> {
                    double upper = upperBound.applyAsDouble(failed);
                    return Double.isNaN(upper) ? Double.POSITIVE_INFINITY : upper;
                },
                typical.applyAsDouble(at),
                1);
        return Double.isFinite(root) ? root : Double.NaN;
    }

    public static Quantity probability(LifeModel model, LinearPredictor place, double time, boolean failed) {
        double sign = failed ? 1 : -1;
        return new Quantity(
                at -> sign * place.law(model, at).paper(time),
                at -> Linear.scaled(place.chain(place.law(model, at).paperGradient(time)), sign),
                working -> ProbabilityPaper.probability(model.paper(), sign * working, failed),
                false);
    }

    static Quantity mean(LifeModel model, LinearPredictor place) {
        Quantity general = differenced(model, place, timeLink(model), Law::mean);
        return new Quantity(
                general.value,
                at -> place.law(model, at).logMeanGradient().map(place::chain).orElseGet(() -> general.gradient(at)),
                general.natural,
                false);
    }

    static Quantity derived(LifeModel model, LinearPredictor place, Derived derived) {
        return differenced(model, place, derived.link(), law -> derived.value().applyAsDouble(law.point()));
    }

    static Quantity causeShare(Regression regression, LinearPredictor place, int cause, double age) {
        int causes = regression.causes().size();
        return new Quantity(
                at -> {
                    double[] totals = place.law(at).causeTotals(cause, causes, age, null);
                    return Math.log(totals[0] / totals[1]);
                },
                at -> {
                    Law law = place.law(at);
                    double[] gradient = new double[law.size()];
                    law.causeTotals(cause, causes, age, gradient);
                    return place.chain(gradient);
                },
                Link.LOGIT::invert,
                false);
    }

    /** The median life at one place over that at another. Where half of the units never fail, the median of those that do stands in. */
    static Quantity ratio(LifeModel model, LinearPredictor above, LinearPredictor below) {
        ToDoubleFunction<double[]> share = at -> {
            double failing = Math.min(
                    above.law(model, at).cdf(1e300), below.law(model, at).cdf(1e300));
            return failing > 0.5 ? 0.5 : failing / 2;
        };
        return new Quantity(
                at -> {
                    double p = share.applyAsDouble(at);
                    return Math.log(above.averaged(at).law(model, at).quantile(p))
                            - Math.log(below.law(model, at).quantile(p));
                },
                at -> {
                    double p = share.applyAsDouble(at);
                    return Linear.plus(
                            logQuantileGradient(model, above.averaged(at), p, at),
                            -1,
                            logQuantileGradient(model, below, p, at));
                },
                Math::exp,
                false);
    }

    /** The gradient of ln t_p, on plain time too. */
    public static double[] logQuantileGradient(
            LifeModel model, LinearPredictor place, double p, double[] coefficients) {
        Law law = place.law(model, coefficients);
        return Linear.scaled(place.chain(law.quantileGradient(p)), model.plainTime() ? 1 / law.quantile(p) : 1);
    }

    private static Link timeLink(LifeModel model) {
        return model.plainTime() ? Link.IDENTITY : Link.LOG;
    }

    private static Quantity differenced(
            LifeModel model, LinearPredictor place, Link link, ToDoubleFunction<Law> function) {
        ToDoubleFunction<Law> working = law -> link.apply(function.applyAsDouble(law));
        return new Quantity(
                at -> working.applyAsDouble(place.law(model, at)),
                at -> {
                    Law law = place.law(model, at);
                    double[] gradient = new double[law.size()];
                    for (int p = 0; p < gradient.length; p++) {
                        double step = 1e-5;
                        if (model.plainTime() && model.parameters().get(p).link() == Link.IDENTITY) {
                            step *= law.quantile(0.75) - law.quantile(0.25);
                        }
                        if (Double.isFinite(law.point().linked(p))) {
                            gradient[p] = (working.applyAsDouble(law.shifted(p, step))
                                            - working.applyAsDouble(law.shifted(p, -step)))
                                    / (2 * step);
                        }
                    }
                    return place.chain(gradient);
                },
                link::invert,
                false);
    }
}

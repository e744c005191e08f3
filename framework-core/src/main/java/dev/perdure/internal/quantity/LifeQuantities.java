package dev.perdure.internal.quantity;

import dev.perdure.api.Derived;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Link;
import dev.perdure.internal.bounds.Quantity;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.MeanLife;
import dev.perdure.internal.law.ProbabilityPaper;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** Parameters, lives, shares and ratios at a condition. */
public final class LifeQuantities {
    private LifeQuantities() {}

    public static Quantity parameter(Regression regression, int parameter, LinearPredictor place) {
        double[] axis = Linear.axis(regression.size(), parameter);
        ToDoubleFunction<double[]> value = at -> place.linked(at)[parameter];
        UnaryOperator<double[]> gradient = at -> place.chain(axis, at);
        Link link = regression.parameters().get(parameter).link();
        return place.isLinear()
                ? Quantity.linear(value, gradient, link::invert)
                : new Quantity(value, gradient, link::invert);
    }

    public static Quantity quantile(LifeModel model, LinearPredictor place, double p) {
        return new Quantity(
                        at -> {
                            Law law = place.law(model, at);
                            return law.scaled(law.quantile(p));
                        },
                        at -> place.chain(place.law(model, at).quantileGradient(p), at),
                        timeLink(model)::invert)
                .withInverse(new Quantity.Inverse(
                        p,
                        time -> probability(model, place, time, true),
                        at -> {
                            Law law = place.law(model, at);
                            return law.scaled(law.quantile(law.shareAt(0.5)));
                        },
                        place.cycle(),
                        place.mayNeverFail()));
    }

    /** The logarithm of a life, on plain time too: for ratios of lives. */
    public static Quantity logQuantile(LifeModel model, LinearPredictor place, double p) {
        return new Quantity(
                at -> Math.log(place.law(model, at).quantile(p)),
                at -> logQuantileGradient(model, place, p, at),
                Math::exp);
    }

    public static Quantity probability(LifeModel model, LinearPredictor place, double time, boolean failed) {
        double sign = failed ? 1 : -1;
        return new Quantity(
                at -> sign * place.law(model, at).paper(time),
                at -> Linear.scaled(place.chain(place.law(model, at).paperGradient(time), at), sign),
                working -> ProbabilityPaper.probability(model.paper(), sign * working, failed));
    }

    public static Quantity mean(LifeModel model, LinearPredictor place) {
        Quantity general = differenced(model, place, timeLink(model), Law::mean);
        return new Quantity(
                general::value,
                at -> MeanLife.logGradient(place.law(model, at))
                        .map(gradient -> place.chain(gradient, at))
                        .orElseGet(() -> general.gradient(at)),
                general::natural);
    }

    public static Quantity derived(LifeModel model, LinearPredictor place, Derived derived) {
        return differenced(model, place, derived.link(), law -> derived.value().applyAsDouble(law.point()));
    }

    /** The median life at one place over that at another. Where half of the units never fail, or have from new, the median of the rest stands in. */
    public static Quantity ratio(LifeModel model, LinearPredictor above, LinearPredictor below) {
        ToDoubleFunction<double[]> share = at -> middleShare(above.law(model, at), below.law(model, at));
        return new Quantity(
                at -> {
                    double p = share.applyAsDouble(at);
                    return Math.log(above.averaged(at).law(model, at).quantile(p))
                            - Math.log(below.law(model, at).quantile(p));
                },
                at -> {
                    double p = share.applyAsDouble(at);
                    return Linear.plus(
                            Linear.plus(
                                    logQuantileGradient(model, above.averaged(at), p, at),
                                    1,
                                    above.throughAverage(
                                            at,
                                            mean -> Math.log(mean.law(model, at).quantile(p)))),
                            -1,
                            logQuantileGradient(model, below, p, at));
                },
                Math::exp);
    }

    private static double middleShare(Law one, Law other) {
        double atOnce = Math.max(one.failedFromNew(), other.failedFromNew());
        double ever = Math.min(one.everFailing(), other.everFailing());
        boolean hasMedian = atOnce < 0.5 && ever > 0.5;
        return hasMedian || ever <= atOnce ? 0.5 : (atOnce + ever) / 2;
    }

    /** The gradient of ln t_p, on plain time too. */
    public static double[] logQuantileGradient(
            LifeModel model, LinearPredictor place, double p, double[] coefficients) {
        Law law = place.law(model, coefficients);
        return Linear.scaled(
                place.chain(law.quantileGradient(p), coefficients), model.plainTime() ? 1 / law.quantile(p) : 1);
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
                        double step = Tolerances.CENTRAL_STEP;
                        if (model.plainTime() && model.parameters().get(p).link() == Link.IDENTITY) {
                            step *= law.quantile(0.75) - law.quantile(0.25);
                        }
                        if (Double.isFinite(law.point().linked(p))) {
                            gradient[p] = (working.applyAsDouble(law.shifted(p, step))
                                            - working.applyAsDouble(law.shifted(p, -step)))
                                    / (2 * step);
                        }
                    }
                    return place.chain(gradient, at);
                },
                link::invert);
    }

    /**
     * A rate's coefficient as a slope of the logarithm of life, which is what an activation energy or an exponent is. Under
     * exp(−rate × t^shape) it is minus the coefficient over the shape. Empty unless it is the same at all these places and for every quantile.
     */
    public static Optional<Quantity> lifeSlope(
            Regression regression, int coefficient, List<LinearPredictor> places, double[] estimate) {
        int parameter = regression.parameterOf(coefficient);
        LifeModel model = TimeScale.movedBy(
                regression.model(),
                regression.causes(),
                regression.parameterNames().get(parameter));
        DoubleSummaryStatistics slopes = places.stream()
                .mapToDouble(place -> regression.response().elasticity(place.law(model, estimate), parameter))
                .summaryStatistics();
        if (!(slopes.getMax() - slopes.getMin() < TimeScale.SAME_SLOPE * Math.abs(slopes.getMin()))) {
            return Optional.empty();
        }
        Quantity factor = differenced(
                model,
                places.get(0),
                Link.IDENTITY,
                law -> regression.response().localElasticity(law, parameter));
        return Optional.of(new Quantity(
                at -> at[coefficient] * factor.value(at),
                at -> Linear.plus(
                        Linear.scaled(factor.gradient(at), at[coefficient]),
                        factor.value(at),
                        Linear.axis(at.length, coefficient)),
                working -> working));
    }
}

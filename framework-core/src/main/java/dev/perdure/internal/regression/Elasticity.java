package dev.perdure.internal.regression;

import dev.perdure.api.LifeModel;
import dev.perdure.api.Parameter;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.law.TimeScale;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How far the logarithm of life moves with an accelerated parameter, as a function of the coefficients: 1 for a life, and minus one
 * over a shape or a power for a rate. It is found from the model itself, without data. Thread-safe.
 */
public final class Elasticity {
    private static final double STEP = 0.3;

    private final Regression regression;
    private final int parameter;
    private final LifeModel model;
    private final List<Parameter> parameters;
    private final double[] probe;
    private final List<Integer> shapes;
    private final boolean isOfLife;

    private Elasticity(Regression regression, int parameter) {
        this.regression = regression;
        this.parameter = parameter;
        this.parameters = regression.unitParameters();
        this.model = TimeScale.movedBy(
                regression.response().model(),
                regression.causes(),
                parameters.get(parameter).name());
        this.isOfLife = parameters.get(parameter).acceleration() == Parameter.Acceleration.LOG_LIFE;
        this.probe = TimeScaleCheck.probe(regression);
        this.shapes = isOfLife
                ? List.of()
                : IntStream.range(0, probe.length)
                        .filter(p -> differs(law(probe, 0).shifted(p, STEP)))
                        .boxed()
                        .toList();
    }

    /** Empty unless it is the same for all of the distribution, at every condition and in every group. */
    static Optional<Elasticity> of(Regression regression, int parameter) {
        return Optional.of(new Elasticity(regression, parameter)).filter(Elasticity::isCommon);
    }

    private boolean isCommon() {
        return isOfLife
                || (shapes.stream()
                                .allMatch(p -> regression.isConstant(p)
                                        && !regression.population().varies(p))
                        && IntStream.range(0, model.sites().size()).noneMatch(site -> differs(law(probe, site))));
    }

    private Law law(double[] linked, int site) {
        return new Law(
                model,
                parameters,
                linked,
                Covariates.usual(regression.response().model(), site));
    }

    private boolean differs(Law other) {
        double here = regression.response().elasticity(law(probe, 0), parameter);
        double there = regression.response().elasticity(other, parameter);
        return !(Math.abs(there - here) < TimeScale.SAME_SLOPE * Math.abs(here));
    }

    /** The parameters that it depends on. No stress moves them, so centring the terms leaves their coefficients as they are. */
    public List<Integer> shapes() {
        return shapes;
    }

    /** Those of them that are not fixed. */
    public List<Integer> estimatedShapes() {
        double[] fixed = regression.fixed();
        return shapes.stream()
                .filter(p -> Double.isNaN(fixed[regression.intercept(p)]))
                .toList();
    }

    /** Reads the coefficients of its shapes alone. */
    public double at(double[] coefficients) {
        if (isOfLife) {
            return 1;
        }
        double[] linked = probe.clone();
        shapes.forEach(p -> linked[p] = coefficients[regression.intercept(p)]);
        return regression.response().localElasticity(law(linked, 0), parameter);
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.law.TimeScale;
import dev.perdure.internal.regression.LinearPredictor;
import dev.perdure.internal.regression.Regression;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A rate's coefficient as a slope of the logarithm of life, which is what an activation energy or an exponent is. Under
 * exp(−rate × t^shape) it is minus the coefficient over the shape.
 */
final class LifeSlope {
    private LifeSlope() {}

    /** Empty unless it is the same at every tested condition and for every quantile. */
    static Optional<Quantity> of(Estimation fit, int coefficient) {
        Regression regression = fit.regression();
        int parameter = regression.parameterOf(coefficient);
        LifeModel model = TimeScale.movedBy(
                regression.model(),
                regression.causes(),
                regression.parameterNames().get(parameter));
        List<LinearPredictor> places =
                fit.tested().stream().map(at -> regression.place(at, "data")).toList();
        DoubleSummaryStatistics slopes = places.stream()
                .mapToDouble(place -> TimeScale.elasticity(place.law(model, fit.estimates().coefficients), parameter))
                .summaryStatistics();
        return slopes.getMax() - slopes.getMin() < 1e-6 * Math.abs(slopes.getMin())
                ? Optional.of(Quantity.product(
                        coefficient, model, places.get(0), law -> TimeScale.localElasticity(law, parameter)))
                : Optional.empty();
    }
}

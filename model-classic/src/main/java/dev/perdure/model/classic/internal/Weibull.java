package dev.perdure.model.classic.internal;

import dev.perdure.api.Jet;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Point;
import dev.perdure.api.Special;
import dev.perdure.api.StandardDistribution;
import java.util.OptionalDouble;

/** S = exp(−(t/scale)^shape). */
final class Weibull extends LocationScaleModel {
    Weibull() {
        super(StandardDistribution.SMALLEST_EXTREME_VALUE, Form.SCALE_SHAPE);
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(Math.exp(at.linked(0)
                + Special.logGamma(Jet.constant(1 + 1 / at.value(1))).value()));
    }
}

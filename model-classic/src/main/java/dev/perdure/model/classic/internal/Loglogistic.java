package dev.perdure.model.classic.internal;

import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.OptionalDouble;

/** S = 1 / (1 + (t/scale)^shape). */
final class Loglogistic extends LocationScaleModel {
    Loglogistic() {
        super(StandardDistribution.LOGISTIC, Form.SCALE_SHAPE);
    }

    @Override
    public OptionalDouble mean(Point at) {
        double angle = Math.PI / at.value(1);
        return OptionalDouble.of(angle < Math.PI ? at.value(0) * angle / Math.sin(angle) : Double.POSITIVE_INFINITY);
    }
}

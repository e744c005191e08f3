package dev.perdure.model.lognormal.internal;

import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.OptionalDouble;

/** The logarithm of life is normal with mean mu and standard deviation sigma. */
final class Lognormal extends LocationScaleModel {
    Lognormal() {
        super(StandardDistribution.NORMAL, Form.LOG);
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(Math.exp(at.value(0) + at.value(1) * at.value(1) / 2));
    }
}

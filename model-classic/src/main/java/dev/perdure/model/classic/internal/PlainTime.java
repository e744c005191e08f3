package dev.perdure.model.classic.internal;

import dev.perdure.api.LocationScaleModel;
import dev.perdure.api.Point;
import dev.perdure.api.StandardDistribution;
import java.util.OptionalDouble;

/** A standard distribution, shifted by mu and stretched by sigma on time itself. */
final class PlainTime extends LocationScaleModel {
    static final double EULER = 0.5772156649015329;

    private final double standardMean;

    PlainTime(StandardDistribution standard, double standardMean) {
        super(standard, Form.PLAIN);
        this.standardMean = standardMean;
    }

    @Override
    public OptionalDouble mean(Point at) {
        return OptionalDouble.of(at.value(0) + standardMean * at.value(1));
    }
}

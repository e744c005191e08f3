package dev.perdure.internal.readings;

import dev.perdure.api.LifeModel;
import dev.perdure.curve.Curve;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.LinearPredictor;
import java.util.Optional;
import java.util.function.Supplier;

/** The rows of one fit, and its laws, as wear against time. A unit's rows run from its first up to the next unit's. */
public interface WearView {
    /** Whether its values are the readings themselves, and not changes towards failure. */
    boolean showsReadings();

    /** A unit's values. */
    Curve values(int first, int next);

    /** The mean value at a time, under one unit's law. */
    double mean(Law unit, double time);

    /** A row less its mean. */
    double residual(Law unit, int row);

    /** The value at which a unit fails. */
    double failure(Law unit);

    /** Where a unit stands at its last reading, given the coefficients of its own group. */
    Standing standing(int first, int next, LinearPredictor place, Supplier<double[]> own);

    /**
     * A unit at its last reading.
     *
     * @param change its change by then
     * @param life what is left to it, at that place; empty if it has failed
     */
    record Standing(double change, Optional<LifeModel> life, LinearPredictor place) {}
}

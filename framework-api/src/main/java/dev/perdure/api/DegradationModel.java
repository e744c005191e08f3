package dev.perdure.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A model of wear. It is fitted to the changes between readings, counted positive towards failure; life is the
 * first crossing of a threshold. No fit uses its life density, so that needs no derivatives.
 *
 * @since 1.0
 */
public interface DegradationModel extends LifeModel {
    /**
     * The same process, as the life left to a unit of that age which fails after that much further change. A new
     * unit has age 0 and the whole threshold to go.
     */
    DegradationModel crossing(double distance, double age);

    /** Writes the log-density of a change between two times. */
    void logIncrementDensity(double from, double to, double change, Point at, Derivatives out);

    /** One random change between two times. */
    double sampleIncrement(double from, double to, Point at, RandomGenerator random);

    /** The mean change between two times. */
    double meanIncrement(double from, double to, Point at);

    /** The expected information of one increment; the point carries derivatives. Without it the engine integrates. */
    default Optional<double[][]> incrementInformation(double from, double to, Point at) {
        return Optional.empty();
    }

    /** Why the process cannot make this change, and what the user should do; empty if it can. */
    default Optional<String> objection(double change) {
        return Optional.empty();
    }
}

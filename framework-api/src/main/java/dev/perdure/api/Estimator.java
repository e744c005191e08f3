package dev.perdure.api;

import java.util.OptionalDouble;

/**
 * A way to fit a model, written with the services of a {@link Problem}.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface Estimator {
    /**
     * The name of a number option: the share of the survivors that the data holds. A simulation that thins its survivors
     * passes that share to an estimator that declares this option.
     */
    String FOLLOW_UP = "followUp";

    /**
     * Fits the model.
     *
     * @throws UndeterminedException if the data cannot determine the model
     * @throws InputException if the data or the study does not suit this estimator
     */
    Solution estimate(Problem problem);

    /** Whether it can fit that model. */
    default boolean suits(LifeModel model) {
        return true;
    }

    /**
     * The time after which failures are not recorded, such as a warranty's end. The engine censors survivors there at
     * the latest.
     */
    default OptionalDouble horizon() {
        return OptionalDouble.empty();
    }

    /**
     * The calendar age after which failures are not recorded, where life runs on another clock. A survivor whose age is
     * not given is taken to have reached it.
     *
     * @since 1.1
     */
    default OptionalDouble ageLimit() {
        return OptionalDouble.empty();
    }

    /** Whether every survivor was watched up to the {@link #horizon()}, so that a blank time stands for it. */
    default boolean survivorsReachHorizon() {
        return true;
    }
}

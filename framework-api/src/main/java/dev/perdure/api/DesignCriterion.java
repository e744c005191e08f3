package dev.perdure.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Judges a test plan by its expected information.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface DesignCriterion {
    /** The value to minimise: positive, convex in the information, and halved when the information doubles. */
    double value(Information information, PlanningContext context);

    /**
     * Minus the derivative of the value in the information matrix, as a symmetric matrix. It guides the search and
     * gives the equivalence theorem's bound. Without it the engine takes differences.
     */
    default Optional<double[][]> slope(Information information, PlanningContext context) {
        return Optional.empty();
    }

    /** Whether the value is the number of units times a variance, so that it gives a sample size. */
    default boolean isVariance() {
        return false;
    }

    /** The share whose life quantile it is about, if it is about one. */
    default OptionalDouble quantile() {
        return OptionalDouble.empty();
    }
}

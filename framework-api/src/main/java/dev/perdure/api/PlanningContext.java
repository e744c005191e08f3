package dev.perdure.api;

import java.util.List;
import java.util.Map;

/**
 * Gradients at the planning values, in the coordinates of {@link Information}. Implemented by the host alone.
 *
 * @since 1.0
 */
public interface PlanningContext {
    /**
     * Of the logarithm of the life quantile at use; relative to the quantile itself on plain time too.
     *
     * @throws InputException if that does not exist under the planning values, or is fixed
     */
    double[] quantileGradient(double p);

    /**
     * Of the failure probability at use by that time, on the model's paper scale.
     *
     * @throws InputException if that does not exist under the planning values, or is fixed
     */
    double[] probabilityGradient(double time);

    /**
     * Of a coefficient, named as in results.
     *
     * @throws InputException if that does not exist under the planning values, or is fixed
     */
    double[] coefficientGradient(String name);

    /**
     * The names of the coefficients that are estimated.
     *
     * @since 1.1
     */
    default List<String> coefficients() {
        throw new UnsupportedOperationException("Only the host implements this.");
    }

    /**
     * As {@link #quantileGradient(double)}, where these stresses take the place of their values at use. Each is a number or a level's name.
     *
     * @throws InputException if that does not exist under the planning values, or is fixed
     * @since 1.1
     */
    default double[] quantileGradient(double p, Map<String, ?> stresses) {
        throw new UnsupportedOperationException("Only the host implements this.");
    }
}

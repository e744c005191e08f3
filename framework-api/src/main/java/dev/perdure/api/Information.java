package dev.perdure.api;

/**
 * A plan's expected information M for one unit. Implemented by the host alone. Its coordinates are the free
 * coefficients with the terms centred, which leaves the determinant as it is; take gradients from the
 * {@link PlanningContext}.
 *
 * @since 1.0
 */
public interface Information {
    /** The number of free coefficients. */
    int size();

    /** Returns M⁻¹h. */
    double[] solve(double[] gradient);

    /** Returns hᵀM⁻¹h: the number of units times the variance of a quantity with gradient h. */
    double variance(double[] gradient);

    /** Returns M⁻¹. */
    double[][] inverse();

    /** Returns ln det M. */
    double logDeterminant();
}

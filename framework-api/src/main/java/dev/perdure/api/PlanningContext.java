package dev.perdure.api;

/** Gradients at the planning values, in the coordinates of {@link Information}. Implemented by the host alone. */
public interface PlanningContext {
    /** Of the logarithm of the life quantile at use; relative to the quantile itself on plain time too. */
    double[] quantileGradient(double p);

    /** Of the failure probability at use by that time, on the model's paper scale. */
    double[] probabilityGradient(double time);

    /** Of a coefficient, named as in results. */
    double[] coefficientGradient(String name);
}

package dev.perdure.internal.plan;

/** A design criterion as a function of the information matrix. Smaller is better. */
interface CriterionFunction {
    /** The plan with that share of its units spread evenly. */
    double[][] mixed(double[][] matrix, double share);

    /** Infinite unless the matrix is positive definite. */
    double value(double[][] matrix);

    /** Infinite where the plan cannot answer the question. */
    double exactValue(double[][] matrix);

    /** The criterion's slope D, scaled so that tr(D M) is 1. Then tr(D I(x)) is the equivalence theorem's sensitivity function, and is above 1 at a condition that deserves units. */
    double[][] slope(double[][] matrix);

    boolean isSingular(double[][] matrix);
}

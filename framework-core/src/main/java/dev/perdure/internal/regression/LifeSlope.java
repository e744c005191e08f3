package dev.perdure.internal.regression;

/**
 * An activation energy or an exponent: a stress's coefficient as a slope of the logarithm of life.
 *
 * @param name as a user gives it for this coefficient alone
 * @param coefficient its place
 * @param elasticity what the coefficient is multiplied by
 */
public record LifeSlope(String name, int coefficient, Elasticity elasticity) {
    /** The coefficient that gives it this value, beside the shapes among these coefficients. */
    public double coefficientFor(double value, double[] coefficients) {
        return value / elasticity.at(coefficients);
    }
}

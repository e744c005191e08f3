package dev.perdure.internal.numeric;

/** A function's value, gradient and negated Hessian at one point. */
public final class Quadratic {
    public double value;
    /** By how much the value may disagree with its gradient, where both come from quadrature. */
    public double noise;

    public final double[] gradient;
    public final double[][] curvature;

    public Quadratic(double value, double[] gradient, double[][] curvature) {
        this.value = value;
        this.gradient = gradient;
        this.curvature = curvature;
    }

    public boolean isFinite() {
        double sum = value + Linear.largest(gradient);
        for (double[] row : curvature) {
            sum += Linear.largest(row);
        }
        return Double.isFinite(sum);
    }
}

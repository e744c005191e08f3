package dev.perdure.internal.fit;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.Regression;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The space that the optimiser works in: the free coefficients of the centred and scaled terms, each in a unit that
 * makes 1 a large step. Both those centred coefficients and the ones that users see are affine in it.
 */
public final class Coordinates {
    private final DesignMatrix design;
    private final double[] fixed;
    private final double[] units;
    private final int[] free;
    // The derivatives in each coordinate.
    private final double[][] ofCentred;
    private final double[][] ofCoefficients;
    private final boolean[] logarithmic;
    private final double[] limits;

    Coordinates(DesignMatrix design, double[] fixed, double[] units) {
        this.design = design;
        this.fixed = fixed;
        this.units = units;
        this.free = IntStream.range(0, fixed.length)
                .filter(c -> Double.isNaN(fixed[c]))
                .toArray();
        this.ofCentred = new double[free.length][fixed.length];
        this.ofCoefficients = new double[free.length][fixed.length];
        this.logarithmic = new boolean[free.length];
        this.limits = new double[free.length];
        Regression regression = design.regression();
        for (int i = 0; i < free.length; i++) {
            int c = free[i];
            int p = regression.parameterOf(c);
            int intercept = regression.intercept(p);
            ofCentred[i][c] = units[p];
            ofCoefficients[i][c] = units[p] / design.scales[c];
            double pull = ofCoefficients[i][c] * design.centres[c];
            if (Double.isNaN(fixed[intercept])) {
                ofCoefficients[i][intercept] -= pull;
            } else {
                ofCentred[i][intercept] += pull;
            }
            logarithmic[i] = c == intercept
                    && !regression.isAccelerated(p)
                    && regression.parameters().get(p).link() == Link.LOG;
            Parameter parameter = regression.parameters().get(p);
            limits[i] = regression.isConstant(p) && parameter.limit().isPresent()
                    ? parameter.link().apply(parameter.limit().getAsDouble())
                    : 0;
        }
    }

    public int size() {
        return free.length;
    }

    /** The coefficient behind a coordinate. */
    public int coefficient(int coordinate) {
        return free[coordinate];
    }

    public boolean[] logarithmic() {
        return logarithmic;
    }

    /** For each coordinate, the infinity that is its parameter's legal limit, or 0. */
    public double[] limits() {
        return limits;
    }

    private int interceptOf(int coefficient) {
        return design.regression().intercept(design.regression().parameterOf(coefficient));
    }

    private double unitOf(int coefficient) {
        return units[design.regression().parameterOf(coefficient)];
    }

    double[] centred(double[] working) {
        double[] centred = new double[fixed.length];
        for (int c = 0, i = 0; c < centred.length; c++) {
            centred[c] = Double.isNaN(fixed[c]) ? working[i++] * unitOf(c) : fixed[c] * design.scales[c];
            if (c != interceptOf(c) && !Double.isNaN(fixed[interceptOf(c)])) {
                centred[interceptOf(c)] += centred[c] / design.scales[c] * design.centres[c];
            }
        }
        return centred;
    }

    public double[] coefficients(double[] working) {
        double[] coefficients = centred(working);
        for (int c = 0; c < coefficients.length; c++) {
            if (c != interceptOf(c)) {
                coefficients[c] /= design.scales[c];
                coefficients[interceptOf(c)] -= coefficients[c] * design.centres[c];
            }
        }
        for (int c = 0; c < coefficients.length; c++) {
            coefficients[c] = Double.isNaN(fixed[c]) ? coefficients[c] : fixed[c];
        }
        return coefficients;
    }

    double[] centredOf(double[] coefficients) {
        double[] centred = new double[fixed.length];
        for (int c = 0; c < centred.length; c++) {
            centred[c] = coefficients[c] * design.scales[c];
            if (c != interceptOf(c)) {
                centred[interceptOf(c)] += coefficients[c] * design.centres[c];
            }
        }
        return centred;
    }

    public double[] working(double[] coefficients) {
        return fromCentred(centredOf(coefficients));
    }

    double[] fromCentred(double[] centred) {
        double[] working = new double[free.length];
        for (int i = 0; i < working.length; i++) {
            working[i] = centred[free[i]] / unitOf(free[i]);
        }
        return working;
    }

    Quadratic reduce(Quadratic centred) {
        Quadratic reduced = new Quadratic(
                centred.value,
                Linear.times(ofCentred, centred.gradient),
                Linear.sandwich(ofCentred, centred.curvature));
        reduced.noise = centred.noise;
        return reduced;
    }

    /** From a gradient in the coefficients to one in these coordinates. */
    public double[] gradient(double[] inCoefficients) {
        return Linear.times(ofCoefficients, inCoefficients);
    }

    /** From a curvature in the centred coefficients to that in the free ones that users see. */
    double[][] information(double[][] centred) {
        double[][] slopes = new double[fixed.length][];
        Arrays.setAll(
                slopes,
                c -> Double.isNaN(fixed[c]) ? centredOf(Linear.axis(fixed.length, c)) : new double[fixed.length]);
        return Linear.sandwich(slopes, centred);
    }

    /** From a covariance in these coordinates to that of the coefficients. */
    double[][] covariance(double[][] working) {
        return Linear.sandwich(Linear.transpose(ofCoefficients, fixed.length), working);
    }
}

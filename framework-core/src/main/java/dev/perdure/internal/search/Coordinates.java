package dev.perdure.internal.search;

import dev.perdure.api.Link;
import dev.perdure.api.Parameter;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.CoefficientLayout;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The space that the optimiser works in: the free coefficients of the centred and scaled terms, each in a unit that
 * makes 1 a large step. Both those centred coefficients and the ones that users see are affine in it.
 */
public final class Coordinates {
    final CoefficientLayout layout;
    private final double[] centres;
    private final double[] scales;
    private final double[] fixed;
    private final double[] units;
    private final int[] free;
    // The derivatives in each coordinate.
    private final double[][] ofCentred;
    private final double[][] ofCoefficients;
    private final boolean[] logarithmic;
    private final double[] limits;

    /**
     * With each coefficient's term centred and scaled so.
     *
     * @param fixed each coefficient's value, or NaN where it is free
     * @param units for each parameter, a large step on its link scale
     */
    public Coordinates(CoefficientLayout layout, double[] centres, double[] scales, double[] fixed, double[] units) {
        this.layout = layout;
        this.centres = centres;
        this.scales = scales;
        this.fixed = fixed;
        this.units = units;
        this.free = IntStream.range(0, fixed.length).filter(this::isFree).toArray();
        this.ofCentred = new double[free.length][fixed.length];
        this.ofCoefficients = new double[free.length][fixed.length];
        this.logarithmic = new boolean[free.length];
        this.limits = new double[free.length];
        for (int i = 0; i < free.length; i++) {
            int c = free[i];
            int p = layout.parameterOf(c);
            int intercept = layout.intercept(p);
            ofCentred[i][c] = unitOf(c);
            ofCoefficients[i][c] = unitOf(c) / scales[c];
            double pull = ofCoefficients[i][c] * centres[c];
            if (isFree(intercept)) {
                ofCoefficients[i][intercept] -= pull;
            } else {
                ofCentred[i][intercept] += pull;
            }
            Parameter parameter = layout.declared(c);
            logarithmic[i] = c == intercept && !layout.isAccelerated(p) && parameter.link() == Link.LOG;
            limits[i] = layout.isConstant(p) && parameter.limit().isPresent()
                    ? parameter.link().apply(parameter.limit().getAsDouble())
                    : 0;
        }
    }

    /** Its own, and then another's. */
    Coordinates plus(Coordinates other) {
        return new Coordinates(
                layout.plus(other.layout),
                Linear.joined(centres, other.centres),
                Linear.joined(scales, other.scales),
                Linear.joined(fixed, other.fixed),
                Linear.joined(units, other.units));
    }

    Coordinates fixing(double[] other) {
        return Arrays.equals(other, fixed) ? this : new Coordinates(layout, centres, scales, other, units);
    }

    /** With the parameters that pass a test in their link scale's own unit. */
    public Coordinates withPlainUnits(IntPredicate parameter) {
        double[] other = new double[units.length];
        Arrays.setAll(other, p -> parameter.test(p) ? 1 : units[p]);
        return new Coordinates(layout, centres, scales, fixed, other);
    }

    public double[] fixed() {
        return fixed.clone();
    }

    public boolean isFree(int coefficient) {
        return Double.isNaN(fixed[coefficient]);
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

    private double unitOf(int coefficient) {
        return layout.isOfRelation(coefficient) ? 1 : units[layout.parameterOf(coefficient)];
    }

    public double[] centred(double[] working) {
        double[] centred = new double[fixed.length];
        for (int c = 0, i = 0; c < centred.length; c++) {
            centred[c] = Double.isNaN(fixed[c]) ? working[i++] * unitOf(c) : fixed[c] * scales[c];
            if (c != layout.interceptOf(c) && !Double.isNaN(fixed[layout.interceptOf(c)])) {
                centred[layout.interceptOf(c)] += centred[c] / scales[c] * centres[c];
            }
        }
        return centred;
    }

    public double[] coefficients(double[] working) {
        double[] coefficients = centred(working);
        for (int c = 0; c < coefficients.length; c++) {
            if (c != layout.interceptOf(c)) {
                coefficients[c] /= scales[c];
                coefficients[layout.interceptOf(c)] -= coefficients[c] * centres[c];
            }
        }
        for (int c = 0; c < coefficients.length; c++) {
            coefficients[c] = Double.isNaN(fixed[c]) ? coefficients[c] : fixed[c];
        }
        return coefficients;
    }

    public double[] centredOf(double[] coefficients) {
        double[] centred = new double[fixed.length];
        for (int c = 0; c < centred.length; c++) {
            centred[c] = coefficients[c] * scales[c];
            if (c != layout.interceptOf(c)) {
                centred[layout.interceptOf(c)] += coefficients[c] * centres[c];
            }
        }
        return centred;
    }

    public double[] working(double[] coefficients) {
        return fromCentred(centredOf(coefficients));
    }

    public double[] fromCentred(double[] centred) {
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
    public double[][] information(double[][] centred) {
        double[][] slopes = new double[fixed.length][];
        Arrays.setAll(
                slopes,
                c -> Double.isNaN(fixed[c]) ? centredOf(Linear.axis(fixed.length, c)) : new double[fixed.length]);
        return Linear.sandwich(slopes, centred);
    }

    /** From a covariance in these coordinates to that of the coefficients. */
    public double[][] covariance(double[][] working) {
        return Linear.sandwich(Linear.transpose(ofCoefficients, fixed.length), working);
    }
}

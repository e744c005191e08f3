package dev.perdure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.numbers.gamma.Erfc;

/** Slow and plain numerical methods that share no code with the engine. */
public final class BruteForce {
    private BruteForce() {}

    /** The place of the maximum near a start, to about six digits, by Nelder and Mead's simplex. */
    public static double[] argMax(ToDoubleFunction<double[]> function, double... start) {
        double[] at = start;
        for (double size : new double[] {0.1, 0.001}) {
            at = new SimplexOptimizer(1e-15, 1e-14)
                    .optimize(
                            new MaxEval(50_000),
                            new ObjectiveFunction(function::applyAsDouble),
                            GoalType.MAXIMIZE,
                            new InitialGuess(at),
                            new NelderMeadSimplex(at.length, size))
                    .getPoint();
        }
        return at;
    }

    public static double highest(ToDoubleFunction<double[]> function, double... start) {
        return function.applyAsDouble(argMax(function, start));
    }

    /** The greatest value of a function with one maximum in a range, by trisection. */
    public static double highestBetween(double from, double to, DoubleUnaryOperator function) {
        double low = from;
        double high = to;
        for (int step = 0; step < 60; step++) {
            double third = (high - low) / 3;
            if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
                low += third;
            } else {
                high -= third;
            }
        }
        return function.applyAsDouble((low + high) / 2);
    }

    /** Where a function changes its sign, by bisection. */
    public static double rootBetween(double from, double to, DoubleUnaryOperator function) {
        boolean startsBelow = function.applyAsDouble(from) < 0;
        assertThat(function.applyAsDouble(to) < 0).as("a change of sign").isNotEqualTo(startsBelow);
        double near = from;
        double far = to;
        for (int step = 0; step < 50; step++) {
            double middle = (near + far) / 2;
            if ((function.applyAsDouble(middle) < 0) == startsBelow) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return near;
    }

    /** By Simpson's rule on so many pairs of steps. */
    public static double integral(double from, double to, int pairs, DoubleUnaryOperator function) {
        double width = (to - from) / pairs;
        double sum = function.applyAsDouble(to) - function.applyAsDouble(from);
        for (int i = 0; i < pairs; i++) {
            sum += 2 * function.applyAsDouble(from + i * width) + 4 * function.applyAsDouble(from + (i + 0.5) * width);
        }
        return sum * width / 6;
    }

    /** The mean of a function of a standard normal variable, by the trapezoid rule with this step. */
    public static double normalMean(double step, DoubleUnaryOperator function) {
        double sum = 0;
        for (int k = (int) (-8 / step); k * step <= 8; k++) {
            sum += Math.exp(logNormal(k * step, 0, 1)) * function.applyAsDouble(k * step);
        }
        return sum * step;
    }

    /** The logarithm of a normal density. */
    public static double logNormal(double value, double mean, double sd) {
        return -Math.pow((value - mean) / sd, 2) / 2 - Math.log(sd * Math.sqrt(2 * Math.PI));
    }

    /** The logarithm of the density of a normal vector with a mean of 0. */
    public static double logNormal(double[] values, ToDoubleBiFunction<Integer, Integer> covariance) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(values.length, values.length);
        for (int k = 0; k < values.length * values.length; k++) {
            matrix.setEntry(
                    k / values.length,
                    k % values.length,
                    covariance.applyAsDouble(k / values.length, k % values.length));
        }
        LUDecomposition factors = new LUDecomposition(matrix);
        double form = factors.getSolver()
                .solve(MatrixUtils.createRealVector(values))
                .dotProduct(MatrixUtils.createRealVector(values));
        return -(form + Math.log(factors.getDeterminant()) + values.length * Math.log(2 * Math.PI)) / 2;
    }

    /** The standard normal distribution function. */
    public static double phi(double z) {
        return Erfc.value(-z / Math.sqrt(2)) / 2;
    }

    /** By central differences. */
    public static double[] gradient(ToDoubleFunction<double[]> function, double... at) {
        return IntStream.range(0, at.length)
                .mapToDouble(i -> slope(function, i, 1e-5).applyAsDouble(at))
                .toArray();
    }

    /** Minus the Hessian, by central differences. */
    public static double[][] curvature(ToDoubleFunction<double[]> function, double... at) {
        double[][] curvature = new double[at.length][at.length];
        for (int i = 0; i < at.length; i++) {
            ToDoubleFunction<double[]> first = slope(function, i, 1e-4);
            Arrays.setAll(curvature[i], j -> -slope(first, j, 1e-4).applyAsDouble(at));
        }
        return curvature;
    }

    private static ToDoubleFunction<double[]> slope(ToDoubleFunction<double[]> function, int along, double step) {
        return at -> {
            double[] above = at.clone();
            double[] below = at.clone();
            above[along] += step;
            below[along] -= step;
            return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * step);
        };
    }

    public static double[][] inverse(double[][] matrix) {
        return MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix)).getData();
    }

    /** The standard error of a function of estimates with this covariance, by the delta method. */
    public static double deltaError(ToDoubleFunction<double[]> function, double[] at, double[][] covariance) {
        double[] slope = gradient(function, at);
        double[] moved = MatrixUtils.createRealMatrix(covariance).operate(slope);
        return Math.sqrt(IntStream.range(0, at.length)
                .mapToDouble(i -> slope[i] * moved[i])
                .sum());
    }

    /** Row after row. */
    public static double[] flat(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }
}

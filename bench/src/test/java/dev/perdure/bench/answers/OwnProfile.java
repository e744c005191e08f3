package dev.perdure.bench.answers;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** The judge's own profile likelihood, for a bound along a bent ridge, of which Wald's distance says nothing. */
record OwnProfile(Fitted fitted) {
    private static final int GRID = 100;
    private static final int MOST_STEPS = 1000;
    private static final double SAME_HEIGHT = 1e-5;

    /** The root of twice the fall in log-likelihood, where a linear function of the coefficients has moved by so much. */
    double root(ToDoubleFunction<Coefficients> linear, double change) {
        int size = fitted.free().size();
        RealVector slope = new ArrayRealVector(IntStream.range(0, size)
                .mapToDouble(
                        i -> linear.applyAsDouble(fitted.moved(fitted.axes().get(i), 1))
                                - linear.applyAsDouble(fitted.centre()))
                .toArray());
        RealVector nearest = slope.mapMultiply(change / slope.dotProduct(slope));
        double best = new SimplexOptimizer(new SimpleValueChecker(0, SAME_HEIGHT, MOST_STEPS))
                .optimize(
                        new ObjectiveFunction(point -> {
                            RealVector free = new ArrayRealVector(point);
                            double[] normals = nearest.add(free)
                                    .subtract(free.projection(slope))
                                    .toArray();
                            return height(fitted.moved(fitted.shift(normals), 1));
                        }),
                        GoalType.MAXIMIZE,
                        new InitialGuess(new double[size]),
                        new NelderMeadSimplex(size),
                        MaxEval.unlimited(),
                        MaxIter.unlimited())
                .getValue();
        return Math.sqrt(2 * Math.max(0, height(fitted.centre()) - best));
    }

    private double height(Coefficients at) {
        double height = new GroupPosterior(fitted.experiment(), at, GRID).logLikelihood();
        return Double.isNaN(height) ? Double.NEGATIVE_INFINITY : height;
    }
}

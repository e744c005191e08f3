package dev.perdure.api;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A model bound to data, with the engine's services. Immutable, and implemented by the host alone.
 *
 * <p>An array of coefficients holds each parameter's intercept and then its slopes, on the link scale, fixed ones
 * included. A parameter at its limit has an infinite intercept.
 *
 * @since 1.0
 */
public interface Problem {
    /** What one unit of a row adds to an objective. */
    @FunctionalInterface
    interface RowObjective {
        /** Writes the value and its derivatives in the link-scale parameters. May be called from several threads. */
        void evaluate(int row, Point at, Derivatives out);
    }

    /** The model. */
    LifeModel model();

    /** The data. */
    Sample sample();

    /** A row's weight: its count, unless the problem was reweighted. */
    double weight(int row);

    /** The place of a parameter's intercept among the coefficients. */
    int intercept(int parameter);

    /** Whether no stress moves a parameter. */
    boolean isConstant(int parameter);

    /** Whether a parameter is a single number still to be estimated: neither fixed nor moved by stress. */
    boolean isFreeConstant(int parameter);

    /**
     * The same problem with a parameter that no stress moves held at a link-scale value.
     *
     * @throws IllegalArgumentException if a stress moves it
     */
    Problem fix(int parameter, double linked);

    /**
     * The same problem with each row's weight multiplied by a factor.
     *
     * @throws InputException with random effects, unless the rows of a group share one factor
     */
    Problem reweight(IntToDoubleFunction factor);

    /**
     * The same problem with another objective in place of the log-likelihood, such as an M-step's.
     *
     * @throws InputException with random effects, or under a profile
     */
    Problem withObjective(RowObjective objective);

    /**
     * The verified maximum, found without a hint.
     *
     * @throws UndeterminedException if there is none
     */
    Solution maximise();

    /**
     * The same, from a start near it.
     *
     * @throws UndeterminedException if there is none
     */
    Solution maximise(double[] start);

    /**
     * The solution at coefficients that the estimator's own algorithm found to be the maximum.
     *
     * @throws UndeterminedException if they are not
     */
    Solution verify(double[] coefficients);

    /** A solution that the estimator vouches for. It is no maximum likelihood, so it gets no AIC or likelihood bounds. */
    Solution accept(double[] coefficients, double[][] covariance);

    /** The weighted log-likelihood. */
    double logLikelihood(double[] coefficients);

    /**
     * The gradient of one unit's log-likelihood in the coefficients.
     *
     * @throws InputException with random effects
     */
    double[] score(int row, double[] coefficients);

    /**
     * The parameter values of a row.
     *
     * @throws InputException with random effects, or under a profile
     */
    Point point(int row, double[] coefficients);

    /**
     * Minus the Hessian of the weighted log-likelihood at any coefficients, with zeros for the fixed ones.
     *
     * @since 1.1
     */
    default double[][] information(double[] coefficients) {
        throw new UnsupportedOperationException("Only the host implements this.");
    }

    /**
     * The inverse of that; empty unless the log-likelihood bends down there in every direction.
     *
     * @since 1.1
     */
    default Optional<double[][]> inverseInformation(double[] coefficients) {
        throw new UnsupportedOperationException("Only the host implements this.");
    }

    /**
     * Each coefficient's fixed value, or NaN where it is to be estimated.
     *
     * @since 1.1
     */
    default double[] fixed() {
        throw new UnsupportedOperationException("Only the host implements this.");
    }
}

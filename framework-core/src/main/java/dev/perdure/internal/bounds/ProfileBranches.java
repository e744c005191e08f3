package dev.perdure.internal.bounds;

import dev.perdure.api.LifeModel;
import dev.perdure.api.LocationScaleModel;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Quadratic;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Points from which a likelihood's other branches can be reached. The coefficients that the data allows need not form one
 * lump round the estimate: they may include other maxima, or stretch along a parameter to its limit.
 */
final class ProfileBranches {
    /** A parameter with a limit is held at these distances from its start, on the link scale and towards that limit. */
    private static final double[] STATIONS = {-6, -4.5, -3, -2, -1, 0, 1.5, 3};

    /** With more failures the allowed coefficients are too close together for causes to part their ways. */
    private static final int FEW_FAILURES = 100;

    /** A drop in log-likelihood that no level of confidence allows. */
    private static final double OUT_OF_REACH = 15;

    /** A point, and the problem in which a walk from it moves. */
    static final class Start {
        final FitProblem problem;
        final double[] coefficients;
        final double logLikelihood;

        /** Whether it is a maximum of its problem, and so is worth a walk wherever it lies. */
        final boolean isPeak;

        private @Nullable Quadratic top;

        Start(FitProblem problem, double[] coefficients, double logLikelihood, boolean isPeak) {
            this.problem = problem;
            this.coefficients = coefficients;
            this.logLikelihood = logLikelihood;
            this.isPeak = isPeak;
        }

        /** The likelihood here, which every bound from this point starts with. */
        synchronized Quadratic top() {
            if (top == null) {
                top = problem.evaluate(problem.coordinates().working(coefficients));
            }
            return top;
        }
    }

    private ProfileBranches() {}

    /** The estimate's own start is not among them. */
    static List<Start> of(FitProblem problem, Estimates estimates) {
        List<Start> starts = new ArrayList<>();
        if (problem.hasOneMaximum()) {
            return starts;
        }
        // Each pass over random effects is costly, and a maximum far above their edges has nothing to find there.
        LifeModel unit = problem.regression().unitModel();
        boolean hasRivals = !problem.design().isGrouped()
                || !(unit instanceof LocationScaleModel || problem.sample().isDegradation());
        List<Integer> limited = new ArrayList<>(problem.limited());
        if (!hasRivals) {
            limited.removeIf(parameter ->
                    problem.fix(parameter, problem.linkedLimit(parameter)).endFrom(estimates.coefficients).logLikelihood
                            < estimates.logLikelihood - OUT_OF_REACH);
        }
        for (FitProblem branch : QuadraticPenalty.withEdges(problem, limited)) {
            for (FitProblem.End end : hasRivals ? branch.peaks() : List.of(branch.endFrom(estimates.coefficients))) {
                if ((!branch.equals(problem) || Math.abs(end.logLikelihood - estimates.logLikelihood) > 1e-6)
                        && starts.stream()
                                .noneMatch(known -> Math.abs(known.logLikelihood - end.logLikelihood) < 1e-6)) {
                    starts.add(new Start(branch, end.coefficients, end.logLikelihood, true));
                }
            }
        }
        for (int parameter : limited) {
            double[] hint = estimates.coefficients;
            for (double station : STATIONS) {
                FitProblem.End end = problem.fix(
                                parameter,
                                problem.start(parameter) + Math.signum(problem.linkedLimit(parameter)) * station)
                        .endFrom(hint);
                starts.add(new Start(problem, end.coefficients, end.logLikelihood, false));
            }
        }
        return starts;
    }

    /**
     * With causes, points that are z standard errors from the estimate: along each coefficient, and along each
     * parameter's own part of a quantity's gradient.
     */
    static List<double[]> scouts(Regression regression, Estimates estimates, Quantity quantity, double z) {
        if (regression.causes().size() < 2 || estimates.counts.failures() >= FEW_FAILURES) {
            return List.of();
        }
        double[] gradient = quantity.gradient(estimates.coefficients);
        Stream<double[]> parts = IntStream.range(0, regression.parameters().size())
                .filter(p -> !regression.isConstant(p))
                .mapToObj(p -> IntStream.range(0, gradient.length)
                        .mapToDouble(c -> regression.parameterOf(c) == p ? gradient[c] : 0)
                        .toArray());
        return Stream.concat(parts, IntStream.range(0, gradient.length).mapToObj(c -> Linear.axis(gradient.length, c)))
                .filter(direction -> estimates.standardError(direction) > 0)
                .flatMap(direction -> Stream.of(z, -z)
                        .map(errors -> Linear.plus(
                                estimates.coefficients,
                                errors / estimates.standardError(direction),
                                Linear.times(estimates.covariance, direction))))
                .toList();
    }
}

package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.BoundProblem;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.List;

/**
 * Points from which a likelihood's other branches can be reached. The coefficients that the data allows need not form one
 * lump round the estimate: they may include other maxima, or stretch along a parameter to its limit.
 */
final class Branches {
    /** A parameter with a limit is held at these distances from its start, on the link scale and towards that limit. */
    private static final double[] STATIONS = {-6, -4.5, -3, -2, -1, 0, 1.5, 3};

    /** With more failures the allowed coefficients are too close together for causes to part their ways. */
    private static final int FEW_FAILURES = 100;

    /** A point, and the problem in which a walk from it moves. */
    static final class Start {
        final BoundProblem problem;
        final double[] coefficients;
        final double logLikelihood;

        /** Whether it is a maximum of its problem, and so is worth a walk wherever it lies. */
        final boolean isPeak;

        Start(BoundProblem problem, double[] coefficients, double logLikelihood, boolean isPeak) {
            this.problem = problem;
            this.coefficients = coefficients;
            this.logLikelihood = logLikelihood;
            this.isPeak = isPeak;
        }
    }

    private Branches() {}

    /** The estimate's own start is not among them. */
    static List<Start> of(BoundProblem problem, Estimates estimates) {
        List<Start> starts = new ArrayList<>();
        if (problem.hasOneMaximum()) {
            return starts;
        }
        for (BoundProblem branch : Spring.withEdges(problem)) {
            for (BoundProblem.End end : branch.ends()) {
                if (end.isPeak
                        && (!branch.equals(problem) || Math.abs(end.logLikelihood - estimates.logLikelihood) > 1e-6)
                        && starts.stream()
                                .noneMatch(known -> Math.abs(known.logLikelihood - end.logLikelihood) < 1e-6)) {
                    starts.add(new Start(branch, end.coefficients, end.logLikelihood, true));
                }
            }
        }
        for (int parameter : problem.limited()) {
            double[] hint = estimates.coefficients;
            for (double station : STATIONS) {
                BoundProblem.End end = problem.fix(
                                parameter,
                                problem.start(parameter) + Math.signum(problem.linkedLimit(parameter)) * station)
                        .endFrom(hint);
                starts.add(new Start(problem, end.coefficients, end.logLikelihood, false));
            }
        }
        return starts;
    }

    /** With causes, the points at which each coefficient is at either of its Wald bounds. */
    static List<double[]> scouts(BoundProblem problem, Estimates estimates, double z) {
        List<double[]> scouts = new ArrayList<>();
        for (int c = 0;
                c < estimates.coefficients.length
                        && problem.regression().causes().size() > 1;
                c++) {
            double se = Math.sqrt(estimates.covariance[c][c]);
            if (se > 0 && estimates.counts.failures() < FEW_FAILURES) {
                scouts.add(Linear.plus(estimates.coefficients, z / se, estimates.covariance[c]));
                scouts.add(Linear.plus(estimates.coefficients, -z / se, estimates.covariance[c]));
            }
        }
        return scouts;
    }
}

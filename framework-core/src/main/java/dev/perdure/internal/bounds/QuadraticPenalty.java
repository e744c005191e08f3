package dev.perdure.internal.bounds;

import dev.perdure.internal.fit.Coordinates;
import dev.perdure.internal.fit.Estimates;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.numeric.Quadratic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The log-likelihood with a spring on a quantity ψ: ℓ − κ(ψ − c)²/2. Its maximum lies exactly on ψ's profile, whatever κ
 * and c are. So moving the anchor c walks along the profile with plain Newton steps, and no quantity needs a
 * parameterisation of its own. Positions are in units, from an origin.
 */
final class QuadraticPenalty {
    /** How near its limit, on the link scale, a parameter may start a climb. */
    static final double NEAR_LIMIT = 7;

    static final double STIFF = 400;

    /** A walk takes some tens of passes over the data; one that needs this many is lost. */
    private static final int MOST_PASSES = 1200;

    /** A point of the profile. */
    static final class Rest {
        final double[] at;
        final double position;
        final double logLikelihood;

        /** The profile at position 0, for a {@link #STIFF} spring anchored there: its stretch gives the slope for the short way left. */
        double atAnchor() {
            return logLikelihood - STIFF * position * position;
        }

        private Rest(double[] at, double position, double logLikelihood) {
            this.at = at;
            this.position = position;
            this.logLikelihood = logLikelihood;
        }
    }

    private final FitProblem problem;
    private final Coordinates coordinates;
    private final Quantity quantity;
    private final double origin;
    private final double unit;
    private final double stiffness;
    private int passes;
    private double[] bentAt = {};
    private double[][] bent = {};

    QuadraticPenalty(FitProblem problem, Quantity quantity, double origin, double unit, double stiffness) {
        this.problem = problem;
        this.coordinates = problem.coordinates();
        this.quantity = quantity;
        this.origin = origin;
        this.unit = unit;
        this.stiffness = stiffness;
    }

    /** The signed root of the likelihood ratio at the quantity's value under other estimates; NaN if it is not found. */
    static double signedRoot(FitProblem problem, FitProblem.End top, Quantity quantity, Estimates truth) {
        double target = quantity.value(truth.coefficients);
        double se = truth.standardError(quantity.gradient(truth.coefficients));
        if (!(se > 0) || Double.isInfinite(se)) {
            return Double.NaN;
        }
        double highest = Double.NEGATIVE_INFINITY;
        // The constrained maximum may lie at a parameter's limit, or off it.
        for (FitProblem branch : withEdges(problem)) {
            if (problem.design().isGrouped()
                    && !branch.equals(problem)
                    && branch.endFrom(truth.coefficients).logLikelihood < highest) {
                continue;
            }
            QuadraticPenalty spring = new QuadraticPenalty(branch, quantity, target, se, STIFF);
            Optional<Rest> rest = spring.rest(0, branch.coordinates().working(truth.coefficients));
            highest = Math.max(highest, rest.map(Rest::atAnchor).orElse(highest));
        }
        return Double.isInfinite(highest)
                ? Double.NaN
                : Math.signum(quantity.value(top.coefficients) - target)
                        * Math.sqrt(2 * Math.max(0, top.logLikelihood - highest));
    }

    /** The problem, and the same with each parameter that has a limit held there. */
    static List<FitProblem> withEdges(FitProblem problem) {
        return withEdges(problem, problem.limited());
    }

    static List<FitProblem> withEdges(FitProblem problem, List<Integer> limited) {
        return Stream.concat(
                        Stream.of(problem),
                        limited.stream().map(parameter -> problem.fix(parameter, problem.linkedLimit(parameter))))
                .toList();
    }

    double position(double[] at) {
        return (quantity.value(coordinates.coefficients(at)) - origin) / unit;
    }

    /** Where it comes to rest for this anchor; empty if the climb fails. */
    Optional<Rest> rest(double anchor, double[] from) {
        Climb climb = Newton.toHeight(
                at -> pulled(at, anchor), coordinates.logarithmic(), coordinates.limits(), offLimits(from));
        if (climb.end == Climb.End.NEARING_LIMIT) {
            Optional<Rest> atLimit = restAtLimit(anchor, climb);
            if (atLimit.isPresent()) {
                return atLimit;
            }
            climb = Newton.climb(at -> pulled(at, anchor), coordinates.logarithmic(), climb.at);
        }
        if (passes > MOST_PASSES || (!climb.isPeak() && climb.end != Climb.End.PLATEAU)) {
            return Optional.empty();
        }
        double position = position(climb.at);
        return Optional.of(
                new Rest(climb.at, position, climb.value + stiffness / 2 * (position - anchor) * (position - anchor)));
    }

    private Optional<Rest> restAtLimit(double anchor, Climb nearing) {
        FitProblem edge = problem.atLimit(nearing);
        return new QuadraticPenalty(edge, quantity, origin, unit, stiffness)
                .rest(anchor, edge.coordinates().working(coordinates.coefficients(nearing.at)))
                .filter(rest ->
                        rest.logLikelihood - stiffness / 2 * Math.pow(rest.position - anchor, 2) >= nearing.value)
                .map(rest -> new Rest(
                        coordinates.working(edge.coordinates().coefficients(rest.at)),
                        rest.position,
                        rest.logLikelihood));
    }

    private double[] offLimits(double[] from) {
        double[] start = from.clone();
        for (int parameter : problem.limited()) {
            for (int i = 0; i < start.length; i++) {
                double near = problem.towardsLimit(parameter, NEAR_LIMIT);
                if (coordinates.coefficient(i) == problem.intercept(parameter)
                        && (start[i] - near) * problem.linkedLimit(parameter) > 0) {
                    start[i] = near;
                }
            }
        }
        return start;
    }

    private Quadratic pulled(double[] at, double anchor) {
        if (passes++ > MOST_PASSES) {
            return new Quadratic(Double.NaN, at, new double[0][]);
        }
        Quadratic sum = problem.evaluate(at);
        if (!sum.isFinite()) {
            return sum;
        }
        double stretch = position(at) - anchor;
        double[] slope = slope(at);
        sum.value -= stiffness / 2 * stretch * stretch;
        Linear.add(sum.gradient, -stiffness * stretch, slope);
        Linear.addOuter(sum.curvature, stiffness, slope);
        if (!quantity.isLinear()) {
            Linear.add(sum.curvature, stiffness * stretch, recentBend(at, slope));
        }
        return sum;
    }

    /** A population's quantities are costly, and near the end of a climb an older bend does as well. */
    private double[][] recentBend(double[] at, double[] slope) {
        if (bentAt.length == 0 || !problem.design().isGrouped() || Linear.largest(Linear.plus(at, -1, bentAt)) > 0.2) {
            bentAt = at;
            bent = bend(at, slope);
        }
        return bent;
    }

    /** The second derivatives of the position, given its slope there. */
    double[][] bend(double[] at, double[] slope) {
        double step = 1e-6;
        double[][] bend = new double[at.length][at.length];
        for (int i = 0; i < at.length; i++) {
            double[] change = Linear.plus(slope(Linear.plus(at, step, Linear.axis(at.length, i))), -1, slope);
            for (int j = 0; j < at.length; j++) {
                bend[i][j] += change[j] / step / 2;
                bend[j][i] += change[j] / step / 2;
            }
        }
        return bend;
    }

    double[] slope(double[] at) {
        return Linear.scaled(coordinates.gradient(quantity.gradient(coordinates.coefficients(at))), 1 / unit);
    }
}

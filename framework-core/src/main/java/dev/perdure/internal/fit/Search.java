package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Climb;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Newton;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses where to climb from, and between an interior maximum and one at a parameter's limit. */
final class Search {
    /** A climb, the problem in whose coordinates it ran, and whether another start found another maximum nearly as high. */
    record Result(BoundProblem problem, Climb climb, boolean hasRival) {
        Result(BoundProblem problem, Climb climb) {
            this(problem, climb, false);
        }

        double value() {
            return climb.end == Climb.End.UNDEFINED ? Double.NEGATIVE_INFINITY : climb.value;
        }

        double[] centred() {
            return problem.coordinates().centred(climb.at);
        }
    }

    /** Above this many rows, the starts are tried on a sample of about this size. */
    private static final int SAMPLE = 20_000;

    /** A link-scale distance at which a parameter is nearly at its limit, yet its slope still shows. */
    private static final double NEAR_LIMIT = 10;

    /** How far from its start towards its limit a parameter is tried, to tell a ridge from a maximum there. */
    private static final double OFF_LIMIT = 3;

    /** A maximum that is lower by less than this is a rival. */
    private static final double NEARLY_AS_HIGH = 1;

    private Search() {}

    static Result best(BoundProblem problem, double @Nullable [] hint) {
        boolean everyStart = hint == null && problem.isThorough();
        List<Integer> limited = problem.limited();
        if (limited.isEmpty()) {
            return interior(problem, hint == null ? null : problem.coordinates().centredOf(hint), everyStart, false);
        }
        int parameter = limited.get(0);
        int intercept = problem.intercept(parameter);
        double limit = problem.linkedLimit(parameter);
        Result edge = best(problem.fix(parameter, limit), hint);
        double[] start = hint == null
                ? (edge.climb().isPeak() ? edge.centred() : null)
                : problem.coordinates().centredOf(hint);
        for (int p : limited) {
            if (start != null && Double.isInfinite(start[problem.intercept(p)])) {
                start[problem.intercept(p)] = problem.starts().get(0)[problem.intercept(p)];
            }
        }
        boolean edgeIsPeak = edge.climb().isPeak() && !risesInwards(problem, edge, intercept, limit);
        Result inside = interior(problem, start, everyStart, edgeIsPeak);
        if (edge.climb().isPeak() && !edgeIsPeak && !(inside.climb().isPeak() && inside.value() > edge.value())) {
            inside = better(inside, climb(problem, nearLimit(edge, intercept, limit), 1));
        }
        if (everyStart && edge.climb().isPeak() && problem.sample().size() <= SlopeStarts.MOST_ROWS) {
            inside = better(inside, farFromLimit(problem, edge, parameter));
        }

        return inside.value() > edge.value() + (inside.climb().isPeak() ? 1e-9 : 1e-6) ? inside : edge;
    }

    /**
     * A maximum at a limit is none if the likelihood stays level as the parameter leaves it. The result is then the
     * ridge, at a point where that parameter is free.
     */
    static Result unlessRidge(BoundProblem problem, Result found) {
        for (int parameter : found.climb().isPeak() ? problem.limited() : List.<Integer>of()) {
            int intercept = problem.intercept(parameter);
            double[] centred = found.centred();
            if (Double.isInfinite(centred[intercept])) {
                centred[intercept] = problem.starts().get(0)[intercept] + Math.copySign(OFF_LIMIT, centred[intercept]);
                Result beside = climb(found.problem().fix(parameter, centred[intercept]), centred, 1);
                if (Math.abs(beside.value() - found.value()) < 1e-10 + 1e-13 * Math.abs(found.value())) {
                    BoundProblem free = found.problem().fix(parameter, Double.NaN);
                    double[] at = free.coordinates().fromCentred(beside.centred());
                    return new Result(free, Climb.level(at, free.evaluate(at)));
                }
            }
        }
        return found;
    }

    /** A climb from the other end of a parameter's range, once the rest have settled there. */
    private static Result farFromLimit(BoundProblem problem, Result edge, int parameter) {
        double[] start = edge.centred();
        int intercept = problem.intercept(parameter);
        start[intercept] = problem.start(parameter) - Math.copySign(2 * OFF_LIMIT, problem.linkedLimit(parameter));
        return climb(
                problem,
                climb(problem.fix(parameter, start[intercept]), start, 1).centred(),
                1);
    }

    private static double[] nearLimit(Result edge, int intercept, double limit) {
        double[] near = edge.centred();
        near[intercept] = Math.copySign(NEAR_LIMIT, limit);
        return near;
    }

    private static boolean risesInwards(BoundProblem problem, Result edge, int intercept, double limit) {
        return problem.evaluate(problem.coordinates().fromCentred(nearLimit(edge, intercept, limit))).value
                > edge.value();
    }

    /** With an answer in hand at the limit, a first climb that finds nothing better ends a quick search. */
    private static Result interior(
            BoundProblem problem, double @Nullable [] hint, boolean everyStart, boolean haveAnswer) {
        Result best = hint == null ? null : climb(problem, hint, 1);
        if (best != null && !everyStart && (best.climb().isPeak() || haveAnswer)) {
            return best;
        }
        int rows = problem.sample().size();
        int stride = rows > 2 * SAMPLE ? (rows / SAMPLE) | 1 : 1;
        if (stride > 1) {
            Result rough = fromStarts(problem, null, everyStart, stride);
            if (rough.climb().isPeak()) {
                best = better(best, climb(problem, rough.centred(), 1));
                if (best.climb().isPeak()) {
                    return best;
                }
            }
        }
        return fromStarts(problem, best, everyStart && stride == 1, 1);
    }

    private static Result fromStarts(BoundProblem problem, @Nullable Result known, boolean everyStart, int stride) {
        Result best = known;
        List<Result> ends = new ArrayList<>();
        for (double[] start : problem.starts()) {
            Result end = climb(problem, staged(problem, start, stride), stride);
            ends.add(end);
            best = better(best, end);
            if (!everyStart && best.climb().isPeak()) {
                break;
            }
        }
        for (double[] start : everyStart
                ? SlopeStarts.around(problem, Objects.requireNonNull(best).climb())
                : List.<double[]>of()) {
            Result end = climb(problem, start, stride);
            ends.add(end);
            best = better(best, end);
        }
        Climb top = Objects.requireNonNull(best).climb();
        return new Result(
                best.problem(),
                top,
                ends.stream()
                        .map(Result::climb)
                        .anyMatch(end -> end.isPeak()
                                && end.value > top.value - NEARLY_AS_HIGH
                                && Linear.largest(Linear.plus(end.at, -1, top.at)) > 0.1));
    }

    static Result from(BoundProblem problem, double[] start) {
        return climb(problem, staged(problem, start, 1), 1);
    }

    /** Settles the accelerated parameters first, where stress also moves others. */
    private static double[] staged(BoundProblem problem, double[] start, int stride) {
        Regression regression = problem.regression();
        BoundProblem simpler = problem;
        for (int c = 0; c < start.length; c++) {
            if (regression.factorOf(c) >= 0
                    && !regression.isAccelerated(regression.parameterOf(c))
                    && problem.isFree(c)) {
                simpler = simpler.fixCoefficient(c, 0);
            }
        }
        if (simpler.coordinates().size() == problem.coordinates().size()) {
            return start;
        }
        Result first = climb(simpler, start, stride);
        return first.climb().isPeak() ? first.centred() : start;
    }

    private static Result climb(BoundProblem problem, double[] centred, int stride) {
        Coordinates coordinates = problem.coordinates();
        return new Result(
                problem,
                Newton.climb(
                        at -> problem.evaluate(at, stride),
                        coordinates.logarithmic(),
                        coordinates.fromCentred(centred)));
    }

    /** The higher one; a verified maximum yields only to a value that is higher beyond rounding. */
    private static Result better(@Nullable Result held, Result challenger) {
        if (held == null || held.climb().end == Climb.End.UNDEFINED) {
            return held == null || challenger.climb().end != Climb.End.UNDEFINED || Double.isNaN(held.climb().value)
                    ? challenger
                    : held;
        }
        double margin = 1e-7 + 1e-12 * Math.abs(held.value());
        boolean gainsPeak = challenger.climb().isPeak() && !held.climb().isPeak();
        return challenger.value() > held.value() + (gainsPeak ? -margin : margin) ? challenger : held;
    }
}

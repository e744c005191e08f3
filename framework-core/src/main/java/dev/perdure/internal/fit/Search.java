package dev.perdure.internal.fit;

import dev.perdure.internal.numeric.Climb;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where to climb from, and between an interior maximum and one at a parameter's limit. */
final class Search {

    /** A link-scale distance at which a parameter is nearly at its limit, yet its slope still shows. */
    private static final double NEAR_LIMIT = 10;

    /** How far from its start towards its limit a parameter is tried, to tell a ridge from a maximum there. */
    private static final double OFF_LIMIT = 3;

    private Search() {}

    static Ascent best(BoundProblem problem, double @Nullable [] hint) {
        boolean everyStart = hint == null && problem.isThorough();
        List<Integer> limited = problem.limited();
        if (limited.isEmpty()) {
            return Starts.best(
                            problem, hint == null ? null : problem.coordinates().centredOf(hint), everyStart, false)
                    .orElseThrow();
        }
        int parameter = limited.get(0);
        Ascent edge = best(problem.fix(parameter, problem.linkedLimit(parameter)), hint);
        double[] start = hint == null
                ? (edge.isPeak() ? edge.centred() : null)
                : problem.coordinates().centredOf(hint);
        for (int p : limited) {
            if (start != null && Double.isInfinite(start[problem.intercept(p)])) {
                start[problem.intercept(p)] = problem.starts().get(0)[problem.intercept(p)];
            }
        }
        boolean edgeIsPeak = edge.isPeak() && !risesInwards(problem, edge, parameter);
        Ascent inside = Starts.best(problem, start, everyStart, edgeIsPeak).orElse(edge);
        if (edge.isPeak() && !edgeIsPeak && !(inside.isPeakInside(problem) && inside.value() > edge.value())) {
            inside = Ascent.better(inside, Ascent.from(problem, nearLimit(edge, parameter)));
        }
        if (everyStart && edge.isPeak() && problem.sample().size() <= SlopeStarts.MOST_ROWS) {
            inside = Ascent.better(inside, farFromLimit(problem, edge, parameter));
        }

        if (problem.hasSpikes() && !inside.isPeak()) {
            return edgeIsPeak ? edge : inside;
        }
        return inside.value() > edge.value() + (inside.isPeak() ? 1e-9 : 1e-6) ? inside : edge;
    }

    /**
     * A maximum at a limit is none if the likelihood stays level as the parameter leaves it. The result is then the
     * ridge, at a point where that parameter is free.
     */
    static Ascent unlessRidge(BoundProblem problem, Ascent found) {
        for (int parameter : found.isPeak() ? problem.limited() : List.<Integer>of()) {
            int intercept = problem.intercept(parameter);
            double[] centred = found.centred();
            if (Double.isInfinite(centred[intercept])) {
                centred[intercept] = problem.starts().get(0)[intercept] + Math.copySign(OFF_LIMIT, centred[intercept]);
                Ascent beside = Ascent.from(found.problem().fix(parameter, centred[intercept]), centred);
                if (Math.abs(beside.value() - found.value()) < 1e-10 + 1e-13 * Math.abs(found.value())) {
                    BoundProblem free = found.problem().fix(parameter, Double.NaN);
                    double[] at = free.coordinates().fromCentred(beside.centred());
                    return new Ascent(free, Climb.level(at, free.evaluate(at)));
                }
            }
        }
        return found;
    }

    /** A climb from the other end of a parameter's range, once the rest have settled there. */
    private static Ascent farFromLimit(BoundProblem problem, Ascent edge, int parameter) {
        double[] start = edge.centred();
        int intercept = problem.intercept(parameter);
        start[intercept] = problem.start(parameter) - Math.copySign(2 * OFF_LIMIT, problem.linkedLimit(parameter));
        return Ascent.from(
                problem,
                Ascent.from(problem.fix(parameter, start[intercept]), start).centred());
    }

    private static double[] nearLimit(Ascent edge, int parameter) {
        double[] near = edge.centred();
        near[edge.problem().intercept(parameter)] = edge.problem().towardsLimit(parameter, NEAR_LIMIT);
        return near;
    }

    /** The rest must settle first: where they can nearly stand in for the parameter, moving it alone always loses. */
    private static boolean risesInwards(BoundProblem problem, Ascent edge, int parameter) {
        double[] near = nearLimit(edge, parameter);
        return Ascent.from(problem.fix(parameter, near[problem.intercept(parameter)]), near)
                        .value()
                > edge.value() + 1e-13 * Math.abs(edge.value());
    }
}

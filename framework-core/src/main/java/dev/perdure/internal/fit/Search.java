package dev.perdure.internal.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses where to climb from, and between an interior maximum and one at a parameter's limit. */
final class Search {

    /** A link-scale distance at which a parameter is nearly at its limit, yet its slope still shows. */
    private static final double NEAR_LIMIT = 10;

    /** How far from its start, away from its limit, a parameter is tried for a maximum at the other end. */
    private static final double FAR_FROM_LIMIT = 6;

    private Search() {}

    static Ascent best(FitProblem problem, double @Nullable [] hint) {
        if (!VarianceComponentSearch.deviations(problem).isEmpty()) {
            return VarianceComponentSearch.best(problem, hint);
        }
        boolean everyStart = hint == null && problem.isThorough();
        List<Integer> limited = problem.limited();
        if (limited.isEmpty()) {
            return MultiStart.best(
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
                start[problem.intercept(p)] = problem.start(p);
            }
        }
        boolean edgeIsPeak = edge.isPeak() && !risesInwards(problem, edge, parameter);
        Ascent inside = MultiStart.best(problem, start, everyStart, edgeIsPeak).orElse(edge);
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

    /** A climb from the other end of a parameter's range, once the rest have settled there. */
    private static Ascent farFromLimit(FitProblem problem, Ascent edge, int parameter) {
        double[] start = edge.centred();
        int intercept = problem.intercept(parameter);
        start[intercept] = problem.start(parameter) - Math.copySign(FAR_FROM_LIMIT, problem.linkedLimit(parameter));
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
    private static boolean risesInwards(FitProblem problem, Ascent edge, int parameter) {
        double[] near = nearLimit(edge, parameter);
        return Ascent.from(problem.fix(parameter, near[problem.intercept(parameter)]), near)
                        .value()
                > edge.value() + 1e-13 * Math.abs(edge.value());
    }
}

package dev.perdure.internal.search;

import dev.perdure.internal.numeric.Tolerances;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses between an interior maximum and one on the boundary, where a parameter is at its limit. */
public final class BoundarySearch implements Search {
    public static final Search INSTANCE = new BoundarySearch();

    /** A link-scale distance at which a parameter is nearly at its limit, yet its slope still shows. */
    private static final double NEAR_LIMIT = 10;

    /** How far from its start, away from its limit, a parameter is tried for a maximum at the other end. */
    private static final double FAR_FROM_LIMIT = 6;

    /** A verified maximum is exact to about this, so it beats the boundary by any more. */
    private static final double PEAK_ERROR = 1e-9;

    private BoundarySearch() {}

    @Override
    public Ascent best(Objective objective, double @Nullable [] hint) {
        boolean everyStart = hint == null && objective.isThorough();
        double[] near = hint == null ? null : objective.coordinates().centredOf(hint);
        List<Integer> limited = objective.limited();
        if (limited.isEmpty()) {
            return MultiStart.best(objective, near, everyStart, false).orElseThrow();
        }
        int parameter = limited.get(0);
        Ascent edge = best(objective.atLimit(parameter), hint);
        near = near == null && edge.isPeak() ? edge.centred() : near;
        boolean edgeIsPeak = edge.isPeak() && !risesInwards(objective, edge, parameter);
        Ascent inside = MultiStart.best(
                        objective, near == null ? null : objective.offLimits(near), everyStart, edgeIsPeak)
                .orElse(edge);
        if (edge.isPeak()) {
            inside = withClimbsFromEdge(objective, inside, edge, parameter, !edgeIsPeak, everyStart);
        }
        return choose(inside, edge, edgeIsPeak);
    }

    private static Ascent withClimbsFromEdge(
            Objective objective, Ascent inside, Ascent edge, int parameter, boolean rises, boolean everyStart) {
        Ascent best = inside;
        if (rises && !(inside.isPeakInside(objective) && inside.value() > edge.value())) {
            best = Ascent.better(best, Ascent.from(objective, nearLimit(edge, parameter)));
        }
        if (everyStart && objective.modality().size() <= SlopeStarts.MOST_TERMS) {
            best = Ascent.better(best, farFromLimit(objective, edge, parameter));
        }
        return best;
    }

    private static Ascent choose(Ascent inside, Ascent edge, boolean edgeIsPeak) {
        if (edge.objective().modality().hasSpikes() && !inside.isPeak()) {
            return edgeIsPeak ? edge : inside;
        }
        double margin = inside.isPeak() ? PEAK_ERROR : Tolerances.SAME_HEIGHT;
        return inside.value() > edge.value() + margin ? inside : edge;
    }

    /** A climb from the other end of a parameter's range, once the rest have settled there. */
    private static Ascent farFromLimit(Objective objective, Ascent edge, int parameter) {
        double[] start = edge.centred();
        int intercept = objective.layout().intercept(parameter);
        start[intercept] = objective.start(parameter) - Math.copySign(FAR_FROM_LIMIT, objective.linkedLimit(parameter));
        return Ascent.from(
                objective,
                Ascent.from(objective.fix(parameter, start[intercept]), start).centred());
    }

    private static double[] nearLimit(Ascent edge, int parameter) {
        double[] near = edge.centred();
        near[edge.objective().layout().intercept(parameter)] = edge.objective().towardsLimit(parameter, NEAR_LIMIT);
        return near;
    }

    /** The rest must settle first: where they can nearly stand in for the parameter, moving it alone always loses. */
    private static boolean risesInwards(Objective objective, Ascent edge, int parameter) {
        double[] near = nearLimit(edge, parameter);
        return Ascent.from(objective.fix(parameter, near[objective.layout().intercept(parameter)]), near)
                        .value()
                > edge.value() + Ridges.ROUNDING * Math.abs(edge.value());
    }
}

package dev.perdure.internal.fit;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The search of a problem with random effects, each pass of which costs tens of plain ones. The model without them is settled first,
 * from all its starts, and the spreads then grow from there.
 */
final class VarianceComponentSearch {
    /** A maximum that is higher than this above the fit without spreads needs no second look. */
    private static final double CLEAR_GAIN = 3;

    private VarianceComponentSearch() {}

    static List<Integer> deviations(FitProblem problem) {
        return problem.limited().stream()
                .filter(p -> problem.regression()
                        .spreads()
                        .filter(spreads -> spreads.isDeviation(p))
                        .isPresent())
                .toList();
    }

    static Ascent best(FitProblem problem, double @Nullable [] hint) {
        List<Integer> deviations = deviations(problem);
        Ascent best = hint == null
                ? null
                : Ascent.from(problem, opened(problem, problem.coordinates().centredOf(hint)));
        if (best != null && best.isPeakInside(problem)) {
            return best;
        }
        FitProblem plain = problem;
        for (int p : deviations) {
            plain = plain.fix(p, Double.NEGATIVE_INFINITY);
        }
        Ascent edge = Search.best(plain, hint);
        double[] origin =
                edge.isPeak() ? edge.centred() : problem.starts().get(0).clone();
        for (double offset : new double[] {0, 1.5, -2.5}) {
            double[] start = opened(problem, origin);
            deviations.forEach(p -> start[problem.intercept(p)] = problem.start(p) + offset);
            best = Ascent.better(best, Ascent.from(problem, start));
            if (best.isPeakInside(problem) && best.value() > edge.value() + CLEAR_GAIN) {
                return best;
            }
        }
        Ascent inside = Objects.requireNonNull(best);
        for (int p : deviations.size() > 1 ? deviations : List.<Integer>of()) {
            Ascent single = best(problem.fix(p, Double.NEGATIVE_INFINITY), null);
            edge = single.isPeak() && single.value() > edge.value() ? single : edge;
        }
        // A climb towards a spread of 0 ends a little short of it, or by its noise a little past.
        return inside.value() > edge.value() + (inside.isPeak() ? 1e-7 : 10 * AdaptiveGaussHermite.NOISE)
                ? inside
                : edge;
    }

    /** With every parameter that is at its limit back at its start. */
    private static double[] opened(FitProblem problem, double[] centred) {
        double[] start = centred.clone();
        problem.limited().stream()
                .filter(p -> Double.isInfinite(start[problem.intercept(p)]))
                .forEach(p -> start[problem.intercept(p)] = problem.start(p));
        return start;
    }
}

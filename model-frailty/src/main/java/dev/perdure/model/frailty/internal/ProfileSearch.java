package dev.perdure.model.frailty.internal;

import dev.perdure.api.Notice;
import dev.perdure.api.Parameter;
import dev.perdure.api.Problem;
import dev.perdure.api.Setting;
import dev.perdure.api.Solution;
import dev.perdure.api.UndeterminedException;

/** Maximises over the frailty's parameter, given a way to maximise the rest at each of its values. */
final class ProfileSearch {
    /** Maximises the other coefficients. */
    @FunctionalInterface
    interface Inner {
        /** The problem has the parameter fixed, and the start holds its value. */
        double[] maximise(Problem fixed, double[] start);
    }

    /** On the link scale, counted from the limit's side: this is independence to any data. */
    private static final double NEAREST = -20;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Problem problem;
    private final int parameter;
    private final double inwards;
    private final Inner inner;
    private double[] latest;
    private double[] best;
    private double bestValue;

    private ProfileSearch(Problem problem, int parameter, Inner inner) {
        this.problem = problem;
        this.parameter = parameter;
        this.inner = inner;
        this.inwards = -Math.signum(limit(problem, parameter));
        this.latest = independent(problem, parameter).coefficients();
        this.best = latest;
        this.bestValue = problem.logLikelihood(best);
    }

    private static double limit(Problem problem, int parameter) {
        Parameter declared = problem.model().parameters().get(parameter);
        return declared.link().apply(declared.limit().orElseThrow());
    }

    static Solution independent(Problem problem, int parameter) {
        return problem.fix(parameter, limit(problem, parameter)).maximise();
    }

    /** Whether there is a parameter to search over; refuses one that a stress moves. */
    static boolean isOpen(Problem problem, int parameter, String estimator) {
        if (parameter == problem.model().parameters().size()) {
            return false;
        }
        if (!problem.isConstant(parameter)) {
            throw Notice.of(
                            "unsuited-estimator",
                            "The estimator '" + estimator + "' needs one value of "
                                    + problem.model()
                                            .parameters()
                                            .get(parameter)
                                            .name() + ", and a stress moves it.")
                    .mend("Use ", Setting.of("estimator", "ml"), ".")
                    .badInput();
        }
        return problem.isFreeConstant(parameter);
    }

    static double[] maximise(Problem problem, int parameter, Inner inner) {
        return new ProfileSearch(problem, parameter, inner).run();
    }

    private double[] run() {
        double peak = NEAREST;
        double highest = Double.NEGATIVE_INFINITY;
        // The grid goes on for as long as its last point is its best.
        for (double position = -6; position <= 3 || (peak == position - 1 && position < 12); position++) {
            double value = height(position);
            if (value > highest) {
                highest = value;
                peak = position;
            }
        }
        latest = best;
        refine(peak == -6 ? NEAREST : peak - 1, peak + 1);
        return best;
    }

    /** Golden-section search. */
    private void refine(double from, double to) {
        double low = from;
        double high = to;
        double left = height(high - GOLDEN * (high - low));
        double right = height(low + GOLDEN * (high - low));
        while (high - low > 1e-6) {
            if (left > right) {
                high = low + GOLDEN * (high - low);
                right = left;
                left = height(high - GOLDEN * (high - low));
            } else {
                low = high - GOLDEN * (high - low);
                left = right;
                right = height(low + GOLDEN * (high - low));
            }
        }
    }

    private double height(double position) {
        double[] start = latest.clone();
        start[problem.intercept(parameter)] = inwards * position;
        try {
            latest = inner.maximise(problem.fix(parameter, inwards * position), start);
        } catch (UndeterminedException noMaximumHere) {
            // A far point of the grid may have no maximum. The final check catches it if the best one has none.
            return Double.NEGATIVE_INFINITY;
        }
        double value = problem.logLikelihood(latest);
        if (value > bestValue + (Double.isInfinite(best[problem.intercept(parameter)]) ? 1e-9 : 0)) {
            best = latest;
            bestValue = value;
        }
        return value;
    }
}

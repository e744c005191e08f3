package dev.perdure.internal.fit;

import dev.perdure.api.Estimator;
import org.jspecify.annotations.Nullable;

/**
 * What a fit was made from. A fit restored from a file has none.
 *
 * @param problem the data under its plain counts
 * @param estimator what fitted it
 * @param optimum its answer; null where there are no failures and so only a bound
 */
public record Evidence(
        FitProblem problem, Estimator estimator, @Nullable Optimum optimum) {
    /** The problem that the answer solves, with any weights that the estimator gave it. */
    public FitProblem solved() {
        return optimum == null ? problem : optimum.problem();
    }
}

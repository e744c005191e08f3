package dev.perdure.internal.fit;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Digits;
import org.jspecify.annotations.Nullable;

/** Fits random effects with more and more nodes, until twice as many change nothing. */
final class Quadrature {
    private static final double TOLERANCE = 5e-4;

    private Quadrature() {}

    static Ascent settled(FitProblem problem, double @Nullable [] hint) {
        int most = problem.regression().spreads().orElseThrow().count() == 1 ? 72 : 40;
        FitProblem tried = problem;
        for (Ascent found = Search.best(tried, hint); ; ) {
            double[] coefficients = found.problem().coordinates().coefficients(found.climb().at);
            FitProblem finer = tried.withNodes(2 * tried.nodes());
            double change =
                    Double.isFinite(found.value()) ? Math.abs(finer.logLikelihood(coefficients) - found.value()) : 0;
            // Too few nodes can stall a climb, but do not make it run away.
            boolean runsAway = !found.isPeak() && Linear.largest(found.climb().drift) > 2 && tried.nodes() >= most / 4;
            boolean mayBeStalled = !found.isPeak()
                    && Double.isFinite(found.value())
                    && Linear.largest(found.climb().drift) <= 2
                    && tried.nodes() < most;
            if ((change < TOLERANCE && !mayBeStalled) || runsAway) {
                return found;
            }
            if (tried.nodes() >= most) {
                throw Notice.of(
                                "not-converged",
                                "The average over the random effects does not settle: twice the nodes change the log-likelihood by "
                                        + Digits.of(change, 2) + ".")
                        .about("random.affects")
                        .mend(
                                "That happens when groups differ by far more than their units do, and hold few failures. Use one effect, or compare the groups as a category.")
                        .undetermined();
            }
            tried = finer;
            found = Search.best(tried, found.isPeak() || Linear.largest(found.climb().drift) < 2 ? coefficients : null);
        }
    }
}

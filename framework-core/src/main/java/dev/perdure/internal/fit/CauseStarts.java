package dev.perdure.internal.fit;

import dev.perdure.internal.data.Rows;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.regression.Regression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Starts for any model with causes, where some failures have none. Those failures can then be shared out in several
 * ways, each with a maximum of its own, and starts that treat all causes alike find only one of them.
 */
final class CauseStarts {
    /** Each has up to five climbs. */
    private static final int MOST_CAUSES = 8;

    /** A factor on a spread that turns random failures into clear wear-out, or the other way. */
    private static final double APART = 3;

    private CauseStarts() {}

    /** Each cause in turn as the one of wear-out, of early failures, and of a late or an early cluster. */
    static List<double[]> of(DesignMatrix design, StartingGuess guess) {
        Regression regression = design.regression();
        Rows rows = design.rows();
        if (regression.causes().size() < 2
                || IntStream.range(0, rows.size()).noneMatch(row -> rows.isFailure(row) && rows.cause(row) < 0)) {
            return List.of();
        }
        List<double[]> starts = new ArrayList<>();
        List<String> causes = regression.causes();
        for (String cause : causes.subList(0, Math.min(causes.size(), MOST_CAUSES))) {
            // Of two causes, the other one's turn gives the opposite.
            for (double factor : causes.size() == 2 ? new double[] {APART} : new double[] {APART, 1 / APART}) {
                starts.add(mixed(regression, cause, scaled(guess, 1, 1 / factor), scaled(guess, 1, factor)));
                starts.add(mixed(regression, cause, scaled(guess, Math.exp(factor * guess.spread()), 1), guess));
            }
            starts.add(mixed(regression, cause, scaled(guess, 1, 1 / (APART * APART)), guess));
        }
        return starts;
    }

    private static StartingGuess scaled(StartingGuess guess, double life, double spread) {
        return StartingGuess.of(guess.life() * life, guess.spread() * spread, guess.share());
    }

    private static double[] mixed(Regression regression, String cause, StartingGuess own, StartingGuess others) {
        double[] start = regression.model().start(others).clone();
        double[] ofCause = regression.model().start(own);
        List<String> names = regression.parameterNames();
        for (int p = 0; p < Math.min(start.length, names.size()); p++) {
            start[p] = names.get(p).endsWith("[" + cause + "]") ? ofCause[p] : start[p];
        }
        return start;
    }
}

package dev.perdure.internal.fit;

import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import dev.perdure.internal.regression.DesignMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Starting guesses from the times of failures or of repairs. */
public final class EventTimeGuesses {
    /** Of a large data set, about this many rows are enough for a guess. */
    private static final int ENOUGH = 20_000;

    /** The standard deviation of the logarithm of a Weibull life, in units of the inverse shape: π/√6. */
    private static final double WEIBULL_SD = 1.28;

    /** A smaller spread is that of times that are all the same. */
    private static final double NO_SPREAD = 1e-9;

    /** Keeps the logit of a share finite. */
    private static final double LEAST_SHARE = 1e-12;

    private final Rows rows;
    private double failures;
    private double mean;
    private double squares;
    private double first = Double.POSITIVE_INFINITY;
    private double last = Double.MIN_NORMAL;
    private double firstFailure = Double.POSITIVE_INFINITY;

    private EventTimeGuesses(Rows rows) {
        this.rows = rows;
        int stride = rows.counts().failures() > ENOUGH ? 1 + rows.size() / ENOUGH : 1;
        for (int row = 0; row < rows.size(); row++) {
            double time = middle(row);
            first = time < first ? time : first;
            last = time > last ? time : last;
            if (time < firstFailure && rows.isFailure(row)) {
                firstFailure = Math.min(firstFailure, rows.time(row));
            }
            if (row % stride == 0 && rows.isFailure(row) && time > 0) {
                double count = (double) rows.count(row);
                double gap = Math.log(time) - mean;
                failures += count;
                mean += gap * count / failures;
                squares += count * gap * (Math.log(time) - mean);
            }
        }
    }

    /** The likeliest first. The test says which rows' times are time at risk, and the function since when. */
    public static List<StartingGuess> of(DesignMatrix design, IntPredicate isExposure, IntToDoubleFunction since) {
        return new EventTimeGuesses(design.rows())
                .guesses(design.regression().model().plainTime(), isExposure, since);
    }

    private double middle(int row) {
        return switch (rows.kind(row)) {
            case LEFT, INTERVAL -> (rows.start(row) + rows.time(row)) / 2;
            default -> rows.time(row);
        };
    }

    private List<StartingGuess> guesses(boolean plainTime, IntPredicate isExposure, IntToDoubleFunction since) {
        double share = Linear.clamp(
                (double) rows.counts().failures() / (double) rows.counts().units(), LEAST_SHARE, StartingGuess.MOST);
        StartingGuess wide = StartingGuess.of(last, first < last ? (last - first) / last : 1, StartingGuess.MOST);
        if (failures == 0) {
            return List.of(wide);
        }
        // A few close failures say little about the spread, unless everything else is close to them.
        double floor = Math.min(1, Math.log(last) - mean) / (3 + failures);
        double spread = Math.max(Math.sqrt(squares / failures) / WEIBULL_SD, floor);
        spread = spread > NO_SPREAD ? spread : 1;
        List<StartingGuess> guesses = new ArrayList<>();
        for (double each : new double[] {spread, Math.max(1, 3 * spread)}) {
            guesses.add(StartingGuess.of(weibullScale(each, isExposure, since), each, StartingGuess.MOST));
        }
        guesses.add(StartingGuess.of(Math.exp(mean + spread / 2), spread, share));
        guesses.add(StartingGuess.of(Math.exp(mean + spread), spread, Math.sqrt(share)));
        guesses.add(plainTime ? 0 : guesses.size(), wide);
        return guesses.stream()
                .map(guess -> guess.after(firstFailure, rows.counts().failures()))
                .toList();
    }

    /** The scale at which the expected failures match the seen ones, so that no row starts far out in a tail. */
    private double weibullScale(double spread, IntPredicate isExposure, IntToDoubleFunction since) {
        int stride = 1 + rows.size() / ENOUGH;
        double exposure = 0;
        for (int row = 0; row < rows.size(); row += stride) {
            if (isExposure.test(row)) {
                exposure += stride
                        * (double) rows.count(row)
                        * (Math.pow(middle(row) / last, 1 / spread)
                                - Math.pow(since.applyAsDouble(row) / last, 1 / spread));
            }
        }
        return Linear.clamp(
                last * Math.pow(Math.max(exposure, 1) / (double) rows.counts().failures(), spread),
                Tolerances.TINY,
                Tolerances.HUGE);
    }
}

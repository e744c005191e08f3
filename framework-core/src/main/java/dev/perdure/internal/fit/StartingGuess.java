package dev.perdure.internal.fit;

import dev.perdure.api.Guess;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.List;

/** The guesses that a fit starts from. */
public record StartingGuess(
        double life,
        double spread,
        double share,
        double drift,
        double variance,
        double firstFailure,
        long failures,
        double level)
        implements Guess {
    /** Of a large data set, about this many rows are enough for a guess. */
    private static final int ENOUGH = 20_000;

    /** Where there is no first failure to go by. */
    StartingGuess(double life, double spread, double share, double drift, double variance) {
        this(life, spread, share, drift, variance, life * Math.exp(-3 * spread), 1000, 0);
    }

    /** The same guess in another unit of time. */
    StartingGuess times(double factor) {
        return new StartingGuess(
                life * factor, spread, share, drift / factor, variance, firstFailure * factor, failures, level);
    }

    /** The same guess for readings that start there. */
    public StartingGuess from(double start) {
        return new StartingGuess(life, spread, share, drift, variance, firstFailure, failures, start);
    }

    private StartingGuess after(double first, long count) {
        return new StartingGuess(life, spread, share, drift, variance, first, count, level);
    }

    /** A guess for any model: as degradation, it reaches a threshold of 1 at about that life. */
    public static StartingGuess of(double life, double spread, double share) {
        return new StartingGuess(life, spread, share, 1 / life, spread * spread / life);
    }

    /** The likeliest first. */
    static List<StartingGuess> from(Rows rows, boolean plainTime) {
        return rows.isDegradation() ? fromWear(rows) : fromLives(rows, plainTime);
    }

    private static double middle(Rows rows, int row) {
        return switch (rows.kind(row)) {
            case LEFT, INTERVAL -> (rows.start(row) + rows.time(row)) / 2;
            default -> rows.time(row);
        };
    }

    private static List<StartingGuess> fromLives(Rows rows, boolean plainTime) {
        int stride = rows.counts().failures() > ENOUGH ? 1 + rows.size() / ENOUGH : 1;
        double failures = 0;
        double mean = 0;
        double squares = 0;
        double first = Double.POSITIVE_INFINITY;
        double last = Double.MIN_NORMAL;
        double firstFailure = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rows.size(); row++) {
            double time = middle(rows, row);
            first = time < first ? time : first;
            last = time > last ? time : last;
            firstFailure =
                    time < firstFailure && rows.isFailure(row) ? Math.min(firstFailure, rows.time(row)) : firstFailure;
            if (row % stride == 0 && rows.isFailure(row) && time > 0) {
                double count = (double) rows.count(row);
                double gap = Math.log(time) - mean;
                failures += count;
                mean += gap * count / failures;
                squares += count * gap * (Math.log(time) - mean);
            }
        }
        double share = Linear.clamp(
                (double) rows.counts().failures() / (double) rows.counts().units(), 1e-12, 0.9);
        StartingGuess wide = of(last, first < last ? (last - first) / last : 1, 0.9);
        if (failures == 0) {
            return List.of(wide);
        }
        // A few close failures say little about the spread, unless everything else is close to them.
        double floor = Math.min(1, Math.log(last) - mean) / (3 + failures);
        double spread = Math.max(Math.sqrt(squares / failures) / 1.28, floor);
        spread = spread > 1e-9 ? spread : 1;
        List<StartingGuess> guesses = new ArrayList<>();
        for (double each : new double[] {spread, Math.max(1, 3 * spread)}) {
            guesses.add(of(weibullScale(rows, each, last), each, 0.9));
        }
        guesses.add(of(Math.exp(mean + spread / 2), spread, share));
        guesses.add(of(Math.exp(mean + spread), spread, Math.sqrt(share)));
        guesses.add(plainTime ? 0 : guesses.size(), wide);
        double earliest = firstFailure;
        return guesses.stream()
                .map(guess -> guess.after(earliest, rows.counts().failures()))
                .toList();
    }

    /** The scale at which the expected failures match the seen ones, so that no row starts far out in a tail. */
    private static double weibullScale(Rows rows, double spread, double last) {
        int stride = 1 + rows.size() / ENOUGH;
        double exposure = 0;
        for (int row = 0; row < rows.size(); row += stride) {
            if (!rows.isRepairs() || !rows.isFailure(row)) {
                exposure += stride * (double) rows.count(row) * Math.pow(middle(rows, row) / last, 1 / spread);
            }
        }
        return Linear.clamp(
                last * Math.pow(Math.max(exposure, 1) / (double) rows.counts().failures(), spread), 1e-300, 1e300);
    }

    private static List<StartingGuess> fromWear(Rows rows) {
        double time = 0;
        double change = 0;
        double size = 0;
        for (int row = 0; row < rows.size(); row++) {
            time += rows.time(row) - rows.start(row);
            change += rows.change(row);
            size += Math.abs(rows.change(row));
        }
        double drift = Math.max(Math.max(change, size / 100), Double.MIN_NORMAL) / time;
        double squares = 0;
        for (int row = 0; row < rows.size(); row++) {
            double gap = rows.change(row) - drift * (rows.time(row) - rows.start(row));
            squares += gap * gap;
        }
        double span = time / rows.size();
        double variance = Math.max(squares / time, 1e-8 * drift * drift * span);
        return List.of(
                new StartingGuess(time, 1, 0.9, drift, variance),
                new StartingGuess(time, 1, 0.9, drift, 10 * variance + drift * drift * span));
    }
}

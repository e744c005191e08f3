package dev.perdure.internal.fit;

import dev.perdure.api.Covariate;
import dev.perdure.api.Guess;
import dev.perdure.api.Trend;
import java.util.HashMap;
import java.util.Map;

/** A rough summary of data, from which a model makes its starting values. */
public record StartingGuess(
        double life,
        double spread,
        double share,
        double drift,
        double variance,
        double firstFailure,
        long failures,
        double level,
        Map<String, Trend> trends)
        implements Guess {
    /** A share that can fail: most, and yet far enough from 1 for a search to move it. */
    public static final double MOST = 0.9;

    /** Where there is no first failure to go by, it is taken to be three spreads early, of many. */
    public StartingGuess(double life, double spread, double share, double drift, double variance) {
        this(life, spread, share, drift, variance, life * Math.exp(-3 * spread), 1000, 0, Map.of());
    }

    /** The same guess in another unit of time. */
    StartingGuess times(double factor) {
        Map<String, Trend> later = new HashMap<>();
        trends.forEach((name, trend) -> later.put(
                name,
                new Trend(
                        trend.low(),
                        trend.high(),
                        factor * trend.lifeAtLow(),
                        factor * trend.lifeAtHigh(),
                        trend.spread())));
        return new StartingGuess(
                life * factor, spread, share, drift / factor, variance, firstFailure * factor, failures, level, later);
    }

    /** With how life goes with each covariate, by its name. */
    StartingGuess along(Map<String, Trend> found) {
        return new StartingGuess(life, spread, share, drift, variance, firstFailure, failures, level, found);
    }

    @Override
    public Trend trend(Covariate covariate) {
        return trends.getOrDefault(covariate.name(), Guess.super.trend(covariate));
    }

    /** The same guess for readings that start there. */
    public StartingGuess from(double start) {
        return new StartingGuess(life, spread, share, drift, variance, firstFailure, failures, start, trends);
    }

    StartingGuess after(double first, long count) {
        return new StartingGuess(life, spread, share, drift, variance, first, count, level, trends);
    }

    /** A guess for any model: as degradation, it reaches a threshold of 1 at about that life. */
    public static StartingGuess of(double life, double spread, double share) {
        return new StartingGuess(life, spread, share, 1 / life, spread * spread / life);
    }
}

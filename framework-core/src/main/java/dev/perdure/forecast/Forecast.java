package dev.perdure.forecast;

import dev.perdure.fit.Estimate;
import dev.perdure.study.Warning;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Claims to come. Every bound is a prediction bound on the count itself, and covers both chance and the uncertainty of
 * the fit.
 *
 * @param periods in order; the last one's cumulative claims are the total
 * @param unitsAtRisk the survivors that are still under warranty
 * @param warnings what the reader should know
 */
public record Forecast(List<Period> periods, double unitsAtRisk, List<Warning> warnings) {
    /** Keeps its own copies. */
    public Forecast {
        periods = List.copyOf(periods);
        warnings = List.copyOf(warnings);
    }

    /**
     * One period.
     *
     * @param period its number, from 1
     * @param claims by all causes
     * @param cost of those; empty without a cost for each claim
     * @param causes by each cause, for a model that tells them apart
     */
    public record Period(int period, Amount claims, Optional<Amount> cost, Map<String, Amount> causes) {
        /** Keeps its own copy. */
        public Period {
            causes = Collections.unmodifiableMap(new LinkedHashMap<>(causes));
        }
    }

    /**
     * An expected amount with its bounds.
     *
     * @param expected in the period
     * @param cumulative up to its end
     */
    public record Amount(Estimate expected, Estimate cumulative) {}
}

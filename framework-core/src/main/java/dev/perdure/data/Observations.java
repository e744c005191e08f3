package dev.perdure.data;

import dev.perdure.api.Sample;
import java.util.List;

/** Immutable data, ready to fit. Made by {@link Lifetimes} or {@link Readings} alone. */
public interface Observations extends Sample {
    /** How many units there are of each kind. */
    Counts counts();

    /** The causes of failure that occur, sorted. */
    List<String> causes();

    /**
     * The units in a data set.
     *
     * @param units all of them
     * @param exact those that failed at a known time
     * @param rightCensored those still working
     * @param leftCensored those that failed before a time
     * @param intervalCensored those that failed between two times
     * @param increments for degradation, the changes between readings
     */
    record Counts(
            long units, long exact, long rightCensored, long leftCensored, long intervalCensored, long increments) {
        /** The units that failed. */
        public long failures() {
            return exact + leftCensored + intervalCensored;
        }
    }
}

package dev.perdure.study;

/**
 * How wear is read. A fit takes it from its data; a plan must state it.
 *
 * @param falling whether wear makes the readings fall
 * @param destructive whether each unit is read once, so that a path's noise is the spread between units
 * @param initial where units start, on average
 */
public record Gauge(boolean falling, boolean destructive, double initial) {
    /** Readings that rise from 0, and are repeated. */
    public static final Gauge USUAL = new Gauge(false, false, 0);
}

package dev.perdure.internal.data;

/** What the time of a survivor's row means for its system. */
public enum Watch {
    /** Its age today. */
    RUNS_ON,
    /** It has left service. */
    RETIRED,
    /** It has a later row, and counts as a unit there. */
    PAUSED,
    /** Only in a log as it was written: watching begins. */
    STARTS;

    private static final Watch[] ALL = values();

    static Watch of(double code) {
        return ALL[(int) code];
    }

    /** As {@link Rows.Field#WATCH} holds it. */
    @SuppressWarnings("EnumOrdinal") // Columns hold numbers.
    public double code() {
        return ordinal();
    }
}

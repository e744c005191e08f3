package dev.perdure.internal.shared.text;

/** The largest values of the engine's settings. Each keeps a slip of the hand from running for hours. */
public final class Ceilings {
    public static final long UNITS = 1_000_000_000_000L;
    public static final int INSPECTIONS = 10_000;
    public static final int LEVELS = 30;
    public static final int RUNS = 1_000_000;
    public static final int RESAMPLES = 1_000_000;
    public static final int PERIODS = 1000;

    /** Of all rows together. Counts are held as doubles, which are exact well past this. */
    public static final double COUNTED_UNITS = 1e15;

    private Ceilings() {}
}

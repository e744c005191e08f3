package dev.perdure.api;

/**
 * Rows of data, each standing for one or more like units. Implemented by the host alone.
 *
 * @since 1.0
 */
public interface Sample {
    /** What is known of a row's units. */
    enum Kind {
        /** Failed at the time. */
        EXACT,
        /** Still working at the time. */
        RIGHT,
        /** Failed before the time. */
        LEFT,
        /** Failed between the start and the time. */
        INTERVAL,
        /** Changed by some amount between the start and the time. */
        INCREMENT
    }

    /** The number of rows. */
    int size();

    /** What is known of a row's units. */
    Kind kind(int row);

    /** The time of failure or censoring, or the end of an interval. */
    double time(int row);

    /** The start of an interval or increment; 0 for other rows. */
    double start(int row);

    /** The number of units. */
    long count(int row);

    /** The cause of failure, numbered as the model's causes; −1 if there is none or it is unknown. */
    int cause(int row);

    /** The time that a unit had to outlive to be seen; 0 if none. */
    double entry(int row);

    /** The time by which a unit had to fail to be seen; infinite if none. */
    double limit(int row);

    /** The calendar age, where time is usage; NaN if not recorded. */
    double age(int row);

    /** Where the row came from, for an error message, such as "claims.csv, line 12". */
    String origin(int row);

    /**
     * The same as data, for a {@link Notice}.
     *
     * @since 1.1
     */
    default Location place(int row) {
        return new Location("", row + 1);
    }
}

package dev.perdure.api;

/** Turns a stress into a regression term. */
@FunctionalInterface
public interface StressRelation {
    /** What kind of value a stress is. */
    enum Domain {
        /** A number, passed as it is. */
        NUMBER,
        /** A temperature, passed in kelvin whatever the user's unit. */
        TEMPERATURE,
        /** A name. The engine makes an indicator for each level but the first, and never calls the relation. */
        CATEGORY
    }

    /** The term, monotonic in the stress; NaN or infinite where the stress is impossible. */
    double term(double stress);

    /** The logarithm of a known factor on life, such as Eyring's 1 / kelvin. */
    default double logLifeFactor(double stress) {
        return 0;
    }

    /** What kind of value the stress is. */
    default Domain domain() {
        return Domain.NUMBER;
    }

    /** The stresses that it takes, to follow "needs" in an error. */
    default String requirement() {
        return "a number at which its term is finite";
    }

    /** What engineers call its coefficient on the logarithm of life; empty if it has no name. */
    default String coefficientName() {
        return "";
    }
}

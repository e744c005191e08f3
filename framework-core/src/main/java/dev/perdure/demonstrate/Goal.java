package dev.perdure.demonstrate;

/**
 * What a demonstration test is to show. A value that is not given is NaN.
 *
 * @param reliability the share that survives the time, or one trial of a pass-or-fail test
 * @param time the time at use that the reliability is for
 * @param meanLife a mean life at use, in place of those two
 * @param confidence how sure a pass must make us
 * @param expected what a good product truly has: a mean life if the goal is one, and otherwise a reliability
 * @param age the goal is for the life left to a unit that has survived to this age at use; the tested units are new
 */
public record Goal(double reliability, double time, double meanLife, double confidence, double expected, double age) {

    /** For a new unit. */
    public Goal(double reliability, double time, double meanLife, double confidence, double expected) {
        this(reliability, time, meanLife, confidence, expected, 0);
    }
    /** A reliability at a time. */
    public static Goal ofReliability(double reliability, double time, double confidence) {
        return new Goal(reliability, time, Double.NaN, confidence, Double.NaN);
    }

    /** A mean life. */
    public static Goal ofMeanLife(double meanLife, double confidence) {
        return new Goal(Double.NaN, Double.NaN, meanLife, confidence, Double.NaN);
    }

    /** The same, with what a good product truly has. */
    public Goal expecting(double truth) {
        return new Goal(reliability, time, meanLife, confidence, truth, age);
    }

    /** The same, for a unit that has survived to this age. */
    public Goal withAge(double survived) {
        return new Goal(reliability, time, meanLife, confidence, expected, survived);
    }
}

package dev.perdure.internal.check;

/**
 * One clause of the contract.
 *
 * @param name what must hold
 * @param body throws {@link AssertionError} if it does not
 * @param applies false where the model has nothing that it could be about
 */
public record Check(String name, Runnable body, boolean applies) {
    /** How closely a right model agrees with a difference quotient, an integral or a limit, and a sum; each a hundred times that route's own error. */
    static final double BY_DIFFERENCE = 1e-5;

    static final double BY_INTEGRAL = 1e-6;
    static final double BY_SUM = 1e-10;

    Check(String name, Runnable body) {
        this(name, body, true);
    }

    Check onlyIf(boolean has) {
        return new Check(name, body, has);
    }

    static void close(double actual, double expected, double tolerance, String what) {
        if (actual != expected && !(Math.abs(actual - expected) <= tolerance)) {
            throw new AssertionError(what + " is " + actual + ", and should be " + expected);
        }
    }
}

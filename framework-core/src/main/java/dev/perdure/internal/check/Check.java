package dev.perdure.internal.check;

/**
 * One clause of the contract.
 *
 * @param name what must hold
 * @param body throws {@link AssertionError} if it does not
 * @param applies false where the model has nothing that it could be about
 */
public record Check(String name, Runnable body, boolean applies) {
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

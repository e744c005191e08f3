package dev.perdure.internal.check;

/**
 * One clause of the contract.
 *
 * @param name what must hold
 * @param body throws {@link AssertionError} if it does not
 */
public record Check(String name, Runnable body) {
    static void close(double actual, double expected, double tolerance, String what) {
        if (actual != expected && !(Math.abs(actual - expected) <= tolerance)) {
            throw new AssertionError(what + " is " + actual + ", and should be " + expected);
        }
    }
}

package dev.perdure.internal.fit;

import dev.perdure.internal.data.Rows;
import dev.perdure.internal.law.Law;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/** Draws data sets like the one that was fitted: the same units at the same conditions, watched in the same way. Thread-safe. */
@FunctionalInterface
public interface Redrawing {
    /** With the law of each of the fitted data's rows. */
    Rows draw(IntFunction<Law> laws, RandomGenerator random);

    /** Whether some units survived, and not because the test was stopped at a failure. */
    default boolean stopsByTheClock() {
        return false;
    }
}

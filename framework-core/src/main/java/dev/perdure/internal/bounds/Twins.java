package dev.perdure.internal.bounds;

import dev.perdure.internal.search.Objective;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/** Objectives like the fitted one, from data that is drawn from the fit. Thread-safe. */
@FunctionalInterface
public interface Twins {
    Objective draw(RandomGenerator random);

    /** Whether many draws share one small root, which cuts that tail short. No bound is then nearer than a plain one. */
    default boolean cutsATail() {
        return false;
    }

    /** Where the fit is too rough to draw from: the degrees of freedom of the Student quantile that no bound is nearer than. */
    default OptionalLong roughDegrees() {
        return OptionalLong.empty();
    }
}

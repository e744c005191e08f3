package dev.perdure.internal.search;

import org.jspecify.annotations.Nullable;

/** A way to find an objective's highest point, from coefficients that are thought to be near it or else from its own starts. */
@FunctionalInterface
public interface Search {
    /** The highest end that it reaches, at a maximum or on the way to none. */
    Ascent best(Objective objective, double @Nullable [] hint);

    /** The same, with any integrals made fine enough for a final answer. */
    default Ascent settled(Objective objective, double @Nullable [] hint) {
        return best(objective, hint);
    }
}

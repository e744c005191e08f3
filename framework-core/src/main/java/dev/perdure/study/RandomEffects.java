package dev.perdure.study;

import java.util.List;

/**
 * A normal effect for each group of units, on the link scale of one or two parameters.
 *
 * @param by what the groups are called, such as "lot"; empty where each unit of degradation data is one
 * @param affects the parameters; none for the one that stress accelerates
 */
public record RandomEffects(String by, List<String> affects) {
    /** Keeps its own copy. */
    public RandomEffects {
        affects = List.copyOf(affects);
    }
}

package dev.perdure.study;

import java.util.List;

/**
 * A normal effect for each group of units, on the link scale of one or two parameters.
 *
 * @param by what the groups are called, such as "lot"; empty where each unit of degradation data is one
 * @param affects the parameters; none for the one that stress accelerates
 * @param within what the groups inside those are called, outermost first, such as "wafer"; each level has effects of its own
 */
public record RandomEffects(String by, List<String> affects, List<String> within) {
    /** Keeps its own copies. */
    public RandomEffects {
        affects = List.copyOf(affects);
        within = List.copyOf(within);
    }

    /** With one level of groups. */
    public RandomEffects(String by, List<String> affects) {
        this(by, affects, List.of());
    }
}

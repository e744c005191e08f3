package dev.perdure.versus;

import java.util.Optional;

/**
 * What to hold against what.
 *
 * @param by the category whose levels are the groups. It is no stress of the model
 * @param reference the group that each other is held against; empty for the first that can be fitted
 */
public record Rivals(String by, Optional<String> reference) {}

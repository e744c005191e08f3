package dev.perdure.api;

/**
 * A simpler law that a model contains. A fit tests against it, if it is installed.
 *
 * @param model its name in studies, perhaps as {@code plugin:name}
 * @param regular whether it lies inside the model's ranges with every parameter still meaning something, so that the
 *     likelihood ratio has its usual χ² law. If not, as for one part of a mixture, the test is approximate.
 * @since 1.1
 */
public record SpecialCase(String model, boolean regular) {}

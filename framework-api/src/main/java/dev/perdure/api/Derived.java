package dev.perdure.api;

import java.util.function.ToDoubleFunction;

/**
 * A function of a model's parameters that users want to see.
 *
 * @param name its name in results
 * @param link the scale on which its Wald bounds are symmetric
 * @param value its natural-scale value
 * @since 1.0
 */
public record Derived(String name, Link link, ToDoubleFunction<Point> value) {}

package dev.perdure.api;

import java.util.Map;

/**
 * The checked values of an extension's options, defaults included. Implemented by the host alone.
 *
 * @since 1.0
 */
public interface Options {
    /** Whether the option has a value. */
    boolean has(String name);

    /**
     * A number.
     *
     * @throws InputException if there is none; it asks the user for it
     */
    double number(String name);

    /**
     * A text or choice.
     *
     * @throws InputException if there is none; it asks the user for it
     */
    String text(String name);

    /** The numbers given under an option's keys; empty if none were. */
    Map<String, Double> numbers(String name);

    /**
     * The models given under an option's keys, each built with its own options; empty if none were.
     *
     * @throws InputException for one that is not installed
     * @since 1.2
     */
    default Map<String, LifeModel> models(String name) {
        return Map.of();
    }
}

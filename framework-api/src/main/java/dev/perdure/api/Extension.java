package dev.perdure.api;

import java.util.List;
import java.util.function.Function;

/**
 * Something that users choose by name, with the options that it takes. Help and validation come from this.
 *
 * @param <T> the extension point
 * @since 1.0
 */
public final class Extension<T> {
    private final String name;
    private final String summary;
    private final List<Option> options;
    private final Function<Options, ? extends T> factory;
    private final boolean yields;
    private boolean onRequest;

    private Extension(
            String name, String summary, List<Option> options, Function<Options, ? extends T> factory, boolean yields) {
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("An extension's name is lower-case letters, digits and dashes: " + name);
        }
        this.name = name;
        this.summary = summary;
        this.options = List.copyOf(options);
        this.factory = factory;
        this.yields = yields;
    }

    /**
     * An extension without options.
     *
     * @throws IllegalArgumentException unless the name is lower-case letters, digits and dashes
     */
    public static <T> Extension<T> of(String name, String summary, T instance) {
        return new Extension<>(name, summary, List.of(), options -> instance, false);
    }

    /**
     * An extension built from its options. The factory throws {@link InputException} at values it cannot take.
     *
     * @throws IllegalArgumentException unless the name is lower-case letters, digits and dashes
     */
    public static <T> Extension<T> of(
            String name, String summary, List<Option> options, Function<Options, ? extends T> factory) {
        return new Extension<>(name, summary, options, factory, false);
    }

    /**
     * The same extension, giving way where another plugin brings one of its name; {@code plugin:name} still picks it.
     * Mark what you add to a plugin that is already in use, so that no study that names the other one breaks.
     *
     * @since 1.1
     */
    public Extension<T> yielding() {
        return copy(true, onRequest);
    }

    /**
     * The same extension, left out where all that suit are tried by default. Mark a model that needs much data.
     *
     * @since 1.1
     */
    public Extension<T> onRequest() {
        return copy(yields, true);
    }

    private Extension<T> copy(boolean yielding, boolean requested) {
        Extension<T> copy = new Extension<>(name, summary, options, factory, yielding);
        copy.onRequest = requested;
        return copy;
    }

    /**
     * Whether it is {@link #onRequest()}.
     *
     * @since 1.1
     */
    public boolean isOnRequest() {
        return onRequest;
    }

    /**
     * Whether it is {@link #yielding()}.
     *
     * @since 1.1
     */
    public boolean yields() {
        return yields;
    }

    /** The name used in studies. */
    public String name() {
        return name;
    }

    /** One line for the help. */
    public String summary() {
        return summary;
    }

    /** The options that it takes. */
    public List<Option> options() {
        return options;
    }

    /**
     * Builds the extension from values that the host has checked against {@link #options()}.
     *
     * @throws InputException at values that the extension cannot take
     */
    public T create(Options values) {
        return factory.apply(values);
    }
}

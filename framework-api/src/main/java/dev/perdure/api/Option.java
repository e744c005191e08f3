package dev.perdure.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of one option of an {@link Extension}.
 *
 * @since 1.0
 */
public final class Option {
    /** What a value looks like. */
    public enum Type {
        /** A number. */
        NUMBER,
        /** Any text. */
        TEXT,
        /** One of {@link Option#words()}. */
        CHOICE,
        /** A map from some of {@link Option#words()} to numbers. */
        NUMBERS,
        /**
         * A map from any names to installed models.
         *
         * @since 1.2
         */
        MODELS
    }

    private final String name;
    private final Type type;
    private final @Nullable Object fallback;
    private final List<String> words;
    private final String meaning;

    private Option(String name, Type type, @Nullable Object fallback, List<String> words, String meaning) {
        this.name = name;
        this.type = type;
        this.fallback = fallback;
        this.words = words;
        this.meaning = meaning;
    }

    /** A number without a default. */
    public static Option number(String name, String meaning) {
        return new Option(name, Type.NUMBER, null, List.of(), meaning);
    }

    /** A number with a default. */
    public static Option number(String name, double fallback, String meaning) {
        return new Option(name, Type.NUMBER, fallback, List.of(), meaning);
    }

    /** Text without a default. */
    public static Option text(String name, String meaning) {
        return new Option(name, Type.TEXT, null, List.of(), meaning);
    }

    /** One of some words; the first is the default. */
    public static Option choice(String name, List<String> words, String meaning) {
        return new Option(name, Type.CHOICE, words.get(0), List.copyOf(words), meaning);
    }

    /** Numbers under some of the given keys; none by default. */
    public static Option numbers(String name, List<String> keys, String meaning) {
        return new Option(name, Type.NUMBERS, null, List.copyOf(keys), meaning);
    }

    /**
     * Installed models under names of the user's choice; none by default.
     *
     * @since 1.2
     */
    public static Option models(String name, String meaning) {
        return new Option(name, Type.MODELS, null, List.of(), meaning);
    }

    /** The key in a study. */
    public String name() {
        return name;
    }

    /** What a value looks like. */
    public Type type() {
        return type;
    }

    /** The value when the user gives none. */
    public Optional<Object> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** The choices of a {@link Type#CHOICE}, or the keys of {@link Type#NUMBERS}. */
    public List<String> words() {
        return words;
    }

    /** One line for the help. */
    public String meaning() {
        return meaning;
    }
}

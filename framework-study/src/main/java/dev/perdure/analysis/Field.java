package dev.perdure.analysis;

import java.util.List;

/**
 * How a form takes a nested value. Fields nest as the value does, so a form needs no knowledge of any one key.
 *
 * @param kind what is entered
 * @param name its key inside a group; empty elsewhere, and for entries that lie in the group itself
 * @param title what a form calls it
 * @param parts the fields inside it
 */
public record Field(Kind kind, String name, String title, List<Field> parts) {
    /** What is entered. */
    public enum Kind {
        /** One number, or a category's level. */
        VALUE,
        /** Several of those. */
        VALUES,
        /** One number, or a pair of ends; for a category, its levels. */
        RANGE,
        /** On or off. */
        SWITCH,
        /** Its parts, each under its name. A value that has no keys stands for the first part. */
        GROUP,
        /** A list, each item of which is its one part. */
        ROWS,
        /** Its one part for each stress. */
        STRESSES,
        /** Its one part for each of the model's parameters. */
        PARAMETERS,
        /** Its one part for any parameters or coefficients that the user names. */
        COEFFICIENTS,
        /** Its one part under names that the user makes up. */
        NAMES
    }

    /** Keeps its own copy. */
    public Field {
        parts = List.copyOf(parts);
    }

    /** One without a name or a title. */
    public static Field of(Kind kind, Field... parts) {
        return new Field(kind, "", "", List.of(parts));
    }

    /** A value for each name of a kind. */
    public static Field each(Kind names, Kind value) {
        return of(names, of(value));
    }

    /** As a part of a group. */
    public Field named(String key, String words) {
        return new Field(kind, key, words, parts);
    }
}

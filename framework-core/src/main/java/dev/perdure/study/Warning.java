package dev.perdure.study;

import dev.perdure.api.Notice;

/**
 * Something that a reader of a result should know.
 *
 * @param code a stable name for programs, such as {@code few-failures}
 * @param message what it means and what to do, in plain words
 * @param notice the same as data, with its place and the key that mends it
 */
public record Warning(String code, String message, Notice notice) {
    /** One without a place or a key. */
    public Warning(String code, String message) {
        this(code, message, Notice.of(code, message));
    }

    /** The warning that a notice makes. */
    public static Warning of(Notice notice) {
        return new Warning(notice.code(), notice.toString(), notice);
    }
}

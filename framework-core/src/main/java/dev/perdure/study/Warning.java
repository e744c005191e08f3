package dev.perdure.study;

/**
 * Something that a reader of a result should know.
 *
 * @param code a stable name for programs, such as {@code few-failures}
 * @param message what it means and what to do, in plain words
 */
public record Warning(String code, String message) {}

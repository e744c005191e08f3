package dev.perdure.analysis.internal.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What helps to tell a header from a title and from data.
 *
 * @param named the columns that the user named
 * @param codes other text that the user expects in the file
 * @param headerWords the keys of headers that are often seen
 * @param valueWords the keys of words that are often seen in data
 * @param isHeader settles it, for a layout that knows its header when it sees it
 */
public record Hints(
        List<String> named,
        List<String> codes,
        Set<String> headerWords,
        Set<String> valueWords,
        Predicate<List<String>> isHeader) {}

package dev.perdure.analysis;

import java.util.List;

/**
 * A result's words and tables, for a front end that lays them out itself.
 *
 * @param title what was done
 * @param answer the one thing that the reader came for; may be empty
 * @param passages the details, in order
 */
public record Outline(String title, String answer, List<Passage> passages) {
    /**
     * A paragraph or a table.
     *
     * @param text a paragraph's words; empty for a table
     * @param header a table's column titles; the first column holds labels, and the rest numbers
     * @param rows its cells
     */
    public record Passage(String text, List<String> header, List<List<String>> rows) {}
}

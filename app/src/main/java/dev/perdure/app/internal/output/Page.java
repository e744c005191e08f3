package dev.perdure.app.internal.output;

import java.util.ArrayList;
import java.util.List;

/** A result in words and tables, ready to be shown as text or in a report. */
public final class Page {
    /** A part of a page. */
    public sealed interface Block permits Text, Grid {}

    /**
     * A paragraph.
     *
     * @param text its words
     */
    public record Text(String text) implements Block {}

    /**
     * A table. Its first column holds labels, and the rest numbers.
     *
     * @param header the column titles
     * @param rows the cells
     * @param brief what a terminal shows of them; none for a table that only a report has
     */
    public record Grid(List<String> header, List<List<String>> rows, List<List<String>> brief) implements Block {}

    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private String answer = "";

    public Page(String title) {
        this.title = title;
    }

    /** The one thing that the reader came for. */
    public Page answer(String text) {
        answer = text;
        return this;
    }

    public Page text(String text) {
        blocks.add(new Text(text));
        return this;
    }

    /** Adds a table, unless it has no rows. */
    public Page table(List<String> header, List<List<String>> rows) {
        return table(header, rows, rows);
    }

    public Page table(List<String> header, List<List<String>> rows, List<List<String>> brief) {
        if (!rows.isEmpty()) {
            blocks.add(new Grid(header, rows, brief));
        }
        return this;
    }

    public String title() {
        return title;
    }

    public String answer() {
        return answer;
    }

    public List<Block> blocks() {
        return blocks;
    }
}

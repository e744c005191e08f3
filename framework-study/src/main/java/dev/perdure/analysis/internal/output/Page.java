package dev.perdure.analysis.internal.output;

import dev.perdure.analysis.Outline;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result in words and tables, ready to be shown as text or in a report. */
public final class Page {
    /** A part of a page. */
    public sealed interface Block permits Paragraph, Tabulation {}

    /**
     * A paragraph.
     *
     * @param pieces text, {@link Setting}s and {@link Notice}s, joined
     */
    public record Paragraph(List<?> pieces) implements Block {
        String text(Function<Setting, String> wording) {
            return pieces.stream().map(piece -> text(piece, wording)).collect(Collectors.joining());
        }

        private static String text(Object piece, Function<Setting, String> wording) {
            if (piece instanceof Setting setting) {
                return wording.apply(setting);
            }
            return piece instanceof Notice notice ? notice.message(wording) : piece.toString();
        }
    }

    /**
     * A table. Its first column holds labels, and the rest numbers.
     *
     * @param header the column titles
     * @param rows the cells
     * @param brief what a terminal shows of them; none for a table that only a report has
     */
    public record Tabulation(List<String> header, List<List<String>> rows, List<List<String>> brief) implements Block {}

    private static final int MOST_ROWS = 300;

    private final String title;
    private final List<Block> blocks = new ArrayList<>();
    private Paragraph answer = new Paragraph(List.of());

    public Page(String title) {
        this.title = title;
    }

    /** Adds to the one thing that the reader came for. */
    public Page answer(Object... pieces) {
        answer = new Paragraph(
                Stream.concat(answer.pieces.stream(), Stream.of(pieces)).toList());
        return this;
    }

    public Page text(Object... pieces) {
        blocks.add(new Paragraph(List.of(pieces)));
        return this;
    }

    /** Adds a table, unless it has no rows. */
    public Page table(List<String> header, List<List<String>> rows) {
        return table(header, rows, rows);
    }

    public Page table(List<String> header, List<List<String>> rows, List<List<String>> brief) {
        if (!rows.isEmpty()) {
            blocks.add(new Tabulation(header, rows, brief));
        }
        return this;
    }

    public String title() {
        return title;
    }

    public String answer(Function<Setting, String> wording) {
        return answer.text(wording);
    }

    public List<Block> blocks() {
        return blocks;
    }

    Outline outline(Function<Setting, String> wording) {
        return new Outline(
                title,
                answer(wording),
                blocks.stream()
                        .map(block -> block instanceof Tabulation table
                                ? new Outline.Passage("", table.header, shortened(table.rows))
                                : new Outline.Passage(((Paragraph) block).text(wording), List.of(), List.of()))
                        .toList());
    }

    private static List<List<String>> shortened(List<List<String>> rows) {
        return rows.size() <= MOST_ROWS
                ? rows
                : Stream.concat(
                                rows.stream().limit(MOST_ROWS),
                                Stream.of(List.of(
                                        "(" + (rows.size() - MOST_ROWS) + " more are in the JSON and its tables)")))
                        .toList();
    }
}

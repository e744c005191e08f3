package dev.perdure.app.internal.output;

import java.util.ArrayList;
import java.util.List;

/** Lays a page out for a terminal. */
public final class PlainText {
    private static final int WIDTH = 100;

    private PlainText() {}

    public static String of(Page page) {
        StringBuilder out = new StringBuilder(wrap(page.title(), ""));
        if (!page.answer().isEmpty()) {
            out.append('\n').append(wrap(page.answer(), ""));
        }
        boolean afterText = false;
        for (Page.Block block : page.blocks()) {
            if (block instanceof Page.Grid grid && grid.brief().isEmpty()) {
                continue;
            }
            out.append(afterText && block instanceof Page.Text ? "" : "\n");
            out.append(block instanceof Page.Text text ? wrap(text.text(), "") : table((Page.Grid) block));
            afterText = block instanceof Page.Text;
        }
        return out.toString();
    }

    /** A file's text must not steer the terminal. */
    public static String harmless(String text) {
        StringBuilder safe = new StringBuilder(text);
        for (int i = 0; i < safe.length(); i++) {
            if (Character.isISOControl(safe.charAt(i)) && safe.charAt(i) != '\n') {
                safe.setCharAt(i, safe.charAt(i) == '\t' ? ' ' : '?');
            }
        }
        return safe.toString();
    }

    /** Breaks at spaces, and ends with a line break. */
    public static String wrap(String text, String indent) {
        StringBuilder out = new StringBuilder();
        int column = 0;
        for (String word : harmless(text).split(" ", -1)) {
            if (column > indent.length() && column + 1 + width(word) > WIDTH) {
                out.append('\n').append(indent);
                column = indent.length();
            } else if (!out.isEmpty()) {
                out.append(' ');
                column++;
            }
            out.append(word);
            column += width(word);
        }
        return out.append('\n').toString();
    }

    /** East Asian characters take two cells. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            width += (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) ? 2 : 1;
        }
        return width;
    }

    private static String table(Page.Grid grid) {
        List<List<String>> rows = new ArrayList<>(List.of(grid.header()));
        rows.addAll(grid.brief());
        int[] widths = new int[grid.header().size()];
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], width(row.get(c)));
            }
        }
        StringBuilder out = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                String gap = " ".repeat(widths[c] - width(row.get(c)));
                line.append("  ").append(c == 0 ? row.get(c) + gap : " " + gap + row.get(c));
            }
            out.append(harmless(line.toString()).replace('\n', ' ').stripTrailing())
                    .append('\n');
        }
        return out.toString();
    }
}

package dev.perdure.analysis;

import dev.perdure.internal.shared.text.Words;
import java.util.Collection;
import java.util.Optional;

/** For front ends that print messages as the summaries are printed. */
public final class Text {
    private static final int WIDTH = 100;

    private Text() {}

    /** The known name that is nearest to a misspelt one, if any is near. */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        return Words.nearest(unknown, known);
    }

    /** Without control characters: a file's text must not steer the terminal. */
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

    /** In a terminal's cells, of which East Asian characters take two. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            width += (c >= 0x2E80 && c <= 0xD7A3) || (c >= 0xFF01 && c <= 0xFF60) ? 2 : 1;
        }
        return width;
    }
}

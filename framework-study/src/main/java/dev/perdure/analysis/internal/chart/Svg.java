package dev.perdure.analysis.internal.chart;

/** Writes SVG elements. All text goes through here, and stays text. */
public final class Svg {
    static final int FONT = 13;

    private final StringBuilder out = new StringBuilder();

    /** Also drops what XML does not allow. */
    public static String escape(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                safe.append("&#").append(c).append(';');
            } else {
                safe.appendCodePoint(
                        (c < ' ' && c != '\n') || (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? ' ' : c);
            }
        });
        return safe.toString();
    }

    /** An upper estimate in pixels, since the reader's fonts are unknown. */
    static double width(String text) {
        return FONT * text.chars().mapToDouble(Svg::ems).sum();
    }

    private static double ems(int c) {
        if (c > 0x2000 || "WMmw%@".indexOf(c) >= 0) {
            return 1;
        }
        if (" .,:;'|iljtfr()[]/".indexOf(c) >= 0) {
            return 0.4;
        }
        if (c >= 'a' && c <= 'z') {
            return 0.62;
        }
        return c <= '9' ? 0.65 : 0.8;
    }

    /** Cut in the middle, because names often differ at their ends. */
    static String shorten(String text, double pixels) {
        String shown = text;
        for (int half = Math.min(text.length() / 2, 100); width(shown) > pixels && half > 0; half--) {
            shown = text.substring(0, half) + "…" + text.substring(text.length() - half + 1);
        }
        return shown;
    }

    static String number(double value) {
        long tenths = Math.round(10 * Math.max(-1e5, Math.min(1e5, value)));
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    static String at(double x, double y) {
        return number(x) + " " + number(y);
    }

    Svg raw(String markup) {
        out.append(markup);
        return this;
    }

    void path(CharSequence data, String style) {
        if (!data.isEmpty()) {
            out.append("<path d=\"").append(data).append("\" ").append(style).append("/>\n");
        }
    }

    void text(double x, double y, String text, String style) {
        out.append("<text x=\"")
                .append(number(x))
                .append("\" y=\"")
                .append(number(y))
                .append("\" ")
                .append(style)
                .append('>')
                .append(escape(text))
                .append("</text>\n");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}

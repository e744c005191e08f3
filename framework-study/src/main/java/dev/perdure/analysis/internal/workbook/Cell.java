package dev.perdure.analysis.internal.workbook;

/**
 * A workbook's cell.
 *
 * @param text what it shows, in one spelling whatever its format: a point for decimals, and ISO dates
 * @param shown the text with any words or signs that its number format puts round it; empty if there are none
 * @param summarises whether it is a formula over the cells above it
 */
public record Cell(Kind kind, String text, String shown, boolean summarises) {
    public static final Cell EMPTY = new Cell(Kind.TEXT, "");

    public Cell(Kind kind, String text) {
        this(kind, text, "", false);
    }

    /** What the workbook says that a cell is. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A number that its format shows in thousands or millions, with no sign of that. Its text is what is shown. */
        SCALED,
        /** A span of time, as hours:minutes:seconds. */
        DURATION,
        /** A formula that was saved without its value. */
        UNCOMPUTED,
        /** A formula that failed. */
        ERROR
    }
}

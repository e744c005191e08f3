package dev.perdure.analysis.internal.workbook;

/**
 * A workbook's cell.
 *
 * @param text what it shows, in one spelling whatever its format: a point for decimals, and ISO dates
 */
public record Cell(Kind kind, String text) {
    public static final Cell EMPTY = new Cell(Kind.TEXT, "");

    /** What the workbook says that a cell is. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A span of time, as hours:minutes:seconds. */
        DURATION,
        /** A formula that failed, or was saved without its value. */
        ERROR
    }
}

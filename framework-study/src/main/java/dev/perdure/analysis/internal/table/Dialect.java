package dev.perdure.analysis.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * What the user said about how a file is written; null where the file must show it.
 *
 * @param encoding a character set's name
 * @param delimiter the character between cells; a space for aligned columns
 * @param decimal the decimal mark
 * @param sheet a workbook's sheet, by name or number
 * @param headerLine the header's line number, or 0 for none
 */
public record Dialect(
        @Nullable String encoding,
        @Nullable Character delimiter,
        @Nullable Character decimal,
        @Nullable String sheet,
        @Nullable Integer headerLine) {
    public static final Dialect UNSAID = new Dialect(null, null, null, null, null);
}

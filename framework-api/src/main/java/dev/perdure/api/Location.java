package dev.perdure.api;

import java.io.Serializable;

/**
 * A place in a user's file.
 *
 * @param file the file's name; empty for data that came from a program
 * @param line from 1; 0 for the whole file
 * @param column the column's header or number; empty for the whole line
 * @since 1.1
 */
public record Location(String file, int line, String column) implements Serializable {
    private static final int LONGEST_COLUMN = 60;

    /** A whole line. */
    public Location(String file, int line) {
        this(file, line, "");
    }

    /** Such as "claims.csv, line 12, column 'hours'". */
    @Override
    public String toString() {
        String shown = column.length() > LONGEST_COLUMN ? column.substring(0, LONGEST_COLUMN - 3) + "..." : column;
        return fileAndLine() + (column.isEmpty() ? "" : ", column '" + shown + "'");
    }

    private String fileAndLine() {
        if (line == 0) {
            return file;
        }
        return file.isEmpty() ? "row " + line : file + ", line " + line;
    }
}

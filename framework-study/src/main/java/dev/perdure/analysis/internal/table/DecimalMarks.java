package dev.perdure.analysis.internal.table;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Settles, column by column, whether 1,234 and 1.234 are about one or about a thousand. */
final class DecimalMarks {
    private static final int ENOUGH_ROWS = 300;

    private final Table table;
    private final char delimiter;
    private final char[] settled;
    private final List<Warning> warnings;
    // By column: a number that only a point explains, one that only a comma explains, and a whole one below 1,000.
    private final boolean[] point;
    private final boolean[] comma;
    private final boolean[] smallWhole;
    private int rowsSeen;
    private boolean sawAll;

    DecimalMarks(Table table, char delimiter, @Nullable Character stated, List<Warning> warnings) {
        this.table = table;
        this.delimiter = delimiter;
        this.warnings = warnings;
        int width = table.headers().size();
        this.settled = new char[width];
        this.point = new boolean[width];
        this.comma = new boolean[width];
        this.smallWhole = new boolean[width];
        Arrays.fill(settled, stated == null ? '\0' : stated);
    }

    /** NaN unless the cell is a plain number in a text file. */
    double quick(Line line, int column) {
        return line.writtenNumber(column, settled[column]);
    }

    /** NaN if the cell is no number. */
    double read(Line line, int column, boolean whole) {
        if (line.isStoredNumber(column)) {
            return Numbers.parse(line.text(column), '.');
        }
        double quick = line.plainNumber(column, settled[column]);
        if (!Double.isNaN(quick) && (!whole || quick == Math.rint(quick) || settled[column] != 0)) {
            return quick;
        }
        String text = line.text(column);
        if (settled[column] != 0) {
            return Numbers.parse(text, settled[column]);
        }
        double byPoint = Numbers.parse(text, '.');
        double byComma = Numbers.parse(text, ',');
        if (Double.isNaN(byPoint) != Double.isNaN(byComma)) {
            char mark = Double.isNaN(byPoint) ? ',' : '.';
            note(line, column, column);
            survey(column);
            settled[column] = point[column] != comma[column] && point[column] == (mark == '.') ? mark : '\0';
            return mark == '.' ? byPoint : byComma;
        }
        if (Double.isNaN(byPoint) || byPoint == byComma) {
            return byPoint;
        }
        settled[column] = settle(line, column, whole);
        return settled[column] == '.' ? byPoint : byComma;
    }

    private char settle(Line line, int column, boolean whole) {
        survey(column);
        String text = line.text(column);
        if (point[column] != comma[column]) {
            return point[column] ? '.' : ',';
        }
        char implied = point[column] ? '\0' : implied(text, column, whole);
        if (implied != 0) {
            return implied;
        }
        if (!any(comma) && delimiter == ',') {
            warnings.add(Warning.of(Notice.of(
                            "thousands-mark",
                            "'" + text + "' was read as " + Digits.exact(Numbers.parse(text, '.')) + ".")
                    .at(table.place(line, column))
                    .mend("If the comma is a decimal mark, give ", Setting.of("data.decimal", "comma"), ".")));
            return '.';
        }
        throw Notice.of(
                        "ambiguous-number",
                        "'" + text + "' may be " + Digits.exact(Numbers.parse(text, '.')) + " or "
                                + Digits.exact(Numbers.parse(text, ',')) + ", and the file does not show which.")
                .at(table.place(line, column))
                .mend("Give ", Setting.of("data.decimal", "point"), " or ", Setting.of("data.decimal", "comma"), ".")
                .badInput();
    }

    /** What the rest of the file implies for a column that shows no mark of its own; 0 if nothing. */
    private char implied(String text, int column, boolean whole) {
        boolean hasPoint = text.contains(".");
        // Other columns settle it, unless they would make a thousand of what the delimiter suggests is a decimal.
        boolean againstDelimiter = isAgainstDelimiter(hasPoint);
        if (any(point) != any(comma) && !againstDelimiter) {
            return any(point) ? '.' : ',';
        }
        if (whole && !text.endsWith("000")) {
            return hasPoint ? ',' : '.';
        }
        // Commas between cells go with decimal points. Elsewhere a point is doubted only beside short whole numbers.
        boolean pointIsUsual = delimiter == ',' || (delimiter != ';' && !smallWhole[column]);
        return hasPoint && pointIsUsual && (!againstDelimiter || any(point)) ? '.' : '\0';
    }

    private boolean isAgainstDelimiter(boolean hasPoint) {
        return hasPoint ? delimiter == ',' && any(comma) : delimiter == ';' && any(point);
    }

    private static boolean any(boolean[] flags) {
        return IntStream.range(0, flags.length).anyMatch(i -> flags[i]);
    }

    /** Reads on until the column has shown its mark, or the file ends. */
    private void survey(int column) {
        if (sawAll || (rowsSeen >= ENOUGH_ROWS && (point[column] || comma[column]))) {
            return;
        }
        int known = rowsSeen;
        int[] row = {0};
        sawAll = true;
        table.scan(line -> {
            for (int c = 0; c < point.length && row[0] >= known; c++) {
                note(line, c, column);
            }
            rowsSeen = Math.max(rowsSeen, ++row[0]);
            sawAll = rowsSeen < ENOUGH_ROWS
                    || !(point[column] || comma[column] || (delimiter == ',' && any(point) && !any(comma)));
            return sawAll;
        });
    }

    private void note(Line line, int column, int asked) {
        double whole = line.plainNumber(column, '\0');
        smallWhole[column] |= whole > 0 && whole < 1000;
        if (Double.isNaN(whole) && !line.isBlank(column) && !line.isStoredNumber(column)) {
            String text = line.text(column);
            // A remark such as "1,5 mm" says nothing of the other columns, but within its own a time with a unit does.
            String digits =
                    column == asked ? Measure.of(text).map(Measure::digits).orElse(text) : text;
            boolean byPoint = !Double.isNaN(Numbers.parse(digits, '.'));
            boolean byComma = !Double.isNaN(Numbers.parse(digits, ','));
            point[column] |= byPoint && !byComma;
            comma[column] |= byComma && !byPoint;
        }
    }
}

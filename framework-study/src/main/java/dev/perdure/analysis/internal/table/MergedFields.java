package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.internal.workbook.Cell;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A workbook's columns as its reader sees them: a field that is merged across several is one, and a column needs no header. */
final class MergedFields {
    private MergedFields() {}

    /** The columns that only repeat a neighbour, or lie empty under its header. */
    static Set<Integer> shadows(List<String> names, List<Line> rows) {
        Set<Integer> shadows = new HashSet<>();
        List<Line> first = RowForm.firstHalf(rows);
        for (int column = 0; column < names.size(); column++) {
            int c = column;
            boolean sharesName = (c > 0 && names.get(c).equals(names.get(c - 1)))
                    || (c + 1 < names.size() && names.get(c).equals(names.get(c + 1)) && hasOwn(rows, c + 1));
            boolean onlyRepeats = names.get(c).isEmpty() && first.stream().anyMatch(row -> row.isRepeated(c));
            if (((sharesName && !names.get(c).isEmpty()) || onlyRepeats) && !hasOwn(first, c)) {
                shadows.add(c);
            }
        }
        return shadows;
    }

    private static boolean hasOwn(List<Line> rows, int column) {
        return rows.stream().anyMatch(row -> !row.isBlank(column) && !row.isRepeated(column));
    }

    /** Without the shadows' names, and with a blank one for each column to the right of the header. */
    static List<String> names(List<String> written, List<Line> rows, Set<Integer> shadows) {
        int width = rows.stream().mapToInt(Line::size).reduce(written.size(), Math::max);
        return IntStream.range(0, width)
                .mapToObj(c -> c >= written.size() || shadows.contains(c) ? "" : written.get(c))
                .toList();
    }

    /** With nothing in the shadows but cells of their own. */
    static Line without(Line line, Set<Integer> shadows) {
        Line cleared = line;
        for (int column : shadows) {
            cleared = line.isRepeated(column)
                    ? cleared.with(column, "", new Line.Origin(line.number(), Cell.EMPTY, false, false, ""))
                    : cleared;
        }
        return cleared;
    }
}

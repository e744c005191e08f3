package dev.perdure.analysis.internal.table;

import java.util.List;
import java.util.stream.IntStream;

/** How much a workbook's sheet looks like data. */
enum SheetKind {
    /** Fewer than two rows have a number. */
    EMPTY,
    /** Labels with a value beside each, of all sorts. */
    COVER,
    /** Labels with a number beside each: units with names, or settings. */
    LIST,
    TABLE;

    /** Of a sheet that are looked at. */
    static final int LINES = 250;

    /** So many numbers may be units, whatever else stands between them. */
    private static final int LONG_LIST = 5;

    static SheetKind of(List<Line> lines, Hints hints) {
        List<Line> numeric = lines.stream().filter(line -> numbers(line) > 0).toList();
        if (numeric.size() < 2) {
            return EMPTY;
        }
        if (numeric.stream()
                                .filter(line -> !isLabelled(line) || numbers(line) > 2)
                                .count()
                        > 1
                || hasKnownHeader(lines, hints)) {
            return TABLE;
        }
        long plain = numeric.stream()
                .filter(line ->
                        line.cells().stream().anyMatch(cell -> Measure.of(cell).isPresent()))
                .count();
        return plain >= LONG_LIST || (plain >= RowForm.FEWEST_ROWS && 3 * plain >= 2L * (lines.size() - 1))
                ? LIST
                : COVER;
    }

    private static long numbers(Line line) {
        return IntStream.range(0, line.size()).filter(line::startsWithDigit).count();
    }

    private static boolean isLabelled(Line line) {
        return RowForm.shape(line, line.firstFilled()) == RowForm.Shape.WORD;
    }

    /** Whether a known word stands above two numbers. */
    private static boolean hasKnownHeader(List<Line> lines, Hints hints) {
        for (int i = 0; i + 2 < lines.size(); i++) {
            for (int c = 0; c < lines.get(i).size(); c++) {
                String cell = lines.get(i).text(c);
                if (lines.get(i + 1).startsWithDigit(c)
                        && lines.get(i + 2).startsWithDigit(c)
                        && (hints.headerWords().contains(Names.stem(cell))
                                || hints.named().contains(cell))) {
                    return true;
                }
            }
        }
        return false;
    }
}

package dev.perdure.analysis.internal.table;

import dev.perdure.analysis.internal.workbook.Cell;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** One row's cells, trimmed. A reader reuses it, so that a cell costs an object only if its text is asked for. */
public final class Line {
    public static final int MOST_COLUMNS = 16_384;
    public static final int LONGEST_CELL = 32_767;

    /**
     * What is known of a cell beyond its text.
     *
     * @param line where it stands, which in a table that was turned is not its row's number
     * @param repeated whether it only repeats a merged range's value
     * @param fromAbove whether that range starts in an earlier row
     * @param label its column in the file, if it has been moved from there
     */
    record Origin(int line, Cell cell, boolean repeated, boolean fromAbove, String label) {}

    private final String file;
    private final List<Origin> origins = new ArrayList<>();
    private char[] chars = new char[256];
    private int[] ends = new int[16];
    private int size;
    private int number;

    Line(String file) {
        this.file = file;
    }

    void begin(int lineNumber) {
        number = lineNumber;
        size = 0;
        origins.clear();
    }

    void add(String cell, Origin origin) {
        add(cell);
        origins.add(origin);
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] source, int offset, int length) {
        if (size == MOST_COLUMNS || length > LONGEST_CELL) {
            throw (size == MOST_COLUMNS
                            ? Notice.of(
                                    "too-large",
                                    "this row has more than " + Digits.whole(MOST_COLUMNS)
                                            + " columns, which is the limit.")
                            : Notice.of(
                                            "too-large",
                                            "a cell has more than " + Digits.whole(LONGEST_CELL)
                                                    + " characters, which is the limit.")
                                    .mend("Look for a quotation mark that is never closed."))
                    .at(place())
                    .badInput();
        }
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(source[from])) {
            from++;
        }
        while (from < to && isSpace(source[to - 1])) {
            to--;
        }
        int start = start(size);
        if (start + to - from > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + to - from));
        }
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, 2 * size);
        }
        System.arraycopy(source, from, chars, start, to - from);
        ends[size++] = start + to - from;
    }

    /** Control characters, every kind of space, and the invisible marks that pasted text brings. */
    private static boolean isSpace(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    private int start(int column) {
        return column == 0 ? 0 : ends[column - 1];
    }

    /** Lines of text end to end, which pass from one core to another faster than objects do. */
    static final class Batch {
        private char[] text = new char[1 << 16];
        // For each line: its number, its size, and the ends of its cells.
        private int[] marks = new int[1 << 15];
        private int textLength;
        private int marksLength;

        void add(Line line) {
            int length = line.start(line.size);
            if (textLength + length > text.length || marksLength + 2 + line.size > marks.length) {
                text = Arrays.copyOf(text, text.length + length);
                marks = Arrays.copyOf(marks, marks.length + 2 + line.size);
            }
            System.arraycopy(line.chars, 0, text, textLength, length);
            textLength += length;
            marks[marksLength++] = line.number;
            marks[marksLength++] = line.size;
            System.arraycopy(line.ends, 0, marks, marksLength, line.size);
            marksLength += line.size;
        }

        boolean isFull() {
            return textLength > 3 << 14 || marksLength > 3 << 13;
        }

        /** Fills the line with each of its own in turn, until the visitor returns false; and is then empty. */
        boolean drain(Line line, Predicate<Line> visitor) {
            boolean goOn = true;
            for (int mark = 0, from = 0; mark < marksLength && goOn; mark += line.size) {
                line.number = marks[mark++];
                line.size = marks[mark++];
                line.ends = line.ends.length < line.size ? new int[line.size] : line.ends;
                System.arraycopy(marks, mark, line.ends, 0, line.size);
                int length = line.start(line.size);
                line.chars = line.chars.length < length ? new char[2 * length] : line.chars;
                System.arraycopy(text, from, line.chars, 0, length);
                from += length;
                goOn = visitor.test(line);
            }
            textLength = 0;
            marksLength = 0;
            return goOn;
        }
    }

    public Line copy() {
        Line copy = new Line(file);
        copy.chars = Arrays.copyOf(chars, start(size));
        copy.ends = Arrays.copyOf(ends, size);
        copy.size = size;
        copy.number = number;
        copy.origins.addAll(origins);
        return copy;
    }

    public int number() {
        return number;
    }

    public Location place() {
        return new Location(file, number);
    }

    Origin origin(int column) {
        return column >= 0 && column < origins.size()
                ? origins.get(column)
                : new Origin(number, Cell.EMPTY, false, false, "");
    }

    private boolean is(int column, Cell.Kind kind) {
        return column < origins.size() && origins.get(column).cell.kind() == kind;
    }

    /** Whether a workbook stores the cell as a number, so that no decimal mark is in doubt. */
    boolean isStoredNumber(int column) {
        return is(column, Cell.Kind.NUMBER) || isScaled(column);
    }

    /** Whether the text is what a number format shows of a number that is a thousand or a million times as large. */
    public boolean isScaled(int column) {
        return is(column, Cell.Kind.SCALED);
    }

    /** Whether the cell is a formula that was saved without its value. */
    public boolean isUncomputed(int column) {
        return is(column, Cell.Kind.UNCOMPUTED);
    }

    /** Whether the cell is a formula over the cells above it. */
    boolean summarises(int column) {
        return column < origins.size() && origins.get(column).cell.summarises();
    }

    /** Whether a number format puts words or signs round the cell's text. */
    public boolean isDressed(int column) {
        return column < origins.size() && !origins.get(column).cell.shown().isEmpty();
    }

    /** The text with those. */
    public String shown(int column) {
        return isDressed(column) ? origins.get(column).cell.shown() : text(column);
    }

    /** Whether the cell is merged with the one above it. */
    public boolean isFromAbove(int column) {
        return column < origins.size() && origins.get(column).fromAbove;
    }

    /** Whether a workbook stores the cell as a span of time. */
    public boolean isDuration(int column) {
        return is(column, Cell.Kind.DURATION);
    }

    /** Whether the cell is a spreadsheet's error, in a workbook or in text that was saved from one. */
    public boolean isError(int column) {
        return is(column, Cell.Kind.ERROR)
                || isUncomputed(column)
                || (!isBlank(column)
                        && chars[start(column)] == '#'
                        && text(column).matches("#(N/[ADV]|NV|BRAK|[A-ZÄÖÜÉ¡¿/0]+[!?]|#+)"));
    }

    public boolean isRepeated(int column) {
        return column < origins.size() && origins.get(column).repeated;
    }

    public int size() {
        return size;
    }

    public boolean isBlank(int column) {
        return column >= size || ends[column] == start(column);
    }

    boolean isEmpty() {
        return start(size) == 0;
    }

    public String text(int column) {
        return isBlank(column) ? "" : new String(chars, start(column), ends[column] - start(column));
    }

    /** Whether a cell's text is exactly this. */
    public boolean holds(int column, char[] text) {
        if (column >= size || ends[column] - start(column) != text.length) {
            return false;
        }
        for (int i = 0, from = start(column); i < text.length; i++) {
            if (chars[from + i] != text[i]) {
                return false;
            }
        }
        return true;
    }

    public List<String> cells() {
        List<String> cells = new ArrayList<>(size);
        for (int column = 0; column < size; column++) {
            cells.add(text(column));
        }
        return cells;
    }

    /** The first filled cell's column, or the size. */
    int firstFilled() {
        int column = 0;
        while (column < size && isBlank(column)) {
            column++;
        }
        return column;
    }

    public boolean startsWithDigit(int column) {
        return !isBlank(column) && chars[start(column)] >= '0' && chars[start(column)] <= '9';
    }

    /** NaN unless the cell is digits with at most that one decimal mark. */
    double plainNumber(int column, char mark) {
        return isBlank(column) ? Double.NaN : Numbers.quick(chars, start(column), ends[column], mark);
    }

    /** A copy with other text in one cell. */
    public Line with(int column, String text) {
        return with(column, text, origin(column));
    }

    Line with(int column, String text, Origin origin) {
        Line copy = new Line(file);
        copy.begin(number);
        for (int c = 0; c < Math.max(size, column + 1); c++) {
            copy.add(c == column ? text : text(c), c == column ? origin : origin(c));
        }
        return copy;
    }

    /** Whether the cell can have no unit or mark: it is blank, or digits with points and commas. */
    public boolean isPlain(int column) {
        if (isBlank(column)) {
            return true;
        }
        for (int i = start(column); i < ends[column]; i++) {
            if (chars[i] > '9' || chars[i] < ',' || chars[i] == '/') {
                return false;
            }
        }
        return !isDressed(column);
    }

    /** Two bits for each of the first 32 cells: 1 if it starts with a digit, 2 if with anything else. A workbook's line gives 0. */
    long outline() {
        long outline = 0;
        int from = 0;
        for (int column = 0, end = origins.isEmpty() ? Math.min(size, Long.SIZE / 2) : 0; column < end; column++) {
            int to = ends[column];
            if (to > from) {
                outline |= (chars[from] >= '0' && chars[from] <= '9' ? 1L : 2L) << (2 * column);
            }
            from = to;
        }
        return outline;
    }

    boolean startsWith(int column, char first) {
        return !isBlank(column) && chars[start(column)] == first;
    }

    boolean endsWithDigit(int column) {
        return !isBlank(column) && chars[ends[column] - 1] >= '0' && chars[ends[column] - 1] <= '9';
    }

    boolean hasDigit(int column) {
        for (int i = column < size ? ends[column] - 1 : -1; i >= 0 && i >= start(column); i--) {
            if (Character.isDigit(chars[i])) {
                return true;
            }
        }
        return false;
    }

    /** Those inside its cells, which in a text file push the next row down. */
    int lineEnds() {
        int count = 0;
        for (int i = start(size) - 1; i >= 0; i--) {
            count += chars[i] == '\n' || chars[i] == '\r' ? 1 : 0;
        }
        return count;
    }

    /** Of a cell's text, without making a string of it. */
    public int hash(int column) {
        int hash = 0;
        for (int i = column < size ? ends[column] - 1 : -1; i >= 0 && i >= start(column); i--) {
            hash = 31 * hash + chars[i];
        }
        return hash;
    }

    /** A copy with a value that is written with a decimal point, whatever the file's mark. */
    public Line withValue(int column, String text) {
        boolean isNumber = Measure.of(text)
                        .map(Measure::digits)
                        .filter(digits -> !digits.contains(","))
                        .isPresent()
                || text.matches("-[\\d.]+");
        Cell cell = new Cell(isNumber ? Cell.Kind.NUMBER : Cell.Kind.TEXT, text);
        return with(column, text, new Origin(origin(column).line, cell, false, false, origin(column).label));
    }

    /** A copy with one more cell, which is another line's and is placed under that label. */
    public Line plus(Line other, int column, String label) {
        Origin from = other.origin(column);
        return with(size, other.text(column), new Origin(from.line, from.cell, from.repeated, from.fromAbove, label));
    }

    /** With its number, and no cells. */
    public Line emptied() {
        Line empty = new Line(file);
        empty.begin(number);
        return empty;
    }

    /** As {@link #plainNumber} for a cell of a text file, and NaN for one of a workbook. */
    double writtenNumber(int column, char mark) {
        return column < size && origins.isEmpty()
                ? Numbers.quick(chars, start(column), ends[column], mark)
                : Double.NaN;
    }
}

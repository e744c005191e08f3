package dev.perdure.analysis.internal.workbook;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One sheet's rows. */
public final class Worksheet {
    private static final int MOST_COLUMNS = 16_384;

    /**
     * A row.
     *
     * @param cells from the first column on; each cell of a merged range has the range's value
     * @param repeated the columns whose value is that of a merged range which starts in another cell
     * @param fromAbove those of them whose range starts in an earlier row
     */
    public record Row(int number, List<Cell> cells, Set<Integer> repeated, Set<Integer> fromAbove) {}

    private record Range(int top, int left, int bottom, int right) {}

    private final Workbook book;
    private final Parts parts;
    private final String part;
    private final Formulas formulas;
    private final List<Range> merged = new ArrayList<>();
    private final List<Integer> hidden = new ArrayList<>();
    private int lastRow;

    Worksheet(Workbook book, Parts parts, String part, Formulas formulas) {
        this.formulas = formulas;
        this.book = book;
        this.parts = parts;
        this.part = part;
    }

    /** Finds the merged ranges, hidden rows and stored values of formulas. The ranges follow the rows in the file, so this takes a pass of its own. */
    public Worksheet surveyed() {
        int[] row = {0};
        boolean[] isHidden = {false};
        boolean[] isFormula = {false};
        parts.read(part, xml -> {
            switch (xml.getLocalName()) {
                case "row" -> {
                    row[0] = number(xml, row[0]);
                    isHidden[0] = Parts.isTrue(xml, "hidden");
                }
                case "c", "f" -> isFormula[0] = xml.getLocalName().equals("f");
                case "v", "is" -> {
                    if (isFormula[0] && xml.getLocalName().equals("v")) {
                        formulas.seeStored(row[0], xml.getElementText());
                    }
                    if (isHidden[0]) {
                        hidden.add(row[0]);
                    }
                    isHidden[0] = false;
                }
                case "mergeCell" -> {
                    String[] ends = Parts.attribute(xml, "ref").split(":", -1);
                    merged.add(new Range(
                            rowOf(ends[0]),
                            columnOf(ends[0]),
                            rowOf(ends[ends.length - 1]),
                            columnOf(ends[ends.length - 1])));
                }
                default -> {}
            }
            return true;
        });
        merged.sort(Comparator.comparingInt(Range::top));
        lastRow = row[0];
        return this;
    }

    public int lastRow() {
        return lastRow;
    }

    /** The hidden rows that hold something. */
    public List<Integer> hiddenRows() {
        return hidden;
    }

    /** The first row with a formula whose stored 0 may not be its value; 0 if there is none. */
    public int firstDoubtfulFormula() {
        return formulas.firstInDoubt();
    }

    private static int number(XMLStreamReader xml, int previous) {
        return Parts.attribute(xml, "r").isEmpty() ? previous + 1 : Integer.parseInt(Parts.attribute(xml, "r"));
    }

    private static int rowOf(String reference) {
        return Integer.parseInt(reference.replaceAll("\\D", ""));
    }

    static int columnOf(String reference) {
        int column = 0;
        for (int i = 0;
                i < reference.length() && column <= MOST_COLUMNS && Character.isLetter(reference.charAt(i));
                i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, MOST_COLUMNS);
    }

    /** Visits the rows until the visitor returns false. */
    public void scan(Predicate<Row> visitor) {
        Deque<Range> coming = new ArrayDeque<>(merged);
        Map<Range, Cell> open = new HashMap<>();
        int[] number = {0};
        boolean exists = parts.read(part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            number[0] = number(xml, number[0]);
            Row row = new Row(number[0], cells(xml, number[0]), new HashSet<>(), new HashSet<>());
            open.keySet().removeIf(range -> range.bottom < row.number);
            while (!coming.isEmpty() && coming.element().top <= row.number) {
                Range range = coming.remove();
                if (range.top == row.number && range.left < row.cells.size()) {
                    open.put(range, row.cells.get(range.left));
                }
            }
            // A title is merged across the table, and is no row of it.
            if (row.cells.stream().filter(cell -> !cell.text().isEmpty()).count()
                    > (open.keySet().stream().anyMatch(range -> range.top == row.number && range.right > range.left)
                            ? 1
                            : 0)) {
                open.forEach((range, value) -> spread(range, value, row));
            }
            return visitor.test(row);
        });
        if (!exists) {
            throw parts.damaged(new IOException("No part " + part));
        }
    }

    private List<Cell> cells(XMLStreamReader xml, int row) throws XMLStreamException {
        List<Cell> cells = new ArrayList<>();
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("row")) {
            if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                String reference = Parts.attribute(xml, "r");
                int column = reference.isEmpty() ? Objects.checkIndex(cells.size(), MOST_COLUMNS) : columnOf(reference);
                put(cells, column, book.cell(xml, formulas, row, column));
            }
        }
        return cells;
    }

    private static void put(List<Cell> cells, int column, Cell cell) {
        while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
        }
        cells.set(column, cell);
    }

    private static void spread(Range range, Cell value, Row row) {
        for (int column = range.left; column <= range.right; column++) {
            if (row.number != range.top || column != range.left) {
                put(row.cells, column, value);
                row.repeated.add(column);
            }
            if (row.number != range.top) {
                row.fromAbove.add(column);
            }
        }
    }
}

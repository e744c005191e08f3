package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A small table whose records run across, turned so that they run down. */
final class TransposedGrid extends DerivedGrid {
    /** Lines with fewer cells, above the table, are titles. */
    private static final int NARROWEST_ROW = 3;

    private final List<Line> lines = new ArrayList<>();

    private TransposedGrid(Grid original, String file, List<Line> across) {
        super(original);
        int width = across.stream().mapToInt(Line::size).max().orElse(0);
        for (int column = 0; column < width; column++) {
            Line line = new Line(file);
            line.begin(column + 1);
            for (Line row : across) {
                line.add(row.text(column), row.origin(column));
            }
            lines.add(line);
        }
    }

    /** The grid as it is, unless it only makes sense turned. The lines are all that it holds. */
    static Grid ifAcross(Grid grid, String file, List<Line> all, Hints hints) {
        List<Line> rows = all.stream()
                .dropWhile(line ->
                        line.cells().stream().filter(cell -> !cell.isEmpty()).count() < NARROWEST_ROW)
                .toList();
        if (rows.isEmpty() || all.stream().anyMatch(line -> hints.isHeader().test(line.cells()))) {
            return grid;
        }
        TransposedGrid turned = new TransposedGrid(grid, file, rows);
        List<String> labels = turned.head(1).get(0).cells();
        Line first = rows.get(0);
        List<String> values =
                first.cells().stream().filter(cell -> !cell.isEmpty()).skip(1).toList();
        boolean numbers = values.stream().allMatch(Numbers::isNumber);
        boolean pasted = numbers
                && rows.size() == 1
                && (values.size() > 2 || Numbers.isNumber(labels.get(0)))
                && hints.named().stream().noneMatch(name -> name.matches("[2-9]"));
        boolean labelled = numbers
                && values.size() > 2
                && labels.stream()
                        .allMatch(label -> hints.headerWords().contains(Names.stem(label)) && label.length() > 2);
        return pasted || labelled || hints.isHeader().test(labels) ? turned : grid;
    }

    @Override
    public void scan(Predicate<Line> visitor) {
        Grid.scan(lines, visitor);
    }
}

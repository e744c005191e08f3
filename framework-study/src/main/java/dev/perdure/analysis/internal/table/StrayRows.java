package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the rows that are no data out of a table. A long file is searched for them only once one of its rows looks odd. */
final class StrayRows {
    private final Grid grid;
    private final Header header;

    private final Verdicts verdicts;
    private final List<Line> firstRows = new ArrayList<>();
    private final RowForm form;
    /** From one row's line to the next; 2 where every row takes two. */
    private final int usualStep;

    private final NavigableMap<Integer, Stray> found = new TreeMap<>();
    private final LineSet excluded = new LineSet();
    private boolean isSurveyed;
    private IntPredicate isRead = column -> false;

    /** The head is the grid's first lines, or all of them. */
    StrayRows(Grid grid, Header header, Hints hints, Verdicts verdicts, List<Line> head, boolean isAll) {
        this.grid = grid;
        this.header = header;

        this.verdicts = verdicts;
        for (Line line : head) {
            if (line.number() <= header.lastLine() && verdicts.excluded().contains(line.number())) {
                excluded.add(line.number(), line.number());
            } else if (line.number() > header.lastLine() && !isPassedOver(line)) {
                firstRows.add(line);
            }
        }
        this.form = new RowForm(firstRows, header.names().size(), hints);
        this.usualStep = usualStep(RowForm.firstHalf(firstRows));
        if (isAll) {
            survey(head);
        }
    }

    private static int usualStep(List<Line> rows) {
        int[] steps = new int[Math.max(1, rows.size() - 1)];
        for (int i = 1; i < rows.size(); i++) {
            steps[i - 1] = rows.get(i).number() - rows.get(i - 1).number();
        }
        Arrays.sort(steps);
        return Math.max(1, steps[(steps.length - 1) / 2]);
    }

    /** "#1" may name a unit and "# failed" a column, so a comment has no numbers in cells of their own. */
    static boolean isComment(Line line) {
        return line.startsWith(0, '#')
                && line.text(0).matches("#+( .*)?")
                && line.text(0).length() > 1
                && IntStream.range(1, line.size()).allMatch(line::isBlank);
    }

    private boolean repeatsHeader(Line line) {
        int column = line.firstFilled();
        return column < header.written().size()
                && !header.written().get(column).isEmpty()
                && line.startsWith(column, header.written().get(column).charAt(0))
                && line.text(column).equals(header.written().get(column))
                && words(line.cells()).equals(words(header.written()));
    }

    /** A merged cell may stand once or in each of its columns. */
    private static List<String> words(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
    }

    private boolean isPassedOver(Line line) {
        if (line.startsWithDigit(0)
                || !(isComment(line) || repeatsHeader(line))
                || verdicts.excluded().contains(line.number())) {
            return false;
        }
        String reason = isComment(line) ? "is a comment" : "repeats the header";
        found.put(
                line.number(),
                new Stray(line.number(), line.text(line.firstFilled()), reason, Stray.Doubt.NO_DATA, -1, false));
        return true;
    }

    /** Takes the lines under the header that hold something, and whether each is below a gap. */
    private abstract class Walk implements Predicate<Line> {
        private int previous;

        abstract boolean row(Line line, boolean afterGap);

        @Override
        public boolean test(Line line) {
            if (line.number() <= header.lastLine() || line.isEmpty()) {
                return true;
            }
            boolean afterGap = previous > 0 && line.number() > previous + usualStep;
            previous = line.number();
            return isPassedOver(line) || row(line, afterGap);
        }
    }

    /** For one scan: passes on the rows of data alone. */
    Predicate<Line> before(Predicate<Line> visitor) {
        boolean excludes = !verdicts.excluded().isEmpty();
        return new Walk() {
            @Override
            boolean row(Line line, boolean afterGap) {
                if (!isSurveyed && (afterGap || !form.isUsual(line) || Totals.starts(line))) {
                    survey(null);
                }
                if (excludes && verdicts.excluded().contains(line.number())) {
                    excluded.add(line.number(), line.number());
                    return true;
                }
                Stray stray = found.isEmpty() ? null : found.get(line.number());
                return (stray != null && claimed(stray).isLeftOut()) || visitor.test(line);
            }
        };
    }

    /** Of these lines, or else of the whole grid. Excluded rows are judged too, since a mean below them takes them in. */
    private void survey(@Nullable List<Line> all) {
        isSurveyed = true;
        StraySurvey survey =
                new StraySurvey(form, decimalMark(), header.names().size(), all == null ? 0 : firstRows.size());
        Walk walk = new Walk() {
            private int linesInCells;

            @Override
            boolean row(Line line, boolean afterGap) {
                survey.see(
                        line,
                        afterGap && (linesInCells == 0 || grid.delimiter() == '\0'),
                        verdicts.kept().contains(line.number()));
                linesInCells = line.lineEnds();
                return true;
            }
        };
        if (all == null) {
            grid.scan(walk);
        } else {
            Grid.scan(all, walk);
        }
        for (Stray stray : survey.strays()) {
            found.put(stray.line(), stray);
        }
    }

    /** Good enough to know a mean by. */
    private char decimalMark() {
        return grid.delimiter() == ';' ? ',' : '.';
    }

    /** Says which columns are read; with -1 too, no row is dropped on a guess. A label in one of them may be a value that is mistyped, so its row is not dropped for that. */
    void claim(IntPredicate columns) {
        isRead = columns;
    }

    private Stray claimed(Stray stray) {
        return stray.doubt() == Stray.Doubt.UNLIKELY && isRead.test(stray.labelColumn())
                ? stray.as(Stray.Doubt.ODD)
                : stray;
    }

    /** For a row that has been passed on, and is not wanted after all. */
    void forget(int line) {
        found.remove(line);
    }

    /** After a whole scan. */
    List<Stray> all() {
        List<Stray> all = new ArrayList<>();
        for (Stray stray : found.values()) {
            if (!verdicts.excluded().contains(stray.line())) {
                all.add(claimed(stray));
            }
        }
        return all;
    }

    /** The rows that scans have left out at the user's word. */
    LineSet excluded() {
        return excluded;
    }
}

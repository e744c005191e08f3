package dev.perdure.analysis.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds where a table's data starts by form alone: settings above it, and a footer below it, make shorter runs of numbers than it does. */
final class Runs {
    private Runs() {}

    /** The lines with bare numbers for those that have a mark, or a unit that the line above or below has too. */
    static List<Line> bared(List<Line> head) {
        List<Line> bared = new ArrayList<>(head);
        for (int i = 0; i < head.size(); i++) {
            Line line = head.get(i);
            for (int c = 0; c < line.size(); c++) {
                Optional<Measure> cell = line.isPlain(c) || RowForm.shape(line, c) != RowForm.Shape.NUMBER
                        ? Optional.empty()
                        : Measure.of(line.text(c));
                if (cell.isPresent()
                        && (cell.get().unit().isEmpty()
                                || hasUnit(head, i - 1, c, cell.get())
                                || hasUnit(head, i + 1, c, cell.get()))) {
                    bared.set(i, bared.get(i).with(c, cell.get().digits()));
                }
            }
        }
        return bared;
    }

    private static boolean hasUnit(List<Line> head, int i, int column, Measure like) {
        return i >= 0
                && i < head.size()
                && Measure.of(head.get(i).text(column))
                        .filter(cell -> cell.unit().equals(like.unit()))
                        .isPresent();
    }

    /** The first line of the longest run of lines with numbers, or of an earlier run that looks the same; -1 if there is none. */
    static int start(List<Line> head, Predicate<Line> hasNumbers) {
        List<int[]> runs = new ArrayList<>();
        for (int i = 0; i < head.size(); i++) {
            if (hasNumbers.test(head.get(i))) {
                if (i == 0 || !hasNumbers.test(head.get(i - 1))) {
                    runs.add(new int[] {i, 0});
                }
                runs.get(runs.size() - 1)[1]++;
            }
        }
        int[] longest = {-1, 0};
        for (int[] run : runs) {
            longest = run[1] > longest[1] ? run : longest;
        }
        for (int[] run : runs) {
            if (run[0] < longest[0] && run[1] >= RowForm.FEWEST_ROWS && goesOn(head, run[0], longest[0])) {
                return run[0];
            }
        }
        return longest[0];
    }

    /** Labels with values look like units with names, so such a run must lie under a header as the later one does not. */
    private static boolean goesOn(List<Line> head, int earlier, int later) {
        Line one = head.get(earlier + 1);
        Line other = head.get(later);
        boolean isAlike = IntStream.range(0, Math.max(one.size(), other.size()))
                .allMatch(c -> one.isRepeated(c)
                        || other.isRepeated(c)
                        || (RowForm.shape(one, c) == RowForm.Shape.NUMBER)
                                == (RowForm.shape(other, c) == RowForm.Shape.NUMBER));
        return isAlike && (RowForm.shape(one, one.firstFilled()) != RowForm.Shape.WORD || earlier > 0);
    }
}

package dev.perdure.analysis.internal.table;

import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Lines of cells that can be read again from the top. */
interface Grid {
    /** Visits the lines until the visitor returns false. */
    void scan(Predicate<Line> visitor);

    static void scan(List<Line> lines, Predicate<Line> visitor) {
        for (Line line : lines) {
            if (!visitor.test(line)) {
                return;
            }
        }
    }

    /** The character between cells; 0 where there is none. */
    char delimiter();

    /** The sheet's name, or an empty string. */
    default String sheet() {
        return "";
    }

    /** About the number of lines; 0 if that is not known. */
    default long roughSize() {
        return 0;
    }

    /** Whether it has no more than some thousands of lines, which may be held and looked at twice. */
    default boolean isShort() {
        return false;
    }

    default List<Warning> warnings() {
        return List.of();
    }

    /** Copies of the first lines that are not empty. */
    default List<Line> head(int most) {
        List<Line> lines = new ArrayList<>();
        scan(line -> {
            if (!line.isEmpty()) {
                lines.add(line.copy());
            }
            return lines.size() < most;
        });
        return lines;
    }
}

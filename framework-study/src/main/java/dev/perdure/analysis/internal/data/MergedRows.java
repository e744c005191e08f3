package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.internal.output.Edit;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells the further rows of a unit whose cells are merged downwards from units that only share a value. */
final class MergedRows {
    private final Cells cells;
    private final Table table;
    private final int clock;
    private final int counts;
    private final List<Integer> read = new ArrayList<>();
    /** The columns that give each unit a name of its own, from the left. */
    private final List<Integer> names = new ArrayList<>();

    private final LineSet joined = new LineSet();

    MergedRows(Cells cells, Columns columns) {
        this.cells = cells;
        this.table = cells.table();
        this.clock = Stream.of(Role.TIME, Role.TO, Role.END_DATE)
                .filter(columns::has)
                .mapToInt(columns::get)
                .findFirst()
                .orElse(Columns.NONE);
        this.counts = Math.max(columns.get(Role.COUNT), columns.get(Role.VALUE));
        for (int column = 0; column < table.headers().size(); column++) {
            if (columns.isRead(column) || (column == columns.get(Role.UNIT) && !holdsNames(column))) {
                read.add(column);
            } else if (holdsNames(column)) {
                names.add(column);
            }
        }
    }

    private boolean holdsNames(int column) {
        List<String> own = table.sample().stream()
                .filter(row -> !row.isFromAbove(column))
                .map(row -> row.text(column))
                .toList();
        boolean areCodes = own.stream().allMatch(name -> name.matches("\\D{1,12}\\d+"))
                && own.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
        return table.isRunningNumber(column)
                || (!own.contains("")
                        && Set.copyOf(own).size() == own.size()
                        && (areCodes || column < clock || Role.UNIT.isShownBy(table.label(column))));
    }

    /** Whether the row only goes on from the one above. */
    boolean continues(Line row) {
        if (clock == Columns.NONE ? read.stream().noneMatch(row::isFromAbove) : !row.isFromAbove(clock)) {
            return false;
        }
        boolean addsNothing = read.stream().allMatch(column -> row.isBlank(column) || row.isFromAbove(column));
        boolean sharesName = !names.isEmpty() && row.isFromAbove(names.get(0));
        boolean hasOwnName = names.stream().anyMatch(column -> !row.isFromAbove(column));
        boolean isSame = addsNothing && (sharesName || !hasOwnName);
        boolean isCounted = counts != Columns.NONE && !row.isFromAbove(counts) && !row.isBlank(counts);
        if (addsNothing ? sharesName == hasOwnName : !hasOwnName && !isCounted) {
            doubt(row, isSame);
        }
        if (isSame) {
            joined.add(row.number(), row.number());
        }
        return isSame;
    }

    private void doubt(Line row, boolean isSame) {
        cells.warn(Notice.of(
                        "merged-rows",
                        "the row's time is merged with the one above, and the two rows count as "
                                + (isSame ? "one unit." : "two units."))
                .at(row.place())
                .mend(
                        isSame
                                ? "If each such row is a unit, unmerge the times and give each row its own."
                                : "If they are one unit, merge its other cells too."));
    }

    Optional<Edit> edit() {
        return joined.isEmpty()
                ? Optional.empty()
                : Optional.of(Edit.of(
                        "merged",
                        joined.lines(),
                        "Merged with the row above, and counted with it: " + joined.inWords() + "."));
    }
}

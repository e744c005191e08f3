package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DateSpans;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Dates;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows that carry a stretch of time, and not just an event. */
final class LostTime {
    private LostTime() {}

    /** As decimals add up, so that 0.1 and 0.2 make the age 0.3 and ties stay ties. */
    static double sum(double age, double span) {
        double plain = age + span;
        return plain == Math.rint(plain)
                ? plain
                : BigDecimal.valueOf(age).add(BigDecimal.valueOf(span)).doubleValue();
    }

    /** Warns where rows were left out, other than whole systems. */
    static void doubt(Cells cells, Columns columns, Study study) {
        boolean choosesRows = IntStream.range(0, cells.table().headers().size())
                .anyMatch(c -> cells.table().selectsBy(c)
                        && c != columns.get(Role.UNIT)
                        && !columns.ofStresses().contains(c));
        if (choosesRows || study.has(EditKeys.EXCLUDE) || cells.skipped() > 0) {
            cells.warn(
                    Notice.of(
                                    "time-left-out",
                                    "Each row of this log holds a stretch of time, which goes with it where it is left out: "
                                            + (columns.has(Role.GAP)
                                                    ? "that system's later ages are then too low."
                                                    : "that system then counts as not watched."))
                            .mend(
                                    "Leave out whole systems alone. To keep the time without the repair, give the row a count of 0."));
        }
    }

    /** Spans add up in the order of the rows, which a column of dates may show to be the wrong one. */
    static void checkOrder(Cells cells, Columns columns) {
        Table table = cells.table();
        for (int column : columns.unused()) {
            if (DateSpans.holdsDates(table, column)
                    && Stream.of(Dates.Order.values()).noneMatch(order -> mayRise(table, columns, column, order))) {
                throw Notice.of(
                                "times-unordered",
                                "The dates in '" + table.label(column)
                                        + "' do not rise, and spans add up in the order of the rows.")
                        .mend("Sort each system's rows, the oldest first.")
                        .badInput();
            }
        }
    }

    /** False too where that order reads none of them. */
    private static boolean mayRise(Table table, Columns columns, int column, Dates.Order order) {
        Map<String, LocalDateTime> latest = new HashMap<>();
        for (Line line : table.sample()) {
            LocalDateTime date = Dates.readings(line.text(column)).get(order);
            String system = columns.has(Role.UNIT) ? line.text(columns.get(Role.UNIT)) : "";
            LocalDateTime before = date == null ? null : latest.put(system, date);
            if (before != null && before.isAfter(date)) {
                return false;
            }
        }
        return !latest.isEmpty();
    }
}

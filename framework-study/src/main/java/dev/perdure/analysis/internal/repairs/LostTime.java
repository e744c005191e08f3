package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.EditKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.api.Notice;
import java.math.BigDecimal;
import java.util.stream.IntStream;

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
}

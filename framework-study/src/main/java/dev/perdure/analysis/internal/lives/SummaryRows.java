package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.api.Notice;

/** Notices rows of a table of lives that are worked out from the rows above them, and so would count units twice. */
final class SummaryRows {
    /** Far above the rounding of a sum, and far below any chance agreement. */
    private static final double ROUNDING = 1e-9;

    private static final int FEWEST_SUMMED = 4;
    private static final int MOST_SUMMARY_ROWS = 4;

    private final Cells cells;
    private final Columns columns;
    private int rows;
    private double sum;
    private int sumLine;
    private int rowsAfterSum;
    private long lastSurvivors = -1;
    private int carriedOver;

    SummaryRows(Cells cells, Columns columns) {
        this.cells = cells;
        this.columns = columns;
    }

    void seeTime(Line line, double time) {
        rowsAfterSum++;
        if (rows++ >= FEWEST_SUMMED && sum > 0 && Math.abs(time - sum) < ROUNDING * sum) {
            sumLine = line.number();
            rowsAfterSum = 0;
        }
        sum += Double.isNaN(time) ? 0 : time;
    }

    void seeTally(long failures, long survivors) {
        carriedOver += survivors > 0 && survivors + failures == lastSurvivors ? 1 : 0;
        lastSurvivors = survivors;
    }

    void warn() {
        if (sumLine > 0 && rowsAfterSum < MOST_SUMMARY_ROWS) {
            cells.warn(Notice.of(
                            "summary-row",
                            "The time on line " + sumLine + " is the sum of those above it, and counts as a unit's.")
                    .mend("If it is a total, delete it and any other summary rows."));
        }
        if (carriedOver > 1 && 2 * carriedOver >= rows) {
            cells.warn(Notice.of(
                            "running-total",
                            "'" + cells.table().label(columns.get(Role.SURVIVORS))
                                    + "' falls by each row's failures, yet every row's survivors count as further units.")
                    .mend(
                            "If they are the same units, put each row's survivors plus its failures in a column, and give that with ",
                            Role.TESTED.setting(),
                            " and ",
                            DataKeys.LAYOUT.setting("readout"),
                            "."));
        }
    }
}

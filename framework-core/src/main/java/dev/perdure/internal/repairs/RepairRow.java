package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.RowCopier;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;

/** Ends a begun row as one of the three that a log is made of. */
final class RepairRow {
    private RepairRow() {}

    static void at(RowCopier row, double age, int cause, long repairs) {
        begin(row, age, cause, repairs, Watch.RUNS_ON).add(Sample.Kind.EXACT, 0, age);
    }

    static void between(RowCopier row, double from, double to, int cause, long repairs) {
        begin(row, from, cause, repairs, Watch.RUNS_ON)
                .add(from > 0 ? Sample.Kind.INTERVAL : Sample.Kind.LEFT, from, to);
    }

    static void window(RowCopier row, double from, double to, long systems, Watch watch) {
        begin(row, from, -1, systems, watch).with(Rows.Field.COST, Double.NaN).add(Sample.Kind.RIGHT, 0, to);
    }

    private static RowCopier begin(RowCopier row, double entry, int cause, long count, Watch watch) {
        return row.with(Rows.Field.ENTRY, entry)
                .with(Rows.Field.CAUSE, cause)
                .with(Rows.Field.COUNT, (double) count)
                .with(Rows.Field.CHANGE, 0)
                .with(Rows.Field.WATCH, watch.code());
    }
}

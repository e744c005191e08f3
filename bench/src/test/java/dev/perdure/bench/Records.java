package dev.perdure.bench;

import dev.perdure.internal.data.RowBuilder;
import dev.perdure.internal.data.Rows;
import java.util.List;
import java.util.random.RandomGenerator;

/** What real records lose: units that were never seen, and causes that were never written down. */
enum Records {
    WHOLE,
    LATE_ENTRY,
    FAILURES_ONLY;

    /** The rows as such records would hold them; the same rows if nothing would be left. */
    Rows of(Rows rows, double duration, int inspections, double blankShare, RandomGenerator random) {
        RowBuilder kept = new RowBuilder("");
        boolean any = false;
        int steps = inspections > 0 ? inspections : 4;
        for (int row = 0; row < rows.size(); row++) {
            for (long unit = 0; unit < rows.count(row); unit++) {
                double entry = this == LATE_ENTRY ? duration * random.nextInt(steps) / steps : 0;
                if ((entry > 0 && rows.time(row) <= entry) || (this == FAILURES_ONLY && !rows.isFailure(row))) {
                    continue;
                }
                kept.like(rows, row);
                kept.set(Rows.Field.ENTRY, entry);
                kept.set(Rows.Field.LIMIT, this == FAILURES_ONLY ? duration * (1 + 1e-12) : Double.POSITIVE_INFINITY);
                if (rows.cause(row) >= 0 && random.nextDouble() >= blankShare) {
                    kept.cause(rows.causes().get(rows.cause(row)));
                }
                kept.add(rows.kind(row), rows.start(row), rows.time(row));
                any = true;
            }
        }
        return any ? kept.build(List.of()) : rows;
    }
}

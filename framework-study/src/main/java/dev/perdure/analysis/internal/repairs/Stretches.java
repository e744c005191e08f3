package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.api.Notice;

/** Tells rows with a start and a stop that are stretches of watching from those that are outages. */
final class Stretches {
    private double watched;
    private long rows;
    private double afterRepairs;
    private long gaps;

    /** The first age is that of the system's row before, if that was a repair. */
    void see(double repair, double start, double stop) {
        watched += stop - start;
        rows++;
        if (start > repair) {
            afterRepairs += start - repair;
            gaps++;
        }
    }

    /** A system may be down after each repair, but not for longer than it runs. */
    void refuseOutages(Cells cells, Columns columns) {
        if (gaps > 0 && afterRepairs > watched && 3 * gaps >= rows) {
            String start = cells.table().label(columns.get(Role.ENTRY));
            throw Notice.of(
                            "ambiguous-columns",
                            "The rows look like outages: the gaps after repairs are longer than all the stretches from '"
                                    + start + "' on, which alone would count as watched.")
                    .mend(
                            "If each starts at a failure, give ",
                            Role.TIME.setting(start),
                            ". If they are stretches of watching, give ",
                            Role.ENTRY.setting(start),
                            " and ",
                            Role.TIME.setting(cells.table().label(columns.get(Role.TIME))),
                            ".")
                    .badInput();
        }
    }
}

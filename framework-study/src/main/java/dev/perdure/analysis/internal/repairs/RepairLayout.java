package dev.perdure.analysis.internal.repairs;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.data.Observations;
import java.util.EnumSet;
import java.util.Set;

/** A log with a row for each repair, or a table that counts them by interval. */
final class RepairLayout implements Layout {
    @Override
    public String title() {
        return "the layout repairs";
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.complementOf(EnumSet.of(Role.LIMIT, Role.AGE, Role.VALUE));
    }

    @Override
    public Observations read(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        RepairColumns.settleCommon(columns, cells.table());
        if (!CountColumns.settle(cells, columns, study)) {
            return new RepairReader(cells, columns, stresses, study, needs).read();
        }
        if (needs.sites() && !columns.has(Role.SITE)) {
            throw columns.missing(Role.SITE, "each system's site");
        }
        return new CountReader(cells, columns, stresses, study).read();
    }
}

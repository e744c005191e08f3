package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.InspectionHints;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.data.Observations;
import java.util.List;
import java.util.Set;

/** One way in which a table holds observations. */
public interface Layout {
    /** As it follows "has no meaning for". */
    String title();

    /** The roles that it has a use for, beside the time, the site and the profile. */
    Set<Role> roles();

    Observations read(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs);

    /** The roles whose headers may show the unit of time. */
    default List<Role> clocks() {
        return List.of(Role.TIME, Role.TO, Role.FROM, Role.ENTRY, Role.LIMIT);
    }

    /** Whether a row may hold a stress, which then needs no column. */
    default boolean stressesMayBeRows() {
        return false;
    }

    /** What to do about a role that was named, and that it has no use for. */
    default Object mendFor(Role unused) {
        return unused == Role.TESTED ? InspectionHints.WHICH_LAYOUT : "Drop it.";
    }
}

package dev.perdure.analysis.internal.observation;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Edits;
import dev.perdure.analysis.internal.data.InspectionHints;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.table.Table;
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

    /** The table with a row for each unit or inspection, if the file has several in a row. */
    default Table reshaped(Table table, Study study, Edits edits) {
        return edits.selected(table);
    }

    /** Whether a table cannot do without one, so that a first row of numbers is it. */
    default boolean needsHeader() {
        return false;
    }

    /** The study without the roles that {@link #reshaped} has dealt with. */
    default Study forColumns(Study study) {
        return study;
    }

    /** The roles whose headers may show the unit of time. */
    default List<Role> clocks() {
        return List.of(Role.TIME, Role.GAP, Role.TO, Role.FROM, Role.ENTRY, Role.LIMIT);
    }

    /** Whether a row may hold a stress, which then needs no column. */
    default boolean stressesMayBeRows() {
        return false;
    }

    /** What to do about a role that was named, and that it has no use for. */
    default Object mendFor(Role unused) {
        if (unused == Role.GAP || unused == Role.REPAIR_COST) {
            return List.of("If the rows are repairs of systems, give ", DataKeys.LAYOUT.setting("repairs"), ".");
        }
        return unused == Role.TESTED ? InspectionHints.WHICH_LAYOUT : "Drop it.";
    }
}

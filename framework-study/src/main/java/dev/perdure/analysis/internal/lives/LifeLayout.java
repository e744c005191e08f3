package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.Edits;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.observation.Layout;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.data.Observations;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The ways in which a table holds lives. */
enum LifeLayout implements Layout {
    ROWS("a table of lives"),
    COLUMNS("the layout columns"),
    NEVADA("a Nevada chart"),
    READOUT("the layout readout"),
    ONE_SHOT("the layout one-shot");

    private final String title;

    LifeLayout(String title) {
        this.title = title;
    }

    static LifeLayout named(String name) {
        return switch (name) {
            case "columns" -> COLUMNS;
            case "nevada" -> NEVADA;
            case "readout" -> READOUT;
            case "one-shot" -> ONE_SHOT;
            default -> ROWS;
        };
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public Set<Role> roles() {
        return switch (this) {
            case ROWS -> EnumSet.complementOf(EnumSet.of(Role.TESTED, Role.GAP, Role.REPAIR_COST));
            case COLUMNS -> EnumSet.noneOf(Role.class);
            case NEVADA -> EnumSet.of(Role.COUNT);
            case READOUT, ONE_SHOT -> EnumSet.of(Role.TESTED, Role.FAILURES);
        };
    }

    @Override
    public Observations read(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        return switch (this) {
            case ROWS -> new LifeReader(cells, columns, stresses, study, needs).read();
            case COLUMNS -> {
                LivesInColumns.warnIfPooled(cells, columns);
                yield new LifeReader(cells, columns, stresses, study, needs).read();
            }
            case NEVADA -> new NevadaReader(cells, columns, stresses, study).read();
            case READOUT, ONE_SHOT -> new InspectionReader(cells, columns, stresses, study, needs).read();
        };
    }

    /** Groups are chosen by their headers, which are cells only once they are stacked. */
    @Override
    public Table reshaped(Table table, Study study, Edits edits) {
        return switch (this) {
            case COLUMNS -> edits.selected(LivesInColumns.stacked(table, study));
            case READOUT, ONE_SHOT -> InspectionsAcross.stacked(edits.selected(table));
            default -> edits.selected(table);
        };
    }

    @Override
    public boolean needsHeader() {
        return this == COLUMNS;
    }

    @Override
    public Study forColumns(Study study) {
        return this == COLUMNS ? study.without(Role.UNIT.key().name()) : study;
    }

    /** A chart's time is counted in its own periods. */
    @Override
    public List<Role> clocks() {
        return this == NEVADA ? List.of() : Layout.super.clocks();
    }
}

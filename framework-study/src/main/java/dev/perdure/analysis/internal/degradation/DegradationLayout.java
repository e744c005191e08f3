package dev.perdure.analysis.internal.degradation;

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

/** A table of readings. Its reader tells long from wide by the columns. */
final class DegradationLayout implements Layout {
    @Override
    public String title() {
        return "degradation readings";
    }

    @Override
    public Set<Role> roles() {
        return EnumSet.of(Role.UNIT, Role.VALUE);
    }

    @Override
    public Observations read(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        return new DegradationReader(cells, columns, stresses, study, needs).read();
    }

    @Override
    public boolean stressesMayBeRows() {
        return true;
    }

    @Override
    public Object mendFor(Role unused) {
        return "Drop it.";
    }
}

package dev.perdure.internal.repairs;

import dev.perdure.api.Notice;
import dev.perdure.describe.Description;
import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.nonparametric.Strata;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** From a log to each group's mean cumulative function (MCF). */
final class FleetDescriber {
    /** With fewer systems, a variance that comes from their differences is too small too often. */
    private static final int FEW_SYSTEMS = 10;

    private FleetDescriber() {}

    static Description of(Rows rows, Bounds bounds) {
        List<int[]> groups = Strata.of(rows);
        List<Rows> logs = groups.stream()
                .map(members -> DerivedRows.select(rows, members))
                .toList();
        List<Fleet> fleets = IntStream.range(0, logs.size())
                .mapToObj(g -> MeanCumulativeFunction.of(Strata.name(rows, groups.get(g)), logs.get(g), bounds))
                .toList();
        List<Warning> warnings = new ArrayList<>();
        if (fleets.stream().anyMatch(fleet -> fleet.units() < FEW_SYSTEMS && !fleet.isPooled())) {
            warnings.add(
                    Warning.of(
                            Notice.of(
                                    "few-systems",
                                    "The bounds come from the differences between systems: with fewer than "
                                            + FEW_SYSTEMS
                                            + " they are too narrow, and one alone has none. 'perdure fit' gives bounds from a model.")));
        }
        if (fleets.stream()
                .anyMatch(fleet -> !MeanCumulativeFunction.unwatched(fleet).isEmpty())) {
            warnings.add(Warning.of(Notice.of(
                    "conditional",
                    "At some ages no system was watched, and the mean leaves out the repairs at those.")));
        }
        return new Description(
                List.of(),
                fleets.size() > 1 ? LawlessNadeauTest.of(logs) : Optional.empty(),
                List.copyOf(warnings),
                fleets);
    }
}

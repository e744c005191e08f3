package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.DataKeys;
import dev.perdure.analysis.internal.data.Fractions;
import dev.perdure.analysis.internal.data.InspectionHints;
import dev.perdure.analysis.internal.data.Needs;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.data.StressColumns;
import dev.perdure.analysis.internal.data.TimeColumn;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads counts of units and of the failures among them. In a readout the same units are inspected again and again; in
 * a one-shot test each is looked at once.
 */
final class InspectionReader {

    private record Inspection(Line line, double time, long tested, long failures) {}

    private final Cells cells;
    private final Columns columns;
    private final StressColumns stresses;
    private final Lifetimes lives;
    private final boolean readout;
    /** Whether each row of the file is a lot of its own, with all its inspections. */
    private final boolean isAcross;

    private final boolean inOneCell;

    InspectionReader(Cells cells, Columns columns, StressColumns stresses, Study study, Needs needs) {
        this.cells = cells;
        this.columns = columns;
        this.readout = study.choice(DataKeys.LAYOUT).equals("readout");
        this.isAcross = cells.table().isMadeUp(cells.table().headers().size() - 1);
        if (isAcross) {
            columns.set(Role.TIME, cells.table().headers().size() - 2);
        }
        this.inOneCell = findFractions();
        List.of(Role.TIME, Role.FAILURES, Role.TESTED).forEach(columns::guess);
        if (!columns.has(Role.TESTED)) {
            columns.showing(Role.COUNT).stream().limit(1).forEach(column -> columns.set(Role.TESTED, column));
        }
        if (!columns.has(Role.FAILURES)) {
            throw columns.missing(Role.FAILURES, "the failures found at each inspection");
        }
        if (!columns.has(Role.TESTED)) {
            throw columns.missing(
                    Role.TESTED,
                    readout ? "the units on test since the inspection before" : "the units that were looked at");
        }
        if (!columns.isSettled(Role.TIME)) {
            columns.guessOnlyNumbers(Role.TIME);
            new TimeColumn(columns, cells.table())
                    .shown()
                    .filter(column -> !columns.has(Role.TIME))
                    .ifPresent(column -> columns.set(Role.TIME, column));
        }
        if (!columns.has(Role.TIME) || (needs.sites() && !columns.has(Role.SITE))) {
            throw columns.has(Role.TIME)
                    ? columns.missing(Role.SITE, "each unit's site")
                    : columns.missing(Role.TIME, "the times of the inspections");
        }
        String label = cells.table().label(columns.get(Role.FAILURES));
        if (readout && InspectionHints.isCumulative(label)) {
            cells.warn(InspectionHints.runningTotal(label));
        }
        this.stresses = stresses;
        this.lives = new Lifetimes(cells.table().name());
    }

    /** A column of cells such as 2/77 has both roles. */
    private boolean findFractions() {
        Table table = cells.table();
        List<Integer> named = Stream.of(Role.FAILURES, Role.TESTED)
                .filter(columns::has)
                .map(columns::get)
                .toList();
        List<Integer> found = (named.isEmpty() ? columns.free() : named)
                .stream()
                        .distinct()
                        .filter(column -> Fractions.fill(table, column))
                        .toList();
        if (found.size() != 1) {
            return false;
        }
        columns.set(Role.FAILURES, found.get(0));
        columns.set(Role.TESTED, found.get(0));
        return true;
    }

    /** Passes over units, as in 75/77, start high and fall; failures do not. */
    private void doubtPasses(List<Inspection> inspections) {
        Inspection first = inspections.get(0);
        Inspection last = inspections.get(inspections.size() - 1);
        String label = cells.table().label(columns.get(Role.FAILURES));
        if (inOneCell
                && (Names.key(label).matches("(pass|ok|good|surviv).*")
                        || (2 * first.failures > first.tested
                                && (double) last.failures * (double) first.tested
                                        < (double) first.failures * (double) last.tested))) {
            cells.warn(Notice.of(
                            "status-guessed",
                            "In '" + label + "', the first number of each cell was read as the failures.")
                    .mend("If it counts the units that passed, write the failures there."));
        }
    }

    Observations read() {
        Map<List<Object>, List<Inspection>> byCondition = new LinkedHashMap<>();
        cells.forEachRow(line -> {
            Inspection inspection = inspection(line);
            stresses.read(line);
            byCondition
                    .computeIfAbsent(List.of(stresses.values(), isAcross ? line.number() : 0), key -> new ArrayList<>())
                    .add(inspection);
        });
        for (List<Inspection> inspections : byCondition.values()) {
            stresses.read(inspections.get(0).line);
            stresses.passTo(lives);
            inspections.sort(Comparator.comparingDouble(Inspection::time));
            doubtPasses(inspections);
            for (int i = 0; i < inspections.size(); i++) {
                Inspection now = inspections.get(i);
                long staying = readout && i + 1 < inspections.size() ? staying(now, inspections.get(i + 1)) : 0;
                lives.line(now.line.number())
                        .count(now.failures)
                        .failedBetween(readout && i > 0 ? inspections.get(i - 1).time : 0, now.time);
                lives.line(now.line.number())
                        .count(now.tested - now.failures - staying)
                        .survived(now.time);
            }
        }
        return lives.build();
    }

    private Inspection inspection(Line line) {
        int failures = columns.get(Role.FAILURES);
        Fractions.Fraction found = inOneCell
                ? Fractions.read(cells, line, failures)
                : new Fractions.Fraction(cells.count(line, failures), cells.count(line, columns.get(Role.TESTED)));
        Inspection inspection =
                new Inspection(line.copy(), cells.time(line, columns.get(Role.TIME)), found.tested(), found.failures());
        if (inspection.failures > inspection.tested) {
            throw cells.bad(
                            line,
                            failures,
                            "is more than the row's " + Words.count(inspection.tested, "unit") + ".",
                            inOneCell
                                    ? "Write the failures first, as in 2/77."
                                    : "Give the failures found at this inspection alone.")
                    .ofARealUnit();
        }
        if (inspection.time == 0 && inspection.failures > 0) {
            throw cells.bad(
                    line, failures, "failed before the test began.", "Leave out units that were dead on arrival.");
        }
        return inspection;
    }

    /** The units that go on to the next inspection; the rest of those that worked were withdrawn. */
    private long staying(Inspection now, Inspection next) {
        Location place = cells.table().place(next.line, columns.get(Role.TESTED));
        if (next.time == now.time) {
            throw Notice.of(
                            "bad-readout",
                            "this inspection is at the same time and condition as that on line " + now.line.number()
                                    + ".")
                    .at(place)
                    .mend(
                            "If they are of different groups, name the column that tells them apart with ",
                            ModelKeys.STRESSES.setting(),
                            "; or add the groups up.")
                    .badInput();
        }
        if (next.tested > now.tested - now.failures) {
            throw Notice.of(
                            "bad-readout",
                            Words.count(next.tested, "unit") + " are on test, and only "
                                    + Digits.whole(now.tested - now.failures) + " were left after line "
                                    + now.line.number() + ".")
                    .at(place)
                    .mend(
                            "Each row needs the units on test since the inspection before, and its own failures, not a running total. If every row is of other units, give ",
                            DataKeys.LAYOUT.setting("one-shot"),
                            ".")
                    .badInput();
        }
        return next.tested;
    }
}

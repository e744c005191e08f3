package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.data.ColumnSample;
import dev.perdure.analysis.internal.data.Columns;
import dev.perdure.analysis.internal.data.HeaderHints;
import dev.perdure.analysis.internal.data.Profiles;
import dev.perdure.analysis.internal.data.Role;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Names;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notices a step-stress test in a table that would be read as lives at constant stress. */
final class StepStressSigns {
    private static final int FEWEST_ROWS = 5;

    private StepStressSigns() {}

    /** At constant stress, the harsher levels fail first. In a step test they come last, and each has a span of time to itself. */
    static Optional<Notice> among(Table table, Columns columns) {
        int clock = columns.get(columns.has(Role.TO) ? Role.TO : Role.TIME);
        Stream<Integer> unused = columns.free().stream()
                .filter(c -> Names.stem(table.label(c)).matches("step(no|nr|number)?")
                        || HeaderHints.isLoad(table.label(c)));
        return Stream.concat(columns.ofStresses().stream(), unused)
                .filter(c -> clock != Columns.NONE
                        && (risesWithTime(table, c, clock) || changesWithinUnits(table, columns, c)))
                .findFirst()
                .map(c -> Notice.of(
                                "step-test",
                                "'" + table.label(c)
                                        + "' changes with the time, as in a step-stress test. Read as each unit's constant stress, it gives lives that can be wrong many times over.")
                        .mend(
                                "If the stress changed while the units ran, give each unit one row, and the steps with ",
                                Profiles.KEY.setting(),
                                "."));
    }

    private static boolean risesWithTime(Table table, int column, int clock) {
        TreeMap<Double, DoubleSummaryStatistics> times = new TreeMap<>();
        for (Line line : table.sample()) {
            double level = ColumnSample.number(line.text(column));
            double time = ColumnSample.number(line.text(clock));
            if (!Double.isNaN(level + time)) {
                times.computeIfAbsent(level, key -> new DoubleSummaryStatistics())
                        .accept(time);
            }
        }
        List<DoubleSummaryStatistics> spans = List.copyOf(times.values());
        return spans.size() > 1
                && spans.stream().mapToLong(DoubleSummaryStatistics::getCount).sum() >= FEWEST_ROWS
                && IntStream.range(1, spans.size())
                        .allMatch(i -> spans.get(i).getMin() > spans.get(i - 1).getMax());
    }

    /** A row for each step of each unit, whatever the order of the levels. */
    private static boolean changesWithinUnits(Table table, Columns columns, int column) {
        int unit = columns.has(Role.UNIT)
                ? columns.get(Role.UNIT)
                : columns.showing(Role.UNIT).stream().findFirst().orElse(Columns.NONE);
        if (unit == Columns.NONE || !columns.has(Role.FROM) || !columns.has(Role.TO)) {
            return false;
        }
        List<Line> rows = table.sample();
        return IntStream.range(1, rows.size())
                        .filter(i ->
                                rows.get(i).text(unit).equals(rows.get(i - 1).text(unit))
                                        && rows.get(i)
                                                .text(columns.get(Role.FROM))
                                                .equals(rows.get(i - 1).text(columns.get(Role.TO)))
                                        && !rows.get(i)
                                                .text(column)
                                                .equals(rows.get(i - 1).text(column)))
                        .count()
                > 1;
    }
}

package dev.perdure.analysis.internal.lives;

import dev.perdure.analysis.internal.data.Fractions;
import dev.perdure.analysis.internal.data.HeaderTimes;
import dev.perdure.analysis.internal.table.Line;
import dev.perdure.analysis.internal.table.Numbers;
import dev.perdure.analysis.internal.table.Table;
import dev.perdure.api.Notice;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Turns a table with a row for each lot and a column for each inspection, with cells such as 2/77, into one with a row for each. */
final class InspectionsAcross {
    private InspectionsAcross() {}

    /** Any other table stays as it is. */
    static Table stacked(Table table) {
        int width = table.headers().size();
        HeaderTimes times = new HeaderTimes(
                table,
                IntStream.range(0, width)
                        .filter(c -> Fractions.fill(table, c))
                        .boxed()
                        .toList());
        List<Integer> timed = times.columns();
        if (timed.isEmpty()) {
            return table;
        }
        List<Integer> others = IntStream.range(0, width)
                .filter(c -> !timed.contains(c))
                .boxed()
                .toList();
        for (int column : others) {
            if (Fractions.fill(table, column)) {
                throw Notice.of(
                                "bad-header",
                                "The header '" + table.label(column)
                                        + "' gives no time, as those of the other inspections do.")
                        .mend("Head it with its time.")
                        .badInput();
            }
        }
        List<String> names =
                new ArrayList<>(others.stream().map(table.headers()::get).toList());
        names.add(times.unit().isEmpty() ? "inspection" : "inspection (" + times.unit() + ")");
        names.add("failures/tested");
        return table.reshaped(names, others.size(), (row, visitor) -> {
                    Line lot = row.emptied();
                    for (int column : others) {
                        lot = lot.plus(row, column, table.label(column));
                    }
                    for (int column : timed) {
                        Line inspection = lot.withValue(others.size(), Digits.exact(times.time(column)))
                                .plus(row, column, table.label(column));
                        if (!Numbers.isMissing(row.text(column)) && !visitor.test(inspection)) {
                            return false;
                        }
                    }
                    return true;
                })
                .noting("Inspections: "
                        + Words.list(timed.stream().map(table::label).toList()) + ".");
    }
}

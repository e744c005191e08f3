package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.RowCopier;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.shared.text.Digits;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** From a log as it was written to its rows as {@link RepairKind} describes them. */
public final class RepairRows {
    private RepairRows() {}

    /** Each row's unit is its system's place among the names. Some systems have an end for the case that no row gives one. */
    public static Rows of(Rows log, List<String> names, Map<Integer, Double> ends) {
        boolean isGrouped = log.kind(0) == Sample.Kind.INCREMENT;
        checkRows(log, isGrouped);
        RowCopier made = new RowCopier(log);
        int[][] systems = bySystem(log, names.size());
        for (int number = 0; number < systems.length; number++) {
            if (systems[number].length > 0) {
                WrittenSystem system = new WrittenSystem(log, number, names.get(number), systems[number], made);
                system.checkStresses();
                if (isGrouped) {
                    GroupedWindows.add(system);
                } else {
                    ExactWindows.add(system, ends.getOrDefault(number, 0.0));
                }
            }
        }
        return DerivedRows.ofSystems(made.build(), names, isGrouped);
    }

    private static int[][] bySystem(Rows log, int systems) {
        int[] left = new int[systems];
        for (int row = 0; row < log.size(); row++) {
            left[Math.max(0, log.unit(row))]++;
        }
        int[][] members = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
        for (int row = log.size() - 1; row >= 0; row--) {
            int system = Math.max(0, log.unit(row));
            members[system][--left[system]] = row;
        }
        return members;
    }

    private static void checkRows(Rows log, boolean isGrouped) {
        boolean hasCosts = IntStream.range(0, log.size()).anyMatch(row -> !Double.isNaN(log.cost(row)));
        for (int row = 0; row < log.size(); row++) {
            Sample.Kind kind = log.kind(row);
            if (isGrouped != (kind == Sample.Kind.INCREMENT)) {
                throw WrittenSystem.fault(
                        log,
                        row,
                        "the log has both counts in intervals and rows at single ages.",
                        "Write all in one form.");
            }
            if (Double.isFinite(log.limit(row)) || (log.isFailure(row) && kind != Sample.Kind.EXACT)) {
                throw WrittenSystem.fault(
                        log,
                        row,
                        "a repair needs its own time, and this one has an interval or a limit.",
                        "Give the time at which it was found, or count all repairs by interval.");
            }
            if (hasCosts) {
                checkCost(log, row);
            }
        }
    }

    private static void checkCost(Rows log, int row) {
        double cost = log.cost(row);
        boolean isRepair = log.isFailure(row) || log.change(row) > 0;
        if (isRepair && !(cost >= 0 && Double.isFinite(cost))) {
            throw WrittenSystem.fault(
                    log,
                    row,
                    Double.isNaN(cost)
                            ? "this repair has no cost, and others do."
                            : "the cost is " + Digits.exact(cost) + ".",
                    "Give every repair a cost of 0 or more.");
        }
        if (!isRepair && Math.abs(cost) > 0) {
            throw WrittenSystem.fault(
                    log, row, "the row has a cost, and no repair.", "Give that repair a row of its own.");
        }
    }
}

package dev.perdure.internal.repairs;

import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import java.util.HashSet;
import java.util.Set;

/**
 * Makes a window of each interval in which a system's repairs were counted, or those of several systems. Where their number falls and
 * rises again, those that come are taken to be those that went.
 */
final class GroupedWindows {
    private GroupedWindows() {}

    static void add(WrittenSystem system) {
        Rows log = system.log;
        int[] rows = system.rows;
        long[] mostLater = new long[rows.length];
        for (int i = rows.length - 2; i >= 0; i--) {
            mostLater[i] = Math.max(mostLater[i + 1], log.count(rows[i + 1]));
        }
        Set<Integer> causes = new HashSet<>();
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            if (log.change(row) > 0) {
                if (!causes.add(log.cause(row))) {
                    throw system.overlap(row, log.start(row), rows[i - 1], log.time(row));
                }
                RepairRow.between(
                        system.like(row), log.start(row), log.time(row), log.cause(row), (long) log.change(row));
            }
            if (i == rows.length - 1 || !isOfAnotherCause(system, rows[i + 1], row)) {
                long paused = Math.min(log.count(row), mostLater[i]);
                window(system, row, paused, Watch.PAUSED);
                window(system, row, log.count(row) - paused, Watch.RUNS_ON);
                causes.clear();
            }
        }
    }

    private static void window(WrittenSystem system, int row, long systems, Watch watch) {
        if (systems > 0) {
            RepairRow.window(system.like(row), system.log.start(row), system.log.time(row), systems, watch);
        }
    }

    /** Whether a row is of the same interval as the one before. Any other overlap is refused. */
    private static boolean isOfAnotherCause(WrittenSystem system, int row, int before) {
        Rows log = system.log;
        if (log.start(row) >= log.time(before)) {
            return false;
        }
        if (log.causes().isEmpty() || log.start(row) != log.start(before) || log.time(row) != log.time(before)) {
            throw system.overlap(row, log.start(row), before, log.time(before));
        }
        if (log.count(row) != log.count(before)) {
            throw system.fault(
                    row,
                    "this interval has " + Words.count(log.count(row), "system") + " here, and "
                            + Digits.whole(log.count(before)) + system.onLine(before) + ".",
                    "Give the rows of all its causes the same number.");
        }
        return true;
    }
}

package dev.perdure.internal.repairs;

import dev.perdure.api.InputException;
import dev.perdure.api.Setting;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import dev.perdure.internal.shared.text.Digits;

/**
 * Finds the windows in which a system with exact ages was watched. A start opens one, and so does a row's entry; that may also be the
 * window's own start again, or the age of the row before, as in R's counting form.
 */
final class ExactWindows {
    private static final int NONE = -1;

    private final WrittenSystem system;
    private final Rows log;
    /** The row before. */
    private int before = NONE;

    private boolean isOpen;
    private double from;
    /** An entry of 0 may be a blank, for which a later row speaks. */
    private boolean isStated;

    private int firstRepair = NONE;

    private ExactWindows(WrittenSystem system) {
        this.system = system;
        this.log = system.log;
    }

    /** A window that no row closes lasts to its last repair, or to that age if it is later. */
    static void add(WrittenSystem system, double usualEnd) {
        ExactWindows windows = new ExactWindows(system);
        int[] rows = windows.withEmptyWindowsInOrder(system.rows.clone());
        for (int i = 0; i < rows.length; i++) {
            windows.take(rows[i], i == rows.length - 1);
            windows.before = rows[i];
        }
        if (windows.isOpen) {
            windows.closeLast(usualEnd);
        }
    }

    private boolean isStart(int row) {
        return log.watch(row) == Watch.STARTS;
    }

    private boolean isEnd(int row) {
        return !log.isFailure(row) && !isStart(row);
    }

    /** A start and an end at one age are a pause of no length, unless neither has another partner. */
    private int[] withEmptyWindowsInOrder(int[] rows) {
        for (int i = 1; i < rows.length; i++) {
            int start = rows[i];
            if (isStart(start)
                    && isEnd(rows[i - 1])
                    && log.time(start) == log.time(rows[i - 1])
                    && (i == 1 || isEnd(rows[i - 2]))
                    && (i == rows.length - 1 || isStart(rows[i + 1]))) {
                rows[i] = rows[i - 1];
                rows[i - 1] = start;
            }
        }
        return rows;
    }

    private void take(int row, boolean isLast) {
        if (!log.isFailure(row) && log.count(row) > 1 && system.rows.length > 1) {
            throw system.fault(
                    row,
                    "watching " + system.name + (isStart(row) ? " starts " : " ends ") + Digits.whole(log.count(row))
                            + " times.",
                    "Give it one such row, with a count of 0 or 1. Only systems without repairs can share a row.");
        }
        if (isStart(row)) {
            start(row);
            return;
        }
        if (isOpen) {
            join(row);
        } else {
            checkAfterEnd(row);
            open(log.entry(row), log.entry(row) > 0);
        }
        if (log.isFailure(row)) {
            repair(row);
        } else {
            close(row, log.time(row), log.count(row), isLast ? log.watch(row) : Watch.PAUSED);
        }
    }

    private void open(double age, boolean stated) {
        isOpen = true;
        from = age;
        isStated = stated;
        firstRepair = NONE;
    }

    private void close(int row, double age, long systems, Watch watch) {
        RepairRow.window(system.like(row), from, age, systems, watch);
        isOpen = false;
    }

    private void closeLast(double usualEnd) {
        if (isStart(before) && usualEnd <= from) {
            throw system.fault(
                    before,
                    "watching " + system.name + " starts here, and no later row says how long it lasted.",
                    "Add a row that ends it.");
        }
        close(before, Math.max(usualEnd, log.time(before)), 1, Watch.RUNS_ON);
    }

    private void start(int row) {
        if (isOpen && !isStated) {
            throw unwatched(firstRepair, log.time(row));
        }
        if (isOpen) {
            throw system.fault(
                    row,
                    "watching " + system.name + " starts here, at " + Digits.exact(log.time(row)) + ", and that from "
                            + Digits.exact(from) + " has not ended, so the two overlap.",
                    "End the first before this age. If these are different systems, name their column with ",
                    Setting.of("data.unit"),
                    ".");
        }
        open(log.time(row), true);
    }

    private void join(int row) {
        double entry = log.entry(row);
        double reached = log.time(before);
        if (entry == 0 || entry == from) {
            return;
        }
        if (entry == reached) {
            isStated = true;
        } else if (!isStated) {
            if (entry >= log.time(firstRepair)) {
                throw unwatched(firstRepair, entry);
            }
            from = entry;
            isStated = true;
        } else if (entry > reached) {
            close(before, reached, 1, Watch.PAUSED);
            open(entry, true);
        } else {
            throw system.overlap(row, entry, before, reached);
        }
    }

    private void checkAfterEnd(int row) {
        if (before == NONE || (log.entry(row) > 0 && log.entry(row) >= log.time(before))) {
            return;
        }
        if (log.entry(row) > from) {
            throw system.overlap(row, log.entry(row), before, log.time(before));
        }
        throw system.fault(
                row,
                system.name + " has " + (log.isFailure(row) ? "a repair" : "another end") + " at "
                        + Digits.exact(log.time(row)) + ", and its watching ended before, at "
                        + Digits.exact(log.time(before)) + system.onLine(before) + ".",
                "If it was watched again, add a row whose status is 'start'. If times are the spans between repairs, give their column with ",
                Setting.of("data.gap"),
                ". If these are different systems, name their column with ",
                Setting.of("data.unit"),
                ".");
    }

    private void repair(int row) {
        if (log.time(row) <= from) {
            throw unwatched(row, from);
        }
        firstRepair = firstRepair == NONE ? row : firstRepair;
        RepairRow.at(system.like(row), log.time(row), log.cause(row), log.count(row));
    }

    private InputException unwatched(int repair, double start) {
        return system.fault(
                repair,
                system.name + " has a repair at " + Digits.exact(log.time(repair)) + ", and is watched only after "
                        + Digits.exact(start) + ".",
                "Leave out what came before that, or at that very time.");
    }
}

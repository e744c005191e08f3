package dev.perdure.internal.repairs;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.data.Watch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of age in which a system was watched, as places among a log's rows: first its repairs, then its survivors' rows.
 *
 * @param first its first row
 * @param watch the first that is no repair
 * @param end the one after its last
 */
record ObservationWindow(Rows rows, int first, int watch, int end) {
    /** Each system's windows, in order of age. */
    static List<List<ObservationWindow>> bySystem(Rows rows) {
        List<List<ObservationWindow>> systems = new ArrayList<>();
        int first = 0;
        for (int row = 0; row < rows.size(); row++) {
            if (row >= first && !rows.isFailure(row)) {
                if (first == 0 || rows.unit(first - 1) != rows.unit(row)) {
                    systems.add(new ArrayList<>());
                }
                int end = row + (isSplit(rows, row) ? 2 : 1);
                systems.get(systems.size() - 1).add(new ObservationWindow(rows, first, row, end));
                first = end;
            }
        }
        return systems;
    }

    /** Of several systems, some may be watched on and some not. */
    private static boolean isSplit(Rows rows, int row) {
        return rows.particulars().isGrouped()
                && row + 1 < rows.size()
                && !rows.isFailure(row + 1)
                && rows.unit(row + 1) == rows.unit(row)
                && rows.time(row + 1) == rows.time(row);
    }

    /** Whether any repairs are those of several systems together, whose differences are then unknown. */
    static boolean arePooled(Rows rows) {
        return rows.particulars().isGrouped()
                && bySystem(rows).stream()
                        .flatMap(List::stream)
                        .anyMatch(window -> window.systems() > 1 && window.repairs() > 0);
    }

    double from() {
        return rows.entry(watch);
    }

    double to() {
        return rows.time(watch);
    }

    double length() {
        return to() - from();
    }

    long systems() {
        return counted(watch, end);
    }

    long repairs() {
        return counted(first, watch);
    }

    private long counted(int from, int to) {
        long sum = 0;
        for (int row = from; row < to; row++) {
            sum += rows.count(row);
        }
        return sum;
    }

    IntStream repairRows() {
        return IntStream.range(first, watch);
    }

    /** Whether a repair ended the watching, as in a test that runs to a number of failures. */
    boolean isFailureTerminated() {
        return watch > first
                && rows.kind(watch - 1) == Sample.Kind.EXACT
                && rows.time(watch - 1) == to()
                && rows.watch(watch) != Watch.PAUSED;
    }
}

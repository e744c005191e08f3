package dev.perdure.analysis.internal.degradation;

import dev.perdure.analysis.internal.data.Cells;
import dev.perdure.analysis.internal.table.LineSet;
import dev.perdure.internal.shared.text.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a reading that lies far from its neighbours, as one with a slipped digit does. It needs no model. */
final class SlippedReadings {
    /** Times the greatest step between any other two readings. Noise and the jumps of a process stay below it. */
    private static final double FAR = 6;

    private static final int FEWEST_OTHERS = 8;
    private static final int MOST_READINGS = 200_000;

    private record Reading(double time, double value, int line, int column) {}

    /** How far one reading lies outside what its neighbours allow. */
    private record Miss(List<Reading> series, int at, double distance) {}

    private final Map<Object, List<Reading>> bySeries = new LinkedHashMap<>();
    private final LineSet kept;
    private int count;

    SlippedReadings(LineSet kept) {
        this.kept = kept;
    }

    /** A series is one unit's readings, or readings at one time. */
    void see(Object series, double time, double value, int line, int column) {
        if (count++ < MOST_READINGS) {
            bySeries.computeIfAbsent(series, key -> new ArrayList<>()).add(new Reading(time, value, line, column));
        }
    }

    Optional<Cells.Slip> worst() {
        Miss worst = null;
        for (List<Reading> series : bySeries.values()) {
            series.sort(Comparator.comparingDouble(Reading::time).thenComparingDouble(Reading::value));
            for (int i = 0; i < series.size() && series.size() > 2; i++) {
                double distance = distance(series, i);
                worst = !kept.contains(series.get(i).line) && (worst == null || distance > worst.distance)
                        ? new Miss(series, i, distance)
                        : worst;
            }
        }
        if (worst == null
                || count - bySeries.size() < FEWEST_OTHERS + 2
                || !(worst.distance > FAR * largestStep(worst))) {
            return Optional.empty();
        }
        Reading reading = worst.series.get(worst.at);
        return Optional.of(new Cells.Slip(
                reading.line,
                reading.column,
                "the reading " + Digits.exact(reading.value) + " is very unlikely beside "
                        + Digits.exact(worst.series.get(worst.at == 0 ? 1 : worst.at - 1).value) + " and the others.",
                false));
    }

    /**
     * Between two neighbours, how far it is beyond both. At an end, wear may truly have jumped, so it counts only if a shift of its decimal
     * point would put it near its neighbour.
     */
    private static double distance(List<Reading> series, int i) {
        double value = series.get(i).value;
        if (i > 0 && i < series.size() - 1) {
            double before = series.get(i - 1).value;
            double after = series.get(i + 1).value;
            return Math.max(value - Math.max(before, after), Math.min(before, after) - value);
        }
        double next = series.get(i == 0 ? 1 : i - 1).value;
        double beyond = series.get(i == 0 ? 2 : i - 2).value;
        double shift = Math.log10(value / next);
        double step = Math.abs(Math.log10(next / beyond));
        boolean isShifted = Math.abs(shift) > 0.5 && step < 0.3 && Math.abs(shift - Math.rint(shift)) < 0.05 + 2 * step;
        return isShifted ? Math.abs(value - next) : 0;
    }

    /** From one reading to the next, anywhere, without the suspect. */
    private double largestStep(Miss suspect) {
        Reading left = suspect.series.get(suspect.at);
        double largest = 0;
        for (List<Reading> series : bySeries.values()) {
            double last = Double.NaN;
            for (Reading reading : series) {
                if (!reading.equals(left)) {
                    largest = Double.isNaN(last) ? largest : Math.max(largest, Math.abs(reading.value - last));
                    last = reading.value;
                }
            }
        }
        return largest == 0 ? Double.NaN : largest;
    }
}

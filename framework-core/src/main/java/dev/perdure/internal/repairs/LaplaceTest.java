package dev.perdure.internal.repairs;

import dev.perdure.describe.Fleet;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Statistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** At a constant rate, a system's repairs lie evenly over the time that it was watched; but for one that ended the watching. */
final class LaplaceTest {
    /** With fewer repairs the statistic is far from normal. */
    private static final int LEAST_REPAIRS = 3;

    private final Rows rows;
    private double lateness;
    private double variance;
    private double counted;

    private LaplaceTest(Rows rows) {
        this.rows = rows;
    }

    static Optional<Fleet.Trend> of(Rows rows, List<List<ObservationWindow>> systems) {
        LaplaceTest test = new LaplaceTest(rows);
        // One count of a system says nothing of when its repairs came.
        systems.stream()
                .filter(system -> system.size() > 1 || !rows.particulars().isGrouped())
                .forEach(test::add);
        double statistic = test.lateness / Math.sqrt(test.variance);
        return test.counted < LEAST_REPAIRS
                ? Optional.empty()
                : Optional.of(new Fleet.Trend(statistic, 2 * Statistics.normalCdf(-Math.abs(statistic))));
    }

    private static double middle(ObservationWindow window) {
        return (window.from() + window.to()) / 2;
    }

    private static double mean(List<ObservationWindow> system, ToDoubleFunction<ObservationWindow> value) {
        ToDoubleFunction<ObservationWindow> exposure = window -> (double) window.systems() * window.length();
        return system.stream()
                        .mapToDouble(window -> exposure.applyAsDouble(window) * value.applyAsDouble(window))
                        .sum()
                / system.stream().mapToDouble(exposure).sum();
    }

    /** A counted repair is at the middle of its interval. */
    private void add(List<ObservationWindow> system) {
        boolean isGrouped = rows.particulars().isGrouped();
        double centre = mean(system, LaplaceTest::middle);
        double spread = mean(
                system,
                window -> Math.pow(middle(window) - centre, 2) + (isGrouped ? 0 : Math.pow(window.length(), 2) / 12));
        for (ObservationWindow window : system) {
            for (int row = window.first(); row < window.watch(); row++) {
                double count =
                        (double) rows.count(row) - (row == window.watch() - 1 && window.isFailureTerminated() ? 1 : 0);
                lateness += count * ((isGrouped ? middle(window) : rows.time(row)) - centre);
                variance += count * spread;
                counted += count;
            }
        }
    }
}

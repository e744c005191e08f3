package dev.perdure.internal.repairs;

import dev.perdure.describe.Fleet;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.Rows;
import java.util.function.IntToDoubleFunction;

/**
 * The mean cumulative value of repairs, as a sweep over the ages finds it. Counts are spread evenly over their intervals (Thall and
 * Lachin). The variance is Lawless and Nadeau's: the sum of squares of each system's own part less the common one, which stands still
 * for it while it is not watched. Of pooled counts it is Poisson's, in which each window is a part and nothing is common.
 */
final class NelsonEstimator {
    /** A variance below this share of its terms is their rounding, and truly 0. */
    private static final double CANCELLED = 1e-11;

    private final Rows rows;
    private final IntToDoubleFunction value;
    private final boolean isPooled;
    private final RunningSquares parts = new RunningSquares();
    // By system: its own part at that time of the clock, and its slope. While it is not watched, its part less the
    // common one.
    private final double[] own;
    private final double[] since;
    private final double[] slopes;
    private double common;
    private double ofThoseGone;
    private double watched;
    private double mostWatched;
    private double rate;
    private double mean;

    /** The function gives the value of each repair of a row. */
    NelsonEstimator(Rows rows, boolean isPooled, IntToDoubleFunction value) {
        this.rows = rows;
        this.value = value;
        this.isPooled = isPooled;
        this.own = new double[rows.particulars().systems().size()];
        this.since = new double[own.length];
        this.slopes = new double[own.length];
    }

    private double spread(ObservationWindow window, int power) {
        return rows.particulars().isGrouped()
                ? window.repairRows()
                        .mapToDouble(row -> (double) rows.count(row) * Math.pow(value.applyAsDouble(row), power))
                        .sum()
                : 0;
    }

    private double weight(ObservationWindow window) {
        return isPooled ? 1 : (double) window.systems();
    }

    void enter(ObservationWindow window) {
        int system = rows.unit(window.watch());
        ofThoseGone -= weight(window) * own[system] * own[system];
        own[system] += common;
        since[system] = parts.clock();
        slopes[system] = (isPooled ? Math.sqrt(spread(window, 2)) : spread(window, 1)) / window.length();
        parts.add(weight(window), own[system], slopes[system]);
        rate += spread(window, 1) / window.length();
        watched += (double) window.systems();
        mostWatched = Math.max(mostWatched, watched);
    }

    void leave(ObservationWindow window) {
        int system = rows.unit(window.watch());
        double part = own[system] + slopes[system] * (parts.clock() - since[system]);
        parts.add(-weight(window), part, slopes[system]);
        ofThoseGone += weight(window) * (part - common) * (part - common);
        own[system] = isPooled ? 0 : part - common;
        watched -= (double) window.systems();
        rate = watched > 0 ? rate - spread(window, 1) / window.length() : 0;
    }

    void advance(double time) {
        if (watched > 0) {
            parts.advance(time / watched);
            rise(Math.max(0, rate) * time);
        }
    }

    void repair(int row) {
        int system = rows.unit(row);
        double amount = (double) rows.count(row) * value.applyAsDouble(row);
        parts.add(-1, own[system], 0);
        own[system] += amount / watched;
        parts.add(1, own[system], 0);
        rise(amount);
    }

    private void rise(double amount) {
        mean += amount / watched;
        common += isPooled ? 0 : amount / watched / watched;
    }

    long watched() {
        return (long) watched;
    }

    /** With bounds on the logarithmic scale, so many standard errors off. */
    Fleet.Mean mean(double z, Bounds.Sided sided) {
        double variance = ofThoseGone + parts.about(common);
        double rounding = isPooled ? 0 : CANCELLED * mean * mean / mostWatched;
        double se = variance > rounding && mean > 0 ? Math.sqrt(variance) : 0;
        double factor = se > 0 ? Math.exp(z * se / mean) : Double.NaN;
        return new Fleet.Mean(
                new Estimate(
                        mean,
                        sided == Bounds.Sided.UPPER ? Double.NaN : mean / factor,
                        sided == Bounds.Sided.LOWER ? Double.NaN : mean * factor),
                se);
    }
}

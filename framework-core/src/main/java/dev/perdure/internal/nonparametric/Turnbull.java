package dev.perdure.internal.nonparametric;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.Cholesky;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turnbull's self-consistent estimate, for intervals and truncation. Time is cut into cells: each distinct end, and the
 * gaps between them. An observation covers a run of cells, so a pass costs one running sum.
 */
final class Turnbull {
    /** With more distinct ends, intervals are widened to this many; a plot shows no finer detail. */
    private static final int MOST_ENDS = 1000;

    // In visits to runs and cells. EM can be very slow, and a plot is not worth the wait that an answer is.
    private static final double WORK_FOR_A_PLOT = 4e7;
    private static final double WORK_FOR_AN_ANSWER = 100 * WORK_FOR_A_PLOT;
    /** A pass that moves no share by more is the last. EM converges linearly, so this is far below the digits shown. */
    private static final double CONVERGED = 1e-9;
    /** When the work runs out, a hundred times that is still accepted. */
    private static final double SETTLED = 1e-7;
    /** A run's mass is a difference of sums near 1, so anything less is rounding. */
    private static final double LEAST_RUN_MASS = 1e-14;
    /** A mass on its way to nothing is made 0 before it becomes subnormal, and slow. */
    private static final double VANISHED = 1e-100;
    // Such a mass is no step: one of under a thousandth of a failure, or one that a plot could not show.
    private static final double LEAST_FAILURES = 1e-3;
    private static final double LEAST_VISIBLE_RISE = 1e-4;

    private final double[] ends;
    private final int cells;
    private final boolean widened;
    // Each holds its first cell, its last cell and its weight.
    private final List<double[]> covers;
    private final List<double[]> windows;

    Turnbull(Spells spells) {
        double[] distinct = RiskSets.distinct(Stream.of(spells.lower, spells.upper, spells.entry, spells.limit)
                .flatMapToDouble(each -> Arrays.stream(each, 0, spells.size))
                .filter(Double::isFinite));
        this.ends = distinct.length <= MOST_ENDS
                ? distinct
                : IntStream.range(0, MOST_ENDS / 2)
                        .mapToDouble(i -> distinct[(int) ((distinct.length - 1L) * i / (MOST_ENDS / 2 - 1))])
                        .toArray();
        this.widened = ends.length < distinct.length;
        this.cells = 2 * ends.length + 1;
        this.covers = runs(spells, spells.lower, spells.upper);
        this.windows = runs(spells, spells.entry, spells.limit);
    }

    static List<Step> roughly(Spells spells) {
        return new Turnbull(spells).estimate(false);
    }

    /** With variances; it is refused unless it has settled. */
    List<Step> settled() {
        return estimate(true);
    }

    boolean isWidened() {
        return widened;
    }

    /** Odd cells are the ends themselves. */
    private int cell(double time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? 2 * found + 1 : 2 * (-found - 1);
    }

    private List<double[]> runs(Spells spells, double[] from, double[] to) {
        Map<Integer, double[]> merged = new TreeMap<>();
        for (int i = 0; i < spells.size; i++) {
            int last = cell(to[i]);
            // An interval is open below, except that a window must hold a failure at its very start.
            boolean closed = from[i] == to[i] || (from[i] == spells.upper[i] && from[i] == spells.lower[i]);
            int first = closed ? cell(from[i]) : Math.min(last, (cell(from[i]) + 1) & ~1);
            merged.computeIfAbsent(first * cells + last, key -> new double[] {first, last, 0})[2] += spells.weight[i];
        }
        return List.copyOf(merged.values());
    }

    /** Mass can lie only where an interval's start is followed by an end with neither between; it is put in the last such cell. */
    private double[] start(boolean[] exact) {
        BitSet starts = new BitSet();
        BitSet stops = new BitSet();
        covers.forEach(run -> {
            starts.set((int) run[0]);
            stops.set((int) run[1]);
        });
        windows.forEach(run -> {
            starts.set((int) run[1] + 1);
            stops.set(Math.max(0, (int) run[0] - 1));
        });
        double[] covered = spread(covers, run -> 1);
        double[] mass = new double[cells];
        for (int cell = 0, open = -1; cell < cells; cell++) {
            open = starts.get(cell) ? cell : open;
            if (stops.get(cell) && open >= 0) {
                mass[cell] = covered[cell] > 0.5 ? 1 : 0;
                exact[cell] = open == cell && cell % 2 == 1;
                open = -1;
            }
        }
        return mass;
    }

    /** For each cell, the sum of a value over the runs that cover it. */
    private double[] spread(List<double[]> runs, ToDoubleFunction<double[]> value) {
        double[] sums = new double[cells + 1];
        for (double[] run : runs) {
            double each = value.applyAsDouble(run);
            sums[(int) run[0]] += each;
            sums[(int) run[1] + 1] -= each;
        }
        for (int cell = 1; cell < cells; cell++) {
            sums[cell] += sums[cell - 1];
        }
        return sums;
    }

    private List<Step> estimate(boolean settled) {
        boolean[] exact = new boolean[cells];
        double[] mass = start(exact);
        double[] below = new double[cells + 1];
        double[] failures = new double[cells];
        double moved = 1;
        double passes =
                (settled ? WORK_FOR_AN_ANSWER : WORK_FOR_A_PLOT) / (covers.size() + windows.size() + 4.0 * cells);
        for (int pass = 0; moved > CONVERGED && pass < passes; pass++) {
            double total = Arrays.stream(mass).sum();
            moved = 0;
            for (int cell = 0; cell < cells; cell++) {
                mass[cell] /= total;
                moved = Math.max(moved, Math.abs(below[cell] + mass[cell] - below[cell + 1]));
                below[cell + 1] = below[cell] + mass[cell];
            }
            ToDoubleFunction<double[]> density = run -> run[2] / Math.max(LEAST_RUN_MASS, mass(run, below));
            double[] seen = spread(covers, density);
            double[] exposed = spread(windows, density);
            for (int cell = 0; cell < cells; cell++) {
                failures[cell] = mass[cell] * seen[cell];
                mass[cell] = mass[cell] < VANISHED ? 0 : mass[cell] * Math.max(0, seen[cell]) / exposed[cell];
            }
        }
        if (settled && moved > SETTLED) {
            throw Notice.of("not-converged", "Turnbull's estimate has not settled on these intervals.")
                    .mend("Round their ends to fewer distinct times, or fit a model.")
                    .undetermined();
        }

        int[] support = IntStream.range(0, cells)
                .filter(cell -> settled
                        ? failures[cell] > LEAST_FAILURES
                        : below[cell + 1] - below[cell] > LEAST_VISIBLE_RISE * below[cell + 1])
                .toArray();
        double[] failed = spread(covers, run -> run[1] < cells - 1 ? run[2] / mass(run, below) : 0);
        double[] variances = settled ? variances(support, below) : new double[0];
        return IntStream.range(0, support.length)
                .filter(k -> support[k] < cells - 1)
                .mapToObj(k -> {
                    int cell = support[k];
                    double hazard = (below[cell + 1] - below[cell]) / (1 - below[cell]);
                    // Survivors are expected to fail too, but they have left the test by then.
                    double seen = failed[cell] * (below[cell + 1] - below[cell]);
                    return new Step(
                            ends[cell / 2],
                            below[cell],
                            settled && k == support.length - 1 ? 1 : below[cell + 1],
                            exact[cell],
                            seen / hazard,
                            seen,
                            k < variances.length ? variances[k] : Double.NaN);
                })
                .toList();
    }

    /** From the observed information in the shares failed after each step but the last; none if that is singular. */
    private double[] variances(int[] support, double[] below) {
        int size = support.length - 1;
        double[][] information = new double[size][size];
        for (int sign = 1; sign >= -1; sign -= 2) {
            for (double[] run : sign > 0 ? covers : windows) {
                double bend = sign * run[2] / Math.pow(mass(run, below), 2);
                int[] steps = {lastBefore(support, (int) run[0]), lastBefore(support, (int) run[1] + 1)};
                for (int i : steps) {
                    for (int j : steps) {
                        if (steps[0] < steps[1] && Math.min(i, j) >= 0 && Math.max(i, j) < size) {
                            information[i][j] += i == j ? bend : -bend;
                        }
                    }
                }
            }
        }
        Cholesky factor = Cholesky.of(information);
        return factor == null
                ? new double[0]
                : IntStream.range(0, size)
                        .mapToDouble(k -> factor.inverseForm(Linear.axis(size, k)))
                        .toArray();
    }

    private static double mass(double[] run, double[] below) {
        return below[(int) run[1] + 1] - below[(int) run[0]];
    }

    private static int lastBefore(int[] support, int cell) {
        int found = Arrays.binarySearch(support, cell);
        return (found >= 0 ? found : -found - 1) - 1;
    }
}

package dev.perdure.internal.exposure;

import dev.perdure.internal.numeric.GaussRules;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Tolerances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A unit's stresses over time as quadrature nodes, each with the regression's terms there. A step is one node, and a ramp is
 * cut into cells of Gauss nodes. Nothing in it depends on the coefficients. Immutable.
 */
public final class StressHistory {
    /** Steps, in the terms of a regression. */
    public interface Steps {
        int count();

        double length(int step);

        boolean isRamp(int step);

        /** Writes each slope's term and then the offset. False where the unit is at rest, and does not age. */
        boolean terms(int step, double share, double[] into);
    }

    static final int NODES = 8;
    /** A time that is this close to a step's end is at that end: lengths are sums of rounded numbers. */
    private static final double ROUNDING = Tolerances.SUM_ROUNDING;

    private static final double[][] RULE = GaussRules.even(NODES);

    /** So many halvings leave a cell that is within rounding of its ramp's end. */
    private static final int DEEPEST = 44;

    /** The first halvings make each cell cover at most about a quarter of a term's range. */
    private static final int BY_RANGE = 3;

    private static final double CELLS_IN_RANGE = 3.9;

    /** A term is nearly straight in a cell if it bends by less than this share of its change there, and this of its whole range. */
    private static final double BEND_OF_CHANGE = 0.1;

    private static final double BEND_OF_RANGE = 1e-4;

    final int width;
    final boolean repeats;
    /** Where each cell ends. */
    final double[] ends;
    /** Each cell's first node, and then the number of nodes. */
    final int[] firstNodes;
    /** Node by node: its weight, then its terms. */
    final double[] nodes;

    final double[] lowest;
    final double[] highest;
    private final Steps steps;
    /** For each cell: its step, and the shares of that at which it starts and ends. Empty where cells are whole steps. */
    private final List<double[]> cuts = new ArrayList<>();

    public StressHistory(Steps steps, int slopes, boolean repeats) {
        this.steps = steps;
        this.width = slopes + 1;
        this.repeats = repeats;
        this.lowest = new double[width];
        this.highest = new double[width];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        double[] terms = new double[width];
        if (IntStream.range(0, steps.count()).anyMatch(steps::isRamp)) {
            cutRamps(terms);
        }
        int cells = cuts.isEmpty() ? steps.count() : cuts.size();
        this.ends = new double[cells];
        this.firstNodes = new int[cells + 1];
        double[] all = new double[cells * (cuts.isEmpty() ? 1 : NODES) * (width + 1)];
        double stepStart = 0;
        for (int cell = 0; cell < cells; cell++) {
            double upTo = cuts.isEmpty() ? 1 : cuts.get(cell)[2];
            ends[cell] = stepStart + upTo * steps.length(step(cell));
            stepStart = upTo == 1 ? ends[cell] : stepStart;
            firstNodes[cell + 1] = firstNodes[cell] + nodesOf(cell, 1, terms, all, firstNodes[cell]);
        }
        this.nodes = all;
        for (int at = 0; at < firstNodes[cells] * (width + 1); at += width + 1) {
            widen(nodes, at + 1);
        }
    }

    private void widen(double[] terms, int from) {
        for (int j = 0; j < width; j++) {
            lowest[j] = Math.min(lowest[j], terms[from + j]);
            highest[j] = Math.max(highest[j], terms[from + j]);
        }
    }

    private void cutRamps(double[] terms) {
        for (int step = 0; step < steps.count(); step++) {
            for (double share : new double[] {0, 0.5, 1}) {
                if (steps.terms(step, share, terms)) {
                    widen(terms, 0);
                }
            }
        }
        for (int step = 0; step < steps.count(); step++) {
            cut(step, 0, 1, 0);
        }
    }

    /** Halves a ramp until each term is nearly straight in it, and covers little of its range. Towards a stress of 0, that goes on and on. */
    private void cut(int step, double from, double to, int depth) {
        double[][] at = new double[3][width];
        double middle = (from + to) / 2;
        boolean halve = false;
        if (steps.isRamp(step) && depth < DEEPEST && steps.terms(step, middle, at[1])) {
            halve = !steps.terms(step, from, at[0]) || !steps.terms(step, to, at[2]);
            for (int j = 0; j < width; j++) {
                double change = Math.abs(at[2][j] - at[0][j]);
                double bend = Math.abs(at[0][j] + at[2][j] - 2 * at[1][j]);
                double range = highest[j] - lowest[j];
                boolean isBent = bend > BEND_OF_CHANGE * change + BEND_OF_RANGE * range;
                halve |= range > 0 && (isBent || (depth < BY_RANGE && change > range / CELLS_IN_RANGE));
            }
        }
        if (halve) {
            cut(step, from, middle, depth + 1);
            cut(step, middle, to, depth + 1);
        } else {
            cuts.add(new double[] {step, from, to});
        }
    }

    private int step(int cell) {
        return cuts.isEmpty() ? cell : (int) cuts.get(cell)[0];
    }

    boolean isRamp(int cell) {
        return !cuts.isEmpty() && steps.isRamp(step(cell));
    }

    private double share(int cell, double part) {
        return cuts.isEmpty() ? part : cuts.get(cell)[1] + part * (cuts.get(cell)[2] - cuts.get(cell)[1]);
    }

    /** Writes the nodes of a cell's first part from a place on, and returns their number. */
    int nodesOf(int cell, double part, double[] terms, double[] into, int first) {
        double length = steps.length(step(cell)) * (share(cell, part) - share(cell, 0));
        boolean ramp = isRamp(cell);
        int count = 0;
        for (int i = 0; i < (ramp ? NODES : 1); i++) {
            if (steps.terms(step(cell), share(cell, part * RULE[i][0]), terms)) {
                int at = (first + count++) * (width + 1);
                into[at] = length * (ramp ? RULE[i][1] : 1);
                System.arraycopy(terms, 0, into, at + 1, width);
            }
        }
        return count;
    }

    public boolean repeats() {
        return repeats;
    }

    /** The time of one pass through the steps. */
    public double period() {
        return ends[ends.length - 1];
    }

    /** The whole cycles before a time. */
    double cyclesBefore(double time) {
        return repeats ? Math.max(0, Math.ceil(time * (1 - ROUNDING) / period()) - 1) : 0;
    }

    /** The cell that a time is in, or at the end of; past the last, their number. */
    int cell(double time) {
        int found = Arrays.binarySearch(ends, time * (1 - ROUNDING) - cyclesBefore(time) * period());
        return Math.min(found >= 0 ? found : -found - 1, ends.length - (repeats ? 1 : 0));
    }

    /** The share of its cell that has passed at a time. */
    double part(int cell, double time) {
        double start = cell == 0 ? 0 : ends[cell - 1];
        double within = repeats ? time - cyclesBefore(time) * period() : time;
        return ends[cell] > start ? Linear.clamp((within - start) / (ends[cell] - start), 0, 1) : 1;
    }

    /** The step at a time, and the share of it that has passed. */
    public double[] stepAt(double time) {
        int cell = cell(time);
        return cell == ends.length
                ? new double[] {steps.count() - 1, 1}
                : new double[] {step(cell), share(cell, part(cell, time))};
    }

    /** False where the unit is at rest. */
    boolean termsAt(double time, double[] into) {
        double[] at = stepAt(time);
        return steps.terms((int) at[0], at[1], into);
    }

    public boolean isEverStressed() {
        return firstNodes[ends.length] > 0;
    }

    /** Whether a unit ages at a time. */
    public boolean isStressedAt(double time) {
        return termsAt(time, new double[width]);
    }

    /** Whether a unit ages at all between two times. */
    public boolean isStressedWithin(double from, double to) {
        double[] breaks = breaks(from, to, 2 * steps.count());
        return IntStream.rangeClosed(0, breaks.length)
                .anyMatch(i ->
                        isStressedAt(((i == 0 ? from : breaks[i - 1]) + (i == breaks.length ? to : breaks[i])) / 2));
    }

    public boolean changesAfter(double time) {
        return changesWithin(time, Math.max(time, period()) + period());
    }

    /** Whether the stress changes between two times. */
    boolean changesWithin(double from, double to) {
        double[] times = DoubleStream.concat(
                        DoubleStream.of(from, to), Arrays.stream(breaks(from, to, 2 * steps.count())))
                .sorted()
                .toArray();
        // Two looks at each stretch show a ramp too.
        return IntStream.range(0, 2 * (times.length - 1))
                        .mapToObj(look -> {
                            double[] terms = new double[width];
                            boolean ages = termsAt(
                                    times[look / 2] + (times[look / 2 + 1] - times[look / 2]) * (1 + look % 2) / 3,
                                    terms);
                            return ages ? Arrays.stream(terms).boxed().toList() : List.of();
                        })
                        .distinct()
                        .count()
                > 1;
    }

    /** The first times strictly between two at which a step ends. */
    public double[] breaks(double from, double to, int most) {
        DoubleStream.Builder found = DoubleStream.builder();
        double time = cyclesBefore(Math.max(0, from)) * period();
        for (int step = 0, count = 0;
                count < most && (repeats || step < steps.count()) && step < most + 2 * steps.count();
                step++) {
            time += steps.length(step % steps.count());
            if (time >= to * (1 - ROUNDING)) {
                break;
            }
            if (time > from * (1 + ROUNDING)) {
                found.add(time);
                count++;
            }
        }
        return found.build().toArray();
    }
}

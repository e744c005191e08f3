package dev.perdure.internal.exposure;

import dev.perdure.api.Point;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;

/**
 * The integral of the rate of ageing along a course, with its moments in the slopes' terms. Whole cells are summed once for
 * each set of slopes, and whole cycles are multiplied, so no time costs more than another. Not thread-safe.
 */
final class ExposureIntegral {
    /** What the mean rate over the last span adds to the parameter, on its link scale. */
    double shift;
    /** The derivatives of that in the slopes: the terms' mean, weighted by the rate. */
    final double[] mean;

    /** The logarithm of the rate, for each unit of the stress's effect on the parameter. */
    double steepness;

    private final AgeingRate pace;
    private final int size;

    /** The terms whose moments are kept: the offset's too, where the steepness is estimated. */
    private final int kept;

    private final double[] slopes;
    private final double[] terms;
    private final double[] centred;
    private final double[] scratch;
    // Moments: the integral, then that times each term, then times each pair.
    private final double[] span;
    private double[] prefixes = {};
    private int summed;
    private StressHistory course;
    /** Taken off every exponent, so that none overflows. */
    private double top;

    // The span whose moments are in hand. Each cause's density asks for it again.
    private double lastFrom;
    private double lastTo = Double.NaN;

    ExposureIntegral(AgeingRate pace, StressHistory course) {
        this.pace = pace;
        this.course = course;
        this.size = pace.slopes();
        this.kept = size + (pace.clock.power() < 0 ? 0 : 1);
        this.slopes = Linear.axis(size + 1, size);
        this.mean = new double[kept];
        this.centred = new double[size + 1];
        this.terms = new double[size + 1];
        this.scratch = new double[StressHistory.NODES * (size + 2)];
        this.span = new double[(kept + 1) * (kept + 2) / 2];
        this.summed = -1;
    }

    StressHistory course() {
        return course;
    }

    void follow(StressHistory other) {
        summed = other.equals(course) ? summed : -1;
        course = other;
    }

    /** Takes the slopes from a point, in which they start at that place. */
    void use(Point at, int first) {
        double wanted = pace.clock.sign() / (pace.clock.power() < 0 ? 1 : at.value(pace.clock.power()));
        summed = wanted == steepness ? summed : -1;
        steepness = wanted;
        for (int j = 0; j < size; j++) {
            summed = slopes[j] == at.linked(first + j) ? summed : -1;
            slopes[j] = at.linked(first + j);
        }
        if (summed >= 0) {
            return;
        }
        summed = 0;
        lastTo = Double.NaN;
        top = Math.max(steepness * course.lowest[size], steepness * course.highest[size]);
        for (int j = 0; j < size; j++) {
            double slope = steepness * slopes[j] / pace.scales[j];
            top += Math.max(
                    slope * (course.lowest[j] - pace.centres[j]), slope * (course.highest[j] - pace.centres[j]));
        }
        if (prefixes.length < (course.ends.length + 1) * span.length) {
            prefixes = new double[(course.ends.length + 1) * span.length];
        }
    }

    /** The logarithm of the rate at these terms, which it leaves centred. */
    private double logRate(double[] raw, int from) {
        double sum = raw[from + size];
        centred[size] = sum;
        for (int j = 0; j < size; j++) {
            centred[j] = (raw[from + j] - pace.centres[j]) / pace.scales[j];
            sum += slopes[j] * centred[j];
        }
        return steepness * sum;
    }

    private void addNode(double weight, double[] raw, int from, double[] moments, int at) {
        double mass = weight * Math.exp(logRate(raw, from) - top);
        moments[at] += mass;
        for (int j = 0, pair = at + 1 + kept; j < kept; j++) {
            moments[at + 1 + j] += mass * centred[j];
            for (int l = 0; l <= j; l++) {
                moments[pair++] += mass * centred[j] * centred[l];
            }
        }
    }

    private void addCells(int count, double factor) {
        for (; summed < count; summed++) {
            int at = (summed + 1) * span.length;
            for (int m = 0; m < span.length; m++) {
                prefixes[at + m] = prefixes[at + m - span.length];
            }
            for (int node = course.firstNodes[summed]; node < course.firstNodes[summed + 1]; node++) {
                addNode(course.nodes[node * (size + 2)], course.nodes, node * (size + 2) + 1, prefixes, at);
            }
        }
        for (int m = 0; m < span.length; m++) {
            span[m] += factor * prefixes[count * span.length + m];
        }
    }

    private void addUpTo(double time, double factor) {
        int cell = course.cell(time);
        double cycles = course.cyclesBefore(time);
        if (cycles > 0) {
            addCells(course.ends.length, factor * cycles);
        }
        addCells(cell, factor);
        if (cell < course.ends.length) {
            int count = course.nodesOf(cell, course.part(cell, time), terms, scratch, 0);
            for (int node = 0; node < count; node++) {
                addNode(factor * scratch[node * (size + 2)], scratch, node * (size + 2) + 1, span, 0);
            }
        } else if (course.termsAt(time, terms)) {
            addNode(factor * (time - course.period()), terms, 0, span, 0);
        }
    }

    /** Takes the mean rate over (from, to]. False if the unit does not age in that time. */
    boolean over(double from, double to) {
        if (from == lastFrom && to == lastTo) {
            return span[0] > 0;
        }
        lastFrom = from;
        lastTo = to;
        Arrays.fill(span, 0);
        // Each end is divided by the length, since an integral up to the largest time would overflow.
        addUpTo(to, 1 / Math.max(1, to - from));
        if (from > 0) {
            addUpTo(from, -1 / Math.max(1, to - from));
        }
        shift = (Math.log(span[0] / Math.min(1, to - from)) + top) / steepness;
        for (int j = 0; j < kept; j++) {
            mean[j] = span[1 + j] / span[0];
        }
        return span[0] > 0;
    }

    /** The covariance of two terms over the last span, the first not before the second. */
    double covariance(int j, int l) {
        return span[1 + kept + j * (j + 1) / 2 + l] / span[0] - mean[j] * mean[l];
    }

    /** The logarithm of the rate at a time over the last span's mean rate. It leaves {@link #term} at that time. */
    double logRatioAt(double time) {
        return course.termsAt(time, terms) ? logRate(terms, 0) - steepness * shift : Double.NEGATIVE_INFINITY;
    }

    double term(int slope) {
        return centred[slope];
    }

    /** The mean of the stress's whole effect over the last span. */
    double meanEffect() {
        return Linear.dot(mean, slopes);
    }

    /** A term's covariance with that. */
    double withEffect(int j) {
        double sum = 0;
        for (int l = 0; l < kept; l++) {
            sum += slopes[l] * covariance(Math.max(j, l), Math.min(j, l));
        }
        return sum;
    }

    double varianceOfEffect() {
        double sum = 0;
        for (int j = 0; j < kept; j++) {
            sum += slopes[j] * withEffect(j);
        }
        return sum;
    }
}

package dev.perdure.analysis.internal.chart;

import dev.perdure.curve.Curve;
import dev.perdure.fit.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One set of marks. Series with one label share an entry in the legend. */
public final class Series {
    /** How points are drawn. */
    public enum Mark {
        LINE,
        DASHED,
        THIN,
        POINTS,
        HOLLOW,
        /** The area between y and the other value. */
        BAND,
        /** Upright lines from y to the other value. */
        SPANS,
        /** Upright bars from y to the other value. */
        COLUMNS,
        /** Level lines from x to the other value. */
        RANGES,
        /** Level bars from x to the other value. */
        BARS;

        boolean isLevel() {
            return this == RANGES || this == BARS;
        }
    }

    /** The colour of what matters most, or belongs to no group. */
    public static final int INK = -1;

    public final Mark mark;
    public final String label;
    public final int colour;
    public final double[] x;
    public final double[] y;
    public final double[] other;
    /** Whether the axes must make room for it; if not, it is cut off at them. */
    final boolean frames;

    private Series(Mark mark, String label, int colour, double[] x, double[] y, double[] other, boolean frames) {
        this.mark = mark;
        this.label = label;
        this.colour = colour;
        this.x = x;
        this.y = y;
        this.other = other;
        this.frames = frames;
    }

    public static Series of(Mark mark, String label, int colour, double[] x, double[] y) {
        return between(mark, label, colour, x, y, new double[0]);
    }

    public static Series between(Mark mark, String label, int colour, double[] x, double[] y, double[] other) {
        return new Series(mark, label, colour, x, y, other, true);
    }

    public static Series curve(Mark mark, String label, int colour, double[] x, DoubleUnaryOperator y) {
        return of(mark, label, colour, x, Arrays.stream(x).map(y).toArray());
    }

    public static Series of(Mark mark, String label, int colour, Curve curve) {
        return of(mark, label, colour, curve.x(), curve.y());
    }

    public static Series band(String label, int colour, Curve curve) {
        return between(Mark.BAND, label, colour, curve.x(), curve.lower(), curve.upper());
    }

    /** The places of so many named rows. */
    public static double[] rows(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    public static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    /** One side's bounds, with the estimate where that side has none. */
    public static double[] side(List<Estimate> values, ToDoubleFunction<Estimate> bound) {
        return each(
                values,
                value -> Double.isNaN(bound.applyAsDouble(value)) ? value.estimate() : bound.applyAsDouble(value));
    }

    public Series clipped() {
        return new Series(mark, label, colour, x, y, other, false);
    }
}

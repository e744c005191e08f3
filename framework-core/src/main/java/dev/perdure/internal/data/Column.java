package dev.perdure.internal.data;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A growing column of numbers that takes no room while every value is the same. */
public final class Column {
    private double common;
    private double @Nullable [] values;
    private int size;

    Column(double common, int size) {
        this.common = common;
        this.size = size;
    }

    public double get(int row) {
        return values == null ? common : values[row];
    }

    public boolean isConstant() {
        return values == null;
    }

    /** The lowest and the highest value. */
    public double[] range() {
        double low = get(0);
        double high = low;
        for (int row = 1; values != null && row < size; row++) {
            low = values[row] < low ? values[row] : low;
            high = values[row] > high ? values[row] : high;
        }
        return new double[] {low, high};
    }

    /** Makes room for so many rows at once, if the values differ. */
    void reserve(int rows) {
        if (values != null && values.length < rows) {
            values = Arrays.copyOf(values, rows);
        }
    }

    void add(double value) {
        if (values != null && size < values.length) {
            values[size++] = value;
        } else if (size++ == 0) {
            common = value;
        } else if (values != null || Double.doubleToRawLongBits(value) != Double.doubleToRawLongBits(common)) {
            set(size - 1, value);
        }
    }

    void set(int row, double value) {
        if (values == null) {
            values = new double[size + 16];
            Arrays.fill(values, common);
        } else if (row >= values.length) {
            values = Arrays.copyOf(values, row + row / 2);
        }
        values[row] = value;
    }

    Column map(DoubleUnaryOperator change) {
        Column mapped = new Column(change.applyAsDouble(common), size);
        if (values != null) {
            mapped.values = new double[size];
            for (int row = 0; row < size; row++) {
                mapped.values[row] = change.applyAsDouble(values[row]);
            }
        }
        return mapped;
    }

    /** The rows so far. Later rows land beyond its size, so the two can share their array. */
    Column snapshot() {
        Column same = new Column(common, size);
        same.values = values;
        return same;
    }

    Column select(int[] rows) {
        Column chosen = new Column(common, 0);
        for (int row : rows) {
            chosen.add(get(row));
        }
        return chosen;
    }
}

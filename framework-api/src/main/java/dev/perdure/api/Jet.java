package dev.perdure.api;

import java.util.Arrays;
import java.util.Objects;

/** An immutable number that carries its first and second derivatives through arithmetic. */
public final class Jet {
    private final int size;
    // The value, the gradient, then the Hessian's lower triangle by rows.
    private final double[] data;

    private Jet(int size, double[] data) {
        this.size = size;
        this.data = data;
    }

    /** A number whose derivatives are zero. */
    public static Jet constant(double value) {
        return new Jet(0, new double[] {value});
    }

    /** The variable numbered {@code index} among {@code size}. */
    public static Jet variable(double value, int index, int size) {
        double[] data = new double[length(size)];
        data[0] = value;
        data[1 + Objects.checkIndex(index, size)] = 1;
        return new Jet(size, data);
    }

    static int length(int size) {
        return (size + 1) * (size + 2) / 2;
    }

    static int place(int size, int i, int j) {
        return 1 + size + (i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i);
    }

    void copyTo(double[] target) {
        System.arraycopy(data, 0, target, 0, data.length);
        Arrays.fill(target, data.length, target.length, 0);
    }

    /** The number itself. */
    public double value() {
        return data[0];
    }

    /** The first derivative in variable i. */
    public double first(int i) {
        return size == 0 ? 0 : data[1 + i];
    }

    /** The second derivative in variables i and j. */
    public double second(int i, int j) {
        return size == 0 ? 0 : data[place(size, i, j)];
    }

    /** The chain rule: f(this), given f and its first two derivatives at {@link #value()}. */
    public Jet apply(double value, double first, double second) {
        double[] out = new double[data.length];
        out[0] = value;
        for (int i = 1, at = 1 + size; i <= size; i++) {
            out[i] = first * data[i];
            for (int j = 1; j <= i; j++, at++) {
                out[at] = first * data[at] + second * data[i] * data[j];
            }
        }
        return new Jet(size, out);
    }

    /** Returns this + other. */
    public Jet plus(double other) {
        double[] out = data.clone();
        out[0] += other;
        return new Jet(size, out);
    }

    /** Returns this + other. */
    public Jet plus(Jet other) {
        return size == 0 ? other.plus(value()) : add(other, 1);
    }

    /** Returns this − other. */
    public Jet minus(double other) {
        return plus(-other);
    }

    /** Returns this − other. */
    public Jet minus(Jet other) {
        return size == 0 ? other.negate().plus(value()) : add(other, -1);
    }

    private Jet add(Jet other, double sign) {
        double[] out = data.clone();
        for (int i = 0; i < other.data.length; i++) {
            out[i] += sign * other.data[i];
        }
        return new Jet(size, out);
    }

    /** Returns this × other. */
    public Jet times(double other) {
        double[] out = new double[data.length];
        for (int i = 0; i < out.length; i++) {
            out[i] = data[i] * other;
        }
        return new Jet(size, out);
    }

    /** Returns this × other. */
    public Jet times(Jet other) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other.times(value()) : times(other.value());
        }
        double[] a = data;
        double[] b = other.data;
        double[] out = new double[a.length];
        out[0] = a[0] * b[0];
        for (int i = 1, at = 1 + size; i <= size; i++) {
            out[i] = a[0] * b[i] + a[i] * b[0];
            for (int j = 1; j <= i; j++, at++) {
                out[at] = a[0] * b[at] + a[at] * b[0] + a[i] * b[j] + a[j] * b[i];
            }
        }
        return new Jet(size, out);
    }

    /** Returns this / other. */
    public Jet dividedBy(Jet other) {
        double inverse = 1 / other.value();
        return times(other.times(inverse).apply(1, -1, 2)).times(inverse);
    }

    /** Returns −this. */
    public Jet negate() {
        return times(-1);
    }

    /** Returns e to the power of this. */
    public Jet exp() {
        double value = Math.exp(value());
        return apply(value, value, value);
    }

    /** Returns the natural logarithm. */
    public Jet log() {
        // Scaling first keeps 1/x² from overflowing.
        return times(1 / value()).apply(Math.log(value()), 1, -1);
    }

    /** Returns ln(1 + this), accurate near zero. */
    public Jet log1p() {
        return times(1 / (1 + value())).apply(Math.log1p(value()), 1, -1);
    }

    /** Returns this to a power; this must be positive. */
    public Jet pow(double exponent) {
        double value = Math.pow(value(), exponent);
        return times(1 / value()).apply(value, exponent * value, exponent * (exponent - 1) * value);
    }

    /** Returns ln(e^this + e^other) without overflow. */
    public Jet logAddExp(Jet other) {
        if (value() < other.value()) {
            return other.logAddExp(this);
        }
        return other.value() == Double.NEGATIVE_INFINITY
                ? this
                : plus(other.minus(this).exp().log1p());
    }

    /** Returns ln(1 − e^this): from the logarithm of a probability to that of its complement. */
    public Jet logComplement() {
        Derivatives result = new Derivatives(size);
        result.set(this);
        result.logComplement();
        return new Jet(size, result.data());
    }

    @Override
    public String toString() {
        return "Jet" + Arrays.toString(data);
    }
}

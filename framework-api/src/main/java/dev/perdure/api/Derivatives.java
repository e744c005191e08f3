package dev.perdure.api;

import java.util.stream.IntStream;

/**
 * Where a model writes a value with its first and second derivatives in the link-scale parameters. Either hand it
 * a {@link Jet}, or set the entries one by one, which allocates nothing.
 *
 * @since 1.0
 */
public final class Derivatives {
    /** For the usual sizes, where each second derivative lies. */
    private static final int[][] PLACES =
            IntStream.range(0, 13).mapToObj(Derivatives::places).toArray(int[][]::new);

    private final int size;
    // The value, the gradient, then the Hessian's lower triangle by rows.
    private final double[] data;
    private final int[] places;

    /** Makes room for derivatives in {@code size} variables. */
    public Derivatives(int size) {
        this.size = size;
        this.data = new double[length(size)];
        this.places = size < PLACES.length ? PLACES[size] : places(size);
    }

    private static int[] places(int size) {
        int[] places = new int[size * size];
        for (int k = 0; k < places.length; k++) {
            places[k] = place(size, k / size, k % size);
        }
        return places;
    }

    static int length(int size) {
        return (size + 1) * (size + 2) / 2;
    }

    static int place(int size, int i, int j) {
        return 1 + size + (i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i);
    }

    /** Sets everything from a jet. */
    public void set(Jet jet) {
        jet.copyTo(data);
    }

    /** Sets the value, and every derivative to zero. */
    public void set(double value) {
        data[0] = value;
        for (int i = 1; i < data.length; i++) {
            data[i] = 0;
        }
    }

    /** Sets the value and the derivatives in variable 0, and leaves the others as they are. */
    public void set(double value, double first, double second) {
        data[0] = value;
        data[1] = first;
        data[1 + size] = second;
    }

    /** Sets the first derivative in variable i. */
    public void setFirst(int i, double value) {
        data[1 + i] = value;
    }

    /** Sets the second derivative in variables i and j, and so in j and i. */
    public void setSecond(int i, int j, double value) {
        data[places[i * size + j]] = value;
    }

    /** The value. */
    public double value() {
        return data[0];
    }

    /** The first derivative in variable i. */
    public double first(int i) {
        return data[1 + i];
    }

    /** The second derivative in variables i and j. */
    public double second(int i, int j) {
        return data[places[i * size + j]];
    }

    /** Adds a multiple of another of the same size. */
    public void add(Derivatives other, double factor) {
        for (int i = 0; i < data.length; i++) {
            data[i] += factor * other.data[i];
        }
    }

    /** Replaces x by ln(1 − e^x): from the logarithm of a probability to that of its complement. */
    public void logComplement() {
        double x = data[0];
        if (x < -745 || x >= 0) {
            set(x < 0 ? 0 : Double.NEGATIVE_INFINITY);
            return;
        }
        double chance = Math.exp(x);
        double rest = NearZero.complement(x, chance);
        data[0] = NearZero.logOfRest(chance, rest);
        double odds = -chance / rest;
        for (int i = 1, at = 1 + size; i <= size; i++) {
            for (int j = 1; j <= i; j++, at++) {
                data[at] = odds * data[at] + odds * data[i] * (data[j] - odds * data[j]);
            }
        }
        for (int i = 1; i <= size; i++) {
            data[i] *= odds;
        }
    }
}

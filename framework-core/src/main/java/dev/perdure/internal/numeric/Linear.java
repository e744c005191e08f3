package dev.perdure.internal.numeric;

import java.util.Arrays;

/** Arithmetic on small vectors and matrices held as plain arrays. */
public final class Linear {
    private Linear() {}

    /** The sum of products over the length of a. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double[] axis(int size, int index) {
        double[] axis = new double[size];
        axis[index] = 1;
        return axis;
    }

    /** Returns a + factor × b. */
    public static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        add(sum, factor, b);
        return sum;
    }

    public static void add(double[] target, double factor, double[] b) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * b[i];
        }
    }

    public static void add(double[][] target, double factor, double[][] b) {
        for (int i = 0; i < target.length; i++) {
            add(target[i], factor, b[i]);
        }
    }

    /** Adds factor × v vᵀ. */
    public static void addOuter(double[][] target, double factor, double[] v) {
        for (int i = 0; i < target.length; i++) {
            add(target[i], factor * v[i], v);
        }
    }

    public static double[] scaled(double[] a, double factor) {
        return plus(new double[a.length], factor, a);
    }

    public static double[] times(double[][] matrix, double[] v) {
        double[] product = new double[matrix.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(matrix[i], v);
        }
        return product;
    }

    /** Returns A M Aᵀ for a symmetric M, symmetric to the last bit. */
    public static double[][] sandwich(double[][] a, double[][] middle) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            double[] half = times(middle, a[i]);
            for (int j = 0; j <= i; j++) {
                product[i][j] = dot(a[j], half);
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    public static double[][] transpose(double[][] matrix, int columns) {
        double[][] turned = new double[columns][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < columns; j++) {
                turned[j][i] = matrix[i][j];
            }
        }
        return turned;
    }

    /** Returns tr(AB) for symmetric matrices. */
    public static double trace(double[][] a, double[][] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += dot(a[i], b[i]);
        }
        return sum;
    }

    public static double[][] copy(double[][] matrix) {
        double[][] copy = new double[matrix.length][];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = matrix[i].clone();
        }
        return copy;
    }

    public static double[][] zerosLike(double[][] matrix) {
        double[][] zeros = new double[matrix.length][];
        for (int i = 0; i < zeros.length; i++) {
            zeros[i] = new double[matrix[i].length];
        }
        return zeros;
    }

    /** The largest magnitude; NaN if any entry is. */
    public static double largest(double[] v) {
        double largest = 0;
        for (double entry : v) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }

    /** One after the other. */
    public static double[] joined(double[] a, double[] b) {
        double[] both = Arrays.copyOf(a, a.length + b.length);
        System.arraycopy(b, 0, both, a.length, b.length);
        return both;
    }

    /** The block-diagonal matrix. */
    public static double[][] joined(double[][] a, double[][] b) {
        double[][] both = new double[a.length + b.length][];
        Arrays.setAll(
                both,
                i -> i < a.length ? joined(a[i], new double[b.length]) : joined(new double[a.length], b[i - a.length]));
        return both;
    }
}

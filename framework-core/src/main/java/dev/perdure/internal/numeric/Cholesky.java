package dev.perdure.internal.numeric;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The factor of a positive definite matrix, scaled to a unit diagonal first so that "singular" does not depend on
 * units. Commons Math's decomposition uses absolute thresholds and does not show its pivots.
 */
public final class Cholesky {
    /** A pivot is what is left of 1 after a sum, so one of a few hundred units in the last place may be rounding. */
    private static final double SINGULAR = 1e-13;

    private final double[][] lower;
    private final double[] scale;
    private final double leastPivot;

    private Cholesky(double[][] lower, double[] scale, double leastPivot) {
        this.lower = lower;
        this.scale = scale;
        this.leastPivot = leastPivot;
    }

    /** Returns null unless the matrix is positive definite. Only its lower triangle is read. */
    public static @Nullable Cholesky of(double[][] matrix) {
        int n = matrix.length;
        double[] scale = new double[n];
        double[][] lower = new double[n][];
        double least = 1;
        for (int i = 0; i < n; i++) {
            if (!(matrix[i][i] > Double.MIN_NORMAL) || Double.isInfinite(matrix[i][i])) {
                return null;
            }
            scale[i] = Math.sqrt(matrix[i][i]);
            lower[i] = new double[i + 1];
            for (int j = 0; j <= i; j++) {
                double sum = matrix[i][j] / scale[i] / scale[j];
                for (int k = 0; k < j; k++) {
                    sum -= lower[i][k] * lower[j][k];
                }
                if (j < i) {
                    lower[i][j] = sum / lower[j][j];
                } else if (sum > SINGULAR) {
                    lower[i][i] = Math.sqrt(sum);
                    least = Math.min(least, sum);
                } else {
                    return null;
                }
            }
        }
        return new Cholesky(lower, scale, least);
    }

    /** Between 0 and 1: the share of some variable that the earlier ones cannot stand in for. */
    public double leastPivot() {
        return leastPivot;
    }

    public int size() {
        return scale.length;
    }

    /** The reverse of {@link #colour}. */
    public double[] whiten(double[] right) {
        double[] x = new double[size()];
        for (int i = 0; i < x.length; i++) {
            double sum = right[i] / scale[i];
            for (int k = 0; k < i; k++) {
                sum -= lower[i][k] * x[k];
            }
            x[i] = sum / lower[i][i];
        }
        return x;
    }

    public double[] solve(double[] right) {
        double[] x = whiten(right);
        for (int i = x.length - 1; i >= 0; i--) {
            for (int k = i + 1; k < x.length; k++) {
                x[i] -= lower[k][i] * x[k];
            }
            x[i] /= lower[i][i];
        }
        for (int i = 0; i < x.length; i++) {
            x[i] /= scale[i];
        }
        return x;
    }

    /** Returns hᵀM⁻¹h. */
    public double inverseForm(double[] h) {
        double[] x = whiten(h);
        return Linear.dot(x, x);
    }

    /** Returns Lz, which has this matrix as its covariance if z is standard normal. */
    public double[] colour(double[] z) {
        double[] x = new double[size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = scale[i] * Linear.dot(lower[i], z);
        }
        return x;
    }

    public double[][] inverse() {
        double[][] inverse = new double[size()][];
        Arrays.setAll(inverse, i -> solve(Linear.axis(size(), i)));
        return inverse;
    }

    public double logDeterminant() {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += 2 * Math.log(lower[i][i] * scale[i]);
        }
        return sum;
    }
}

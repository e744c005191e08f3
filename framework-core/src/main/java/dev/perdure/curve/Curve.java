package dev.perdure.curve;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Points in order, perhaps with a band round them. Immutable. A value that does not exist is NaN. */
public final class Curve {
    private final double[] x;
    private final double[] y;
    private final double[] lower;
    private final double[] upper;

    private Curve(double[] x, double[] y, double[] lower, double[] upper) {
        this.x = x;
        this.y = y;
        this.lower = lower;
        this.upper = upper;
    }

    /** These points, without a band. */
    public static Curve of(double[] x, double[] y) {
        return new Curve(x.clone(), y.clone(), new double[0], new double[0]);
    }

    /** A function's values at these places. */
    public static Curve of(double[] x, DoubleUnaryOperator y) {
        return of(x, Arrays.stream(x).map(y).toArray());
    }

    /** With a band: a lower and an upper bound at each point. */
    public Curve withBand(double[] lowerBounds, double[] upperBounds) {
        return new Curve(x, y, lowerBounds.clone(), upperBounds.clone());
    }

    /** The places. */
    public double[] x() {
        return x.clone();
    }

    /** The values. */
    public double[] y() {
        return y.clone();
    }

    /** The band's lower edge; empty without a band. */
    public double[] lower() {
        return lower.clone();
    }

    /** The band's upper edge; empty without a band. */
    public double[] upper() {
        return upper.clone();
    }
}

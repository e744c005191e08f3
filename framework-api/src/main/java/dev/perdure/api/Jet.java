package dev.perdure.api;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable number that carries its first and second derivatives through arithmetic.
 *
 * @since 1.0
 */
public final class Jet {
    /** Up to this many variables the derivatives are fields, which need no array and no loop. Most models have no more. */
    private static final int NARROW = 3;

    private final int size;
    private final double value;
    private final double d0;
    private final double d1;
    private final double d2;
    private final double d00;
    private final double d10;
    private final double d11;
    private final double d20;
    private final double d21;
    private final double d22;
    // In place of those fields, laid out as in Derivatives.
    private final double @Nullable [] wide;

    private Jet(int size, double value, double @Nullable [] wide) {
        this.size = size;
        this.value = value;
        this.wide = wide;
        d0 = d1 = d2 = d00 = d10 = d11 = d20 = d21 = d22 = 0;
    }

    /** One of a few variables. */
    private Jet(int size, double value, int index) {
        this.size = size;
        this.value = value;
        wide = null;
        d0 = index == 0 ? 1 : 0;
        d1 = index == 1 ? 1 : 0;
        d2 = index == 2 ? 1 : 0;
        d00 = d10 = d11 = d20 = d21 = d22 = 0;
    }

    /** f(a), where f′ is the slope and f″ is left × right. Apart, those two do not overflow where their product would. */
    private Jet(double value, Jet a, double slope, double left, double right) {
        this.size = a.size;
        this.value = value;
        wide = a.wide == null ? null : WideJets.chain(size, a.wide, slope, left, right);
        d0 = slope * a.d0;
        d1 = slope * a.d1;
        d2 = slope * a.d2;
        double r0 = right * a.d0;
        double r1 = right * a.d1;
        double l1 = left * a.d1;
        double l2 = left * a.d2;
        d00 = slope * a.d00 + left * a.d0 * r0;
        d10 = slope * a.d10 + l1 * r0;
        d11 = slope * a.d11 + l1 * r1;
        d20 = slope * a.d20 + l2 * r0;
        d21 = slope * a.d21 + l2 * r1;
        d22 = slope * a.d22 + l2 * (right * a.d2);
    }

    /** The derivatives of p a + q b, plus the cross terms of a product times a factor. */
    private Jet(double value, Jet a, double p, Jet b, double q, double cross) {
        this.size = a.size;
        this.value = value;
        wide = a.wide == null || b.wide == null ? null : WideJets.combine(size, a.wide, p, b.wide, q, cross);
        d0 = p * a.d0 + q * b.d0;
        d1 = p * a.d1 + q * b.d1;
        d2 = p * a.d2 + q * b.d2;
        double c0 = cross * a.d0;
        double c1 = cross * a.d1;
        double c2 = cross * a.d2;
        d00 = p * a.d00 + q * b.d00 + 2 * c0 * b.d0;
        d10 = p * a.d10 + q * b.d10 + (c1 * b.d0 + c0 * b.d1);
        d11 = p * a.d11 + q * b.d11 + 2 * c1 * b.d1;
        d20 = p * a.d20 + q * b.d20 + (c2 * b.d0 + c0 * b.d2);
        d21 = p * a.d21 + q * b.d21 + (c2 * b.d1 + c1 * b.d2);
        d22 = p * a.d22 + q * b.d22 + 2 * c2 * b.d2;
    }

    /** A number whose derivatives are zero. */
    public static Jet constant(double value) {
        return new Jet(0, value, null);
    }

    /**
     * The variable numbered {@code index} among {@code size}.
     *
     * @throws IndexOutOfBoundsException unless the index is from 0 to below the size
     */
    public static Jet variable(double value, int index, int size) {
        Objects.checkIndex(index, size);
        if (size <= NARROW) {
            return new Jet(size, value, index);
        }
        double[] wide = new double[Derivatives.length(size)];
        wide[1 + index] = 1;
        return new Jet(size, value, wide);
    }

    boolean isConstant() {
        return size == 0;
    }

    void copyTo(double[] target) {
        if (wide != null) {
            System.arraycopy(wide, 1, target, 1, wide.length - 1);
        } else if (size == 0) {
            Arrays.fill(target, 0);
        } else {
            target[1] = d0;
            target[1 + size] = d00;
            if (size > 1) {
                target[2] = d1;
                target[2 + size] = d10;
                target[3 + size] = d11;
            }
            if (size > 2) {
                target[3] = d2;
                target[7] = d20;
                target[8] = d21;
                target[9] = d22;
            }
        }
        target[0] = value;
    }

    /** The number itself. */
    public double value() {
        return value;
    }

    /** The first derivative in variable i. */
    public double first(int i) {
        if (wide != null) {
            return wide[1 + i];
        }
        return switch (i) {
            case 0 -> d0;
            case 1 -> d1;
            default -> d2;
        };
    }

    /** The second derivative in variables i and j. */
    public double second(int i, int j) {
        if (wide != null) {
            return wide[Derivatives.place(size, i, j)];
        }
        return switch (i + j) {
            case 0 -> d00;
            case 1 -> d10;
            case 2 -> i == j ? d11 : d20;
            case 3 -> d21;
            default -> d22;
        };
    }

    /** The chain rule: f(this), given f and its first two derivatives at {@link #value()}. */
    public Jet apply(double value, double first, double second) {
        return chain(value, first, second, 1);
    }

    private Jet chain(double result, double slope, double left, double right) {
        return size == 0 ? constant(result) : new Jet(result, this, slope, left, right);
    }

    /** The product of this and another, less that of their values, times a factor; for Taylor series in two jets. */
    Jet crossed(Jet other, double factor) {
        return size == 0 || other.size == 0 ? constant(0) : new Jet(0, this, 0, other, 0, factor);
    }

    /** Returns this + other. */
    public Jet plus(double other) {
        return chain(value + other, 1, 0, 0);
    }

    /** Returns this + other. */
    public Jet plus(Jet other) {
        return add(other, 1);
    }

    /** Returns this − other. */
    public Jet minus(double other) {
        return plus(-other);
    }

    /** Returns this − other. */
    public Jet minus(Jet other) {
        return add(other, -1);
    }

    private Jet add(Jet other, double sign) {
        double sum = value + sign * other.value;
        if (size == 0 || other.size == 0) {
            return size == 0 ? other.chain(sum, sign, 0, 0) : chain(sum, 1, 0, 0);
        }
        return new Jet(sum, this, 1, other, sign, 0);
    }

    /** Returns this × other. */
    public Jet times(double other) {
        return chain(value * other, other, 0, 0);
    }

    /** Returns this × other. */
    public Jet times(Jet other) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other.times(value) : times(other.value);
        }
        return new Jet(value * other.value, this, other.value, other, value, 1);
    }

    /** Returns this / other. */
    public Jet dividedBy(Jet other) {
        double inverse = 1 / other.value;
        double ratio = value * inverse;
        // The divisor's reciprocal over its own value, so that 1/x² never appears.
        Jet unit = other.chain(1, -inverse, 2 * inverse, inverse);
        if (size == 0 || other.size == 0) {
            return size == 0 ? unit.times(ratio) : times(inverse);
        }
        return new Jet(ratio, this, inverse, unit, ratio, inverse);
    }

    /**
     * Returns this / other.
     *
     * @since 1.1
     */
    public Jet dividedBy(double other) {
        return chain(value / other, 1 / other, 0, 0);
    }

    /** Returns −this. */
    public Jet negate() {
        return times(-1);
    }

    /** Returns e to the power of this. */
    public Jet exp() {
        double result = Math.exp(value);
        return chain(result, result, result, 1);
    }

    /**
     * Returns e to the power of this, less 1, accurate near zero.
     *
     * @since 1.1
     */
    public Jet expm1() {
        double power = Math.exp(value);
        return chain(-NearZero.complement(value, power), power, power, 1);
    }

    /** Returns the natural logarithm. */
    public Jet log() {
        double inverse = 1 / value;
        return chain(Math.log(value), inverse, -inverse, inverse);
    }

    /** Returns ln(1 + this), accurate near zero. */
    public Jet log1p() {
        double inverse = 1 / (1 + value);
        return chain(NearZero.log1p(value), inverse, -inverse, inverse);
    }

    /** Returns this to a power; this must be positive. */
    public Jet pow(double exponent) {
        double result = Math.pow(value, exponent);
        return times(1 / value).apply(result, exponent * result, exponent * (exponent - 1) * result);
    }

    /**
     * Returns this to a power; this must be positive.
     *
     * @since 1.1
     */
    public Jet pow(Jet exponent) {
        return log().times(exponent).exp();
    }

    /** Returns ln(e^this + e^other) without overflow. */
    public Jet logAddExp(Jet other) {
        if (value < other.value) {
            return other.logAddExp(this);
        }
        if (other.value == Double.NEGATIVE_INFINITY) {
            return this;
        }
        double ratio = Math.exp(other.value - value);
        double share = ratio / (1 + ratio);
        return plus(other.minus(this).chain(NearZero.log1p(ratio), share, share, 1 - share));
    }

    /** Returns ln(1 − e^this): from the logarithm of a probability to that of its complement. */
    public Jet logComplement() {
        if (value < -745 || value >= 0) {
            return constant(value < 0 ? 0 : Double.NEGATIVE_INFINITY);
        }
        double chance = Math.exp(value);
        double rest = NearZero.complement(value, chance);
        double odds = -chance / rest;
        return chain(NearZero.logOfRest(chance, rest), odds, odds, 1 - odds);
    }

    @Override
    public String toString() {
        double[] all = new double[Derivatives.length(size)];
        copyTo(all);
        return "Jet" + Arrays.toString(all);
    }
}

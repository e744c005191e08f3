package dev.perdure.internal.shared.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as people read them, the same in every locale. */
public final class Digits {
    // Beyond these, zeros are too many to count, and a number gets an exponent.
    private static final double LEAST_PLAIN = 1e-4;
    private static final double MOST_PLAIN = 1e10;
    /** Any decimal of so many digits comes back from a double unchanged. */
    private static final int TYPED_DIGITS = 15;
    /** One in a million, the finest share that is usually asked about. */
    private static final int MOST_NINES = 6;

    private Digits() {}

    /** Four significant digits. */
    public static String of(double value) {
        return of(value, 4);
    }

    public static String of(double value, int digits) {
        if (Double.isNaN(value)) {
            return "-";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "infinite" : "-infinite";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (value != 0 && (size < LEAST_PLAIN || size >= MOST_PLAIN)) {
            int exponent = rounded.precision() - rounded.scale() - 1;
            return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
        }
        return grouped(rounded.toPlainString());
    }

    /** As a user would have typed it. */
    public static String exact(double value) {
        return of(value, TYPED_DIGITS).replace(",", "");
    }

    public static String whole(long value) {
        return grouped(Long.toString(value));
    }

    /** A share as a percentage, with enough digits that a high one is not shown as 100%. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "-";
        }
        int nines = share > 0.9 && share < 1 ? (int) Math.min(MOST_NINES, -Math.log10(1 - share)) : 0;
        return of(100 * share, 3 + Math.max(0, nines - (nines > 2 ? 0 : 1))) + "%";
    }

    /** The engineer's name of a quantile: B10 for 0.1. */
    public static String bLife(double p) {
        return "B" + of(100 * p, 8);
    }

    private static String grouped(String plain) {
        StringBuilder text = new StringBuilder(plain);
        int end = plain.contains(".") ? plain.indexOf('.') : plain.length();
        for (int at = end - 3; at > (plain.startsWith("-") ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}

package dev.perdure.internal.shared.text;

import dev.perdure.api.Notice;

/** Checks of a setting's value, which name the setting's key. */
public final class Require {
    private Require() {}

    public static double share(double value, String key) {
        if (!(value > 0 && value < 1)) {
            throw Notice.of("bad-value", "'" + key + "' is " + Digits.exact(value) + ".")
                    .about(key)
                    .mend("It must be above 0 and below 1, such as 0.9 or 90%.")
                    .badInput();
        }
        return value;
    }

    public static double positive(double value, String key) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw Notice.of("bad-value", "'" + key + "' is " + Digits.exact(value) + ".")
                    .about(key)
                    .mend("It must be above 0.")
                    .badInput();
        }
        return value;
    }

    public static long count(long value, long most, String key) {
        if (value < 1 || value > most) {
            throw Notice.of("bad-value", "'" + key + "' is " + value + ".")
                    .about(key)
                    .mend("It must be from 1 to " + Digits.whole(most) + ".")
                    .badInput();
        }
        return value;
    }

    /** The age that a unit has survived to. */
    public static double age(double survived) {
        if (!(survived >= 0) || Double.isInfinite(survived)) {
            throw Notice.of("bad-value", "'age' is " + Digits.exact(survived) + ".")
                    .about("age")
                    .mend("It must be 0 or more.")
                    .badInput();
        }
        return survived;
    }
}

package dev.perdure.api;

/**
 * Maps a parameter's natural range onto the real line, where stress terms add up.
 *
 * @since 1.0
 */
public enum Link {
    /** For any real value. */
    IDENTITY,
    /** ln x, for a positive value. */
    LOG,
    /** ln(x / (1 − x)), for a value between 0 and 1. */
    LOGIT,
    /**
     * atanh x, for a correlation.
     *
     * @since 1.1
     */
    FISHER;

    /** From the natural scale to the link scale; NaN outside the range. */
    public double apply(double value) {
        return switch (this) {
            case IDENTITY -> value;
            case LOG -> Math.log(value);
            case LOGIT -> Math.log(value) - Math.log1p(-value);
            case FISHER -> (Math.log1p(value) - Math.log1p(-value)) / 2;
        };
    }

    /** From the link scale to the natural scale. */
    public double invert(double linked) {
        return switch (this) {
            case IDENTITY -> linked;
            case LOG -> Math.exp(linked);
            case LOGIT -> 1 / (1 + Math.exp(-linked));
            case FISHER -> Math.tanh(linked);
        };
    }
}

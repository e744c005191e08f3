package dev.perdure.internal.nonparametric;

/**
 * A rise of an estimated distribution function.
 *
 * @param time where it ends
 * @param before the share failed before it
 * @param after the share failed by its end
 * @param exact whether it happens at that very time, and not somewhere in an interval before it
 */
public record Step(double time, double before, double after, boolean exact) {
    /** Where it is plotted: halfway up a jump, and at the top after an interval. */
    public double position() {
        return exact ? (before + after) / 2 : after;
    }
}

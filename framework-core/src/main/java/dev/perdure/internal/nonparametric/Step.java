package dev.perdure.internal.nonparametric;

/**
 * A rise of an estimated distribution function.
 *
 * @param time where it ends
 * @param before the share failed before it
 * @param after the share failed by its end
 * @param exact whether it happens at that very time, and not somewhere in an interval before it
 * @param atRisk the units at risk before it; for Turnbull's estimate, those expected
 * @param failures the units that it stands for
 * @param variance of the share after it; NaN if it is not known
 */
public record Step(
        double time, double before, double after, boolean exact, double atRisk, double failures, double variance) {}

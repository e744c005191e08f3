package dev.perdure.internal.random;

import dev.perdure.fit.Bounds;

/**
 * How often a one-sided 95% lower bound on B10 life holds, where the spread between groups outweighs all else. The groups are then a
 * normal sample, whose coverage follows from the noncentral t law; the formulas here are within two points of that.
 */
final class GroupCoverage {
    /** A bound that holds this often is as good as its word. */
    static final double HOLDS = 0.935;

    private GroupCoverage() {}

    /** Bootstrap bounds are taken to do no better than Wald's. */
    static double of(int groups, Bounds.Method method) {
        return 0.95
                - switch (method) {
                    case CALIBRATED, CORRECTED, AUTO -> 0;
                    case LIKELIHOOD -> 0.06 / Math.sqrt(groups) + 0.28 / groups;
                    case WALD, BOOTSTRAP -> 0.19 / Math.sqrt(groups) + 0.48 / groups;
                };
    }
}

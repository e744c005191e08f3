package dev.perdure.describe;

import dev.perdure.fit.Estimate;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;

/**
 * What data shows without a model.
 *
 * @param groups one for each combination of the stresses
 * @param logRank the test that all groups last equally long, or have as many repairs; empty for one group, or where the data does not allow it
 * @param warnings what limits these estimates
 * @param fleets for a log of repairs, its groups; it then has no others
 */
public record Description(
        List<Cohort> groups, Optional<LogRankTest> logRank, List<Warning> warnings, List<Fleet> fleets) {
    /**
     * One group.
     *
     * @param name its levels, or "all"
     * @param method kaplan-meier or turnbull
     * @param units its units
     * @param failures those that failed
     * @param lastTime the latest time in it
     * @param median the first time by which half had failed; NaN if they never had
     * @param steps one for each fall of its reliability
     */
    public record Cohort(
            String name, String method, long units, long failures, double lastTime, double median, List<Fall> steps) {}

    /**
     * A fall of the reliability. Under Turnbull's method the numbers of units are expected ones.
     *
     * @param time when it happened, or by when
     * @param exact whether it happened at that very time
     * @param atRisk the units at risk just before
     * @param failures those that failed
     * @param reliability the reliability after it
     */
    public record Fall(double time, boolean exact, double atRisk, double failures, Estimate reliability) {}

    /**
     * The log-rank test.
     *
     * @param statistic χ² where the groups are alike
     * @param df its degrees of freedom
     * @param pValue small where they differ
     */
    public record LogRankTest(double statistic, int df, double pValue) {}
}

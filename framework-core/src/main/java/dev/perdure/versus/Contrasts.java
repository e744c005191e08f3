package dev.perdure.versus;

import dev.perdure.api.Notice;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.RatioTest;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.Optional;

/**
 * Groups that were each fitted alone, and their differences.
 *
 * @param groups in the order of their names
 * @param tests by likelihood ratio over the fitted groups: {@code any}, {@code shape} and {@code scale}, as far as the model has them
 * @param pairs each other fitted group against the reference
 * @param bounds those of the pairs, with any choice of method made
 * @param warnings about the comparison; each group's own are in its answers
 */
public record Contrasts(
        List<Group> groups, List<RatioTest> tests, List<Pair> pairs, Bounds bounds, List<Warning> warnings) {
    /** Keeps its own copies. */
    public Contrasts {
        groups = List.copyOf(groups);
        tests = List.copyOf(tests);
        pairs = List.copyOf(pairs);
        warnings = List.copyOf(warnings);
    }

    /**
     * One group. It has a fit with its answers, or else a refusal.
     *
     * @param unfailed present where it has no fit since nothing failed
     */
    public record Group(
            String name,
            Observations.Counts data,
            Optional<Fit> fit,
            Optional<Answers> answers,
            Optional<Notice> refusal,
            Optional<Unfailed> unfailed) {}

    /**
     * What a group without failures shows without any model, at the conditions that it was tested at.
     *
     * @param time its last time
     * @param units those that were watched for that long
     * @param reliability the one-sided lower bound on the share that lasts as long
     */
    public record Unfailed(double time, long units, double reliability) {}

    /**
     * One group against another.
     *
     * @param ratios its life over the other's, for each share asked
     * @param outlives the chance that one of its units outlasts one of the other's; two that never fail count as a half
     * @param simultaneous the first ratio, with bounds that hold for all pairs at once, by Bonferroni's rule
     * @param standing what those show
     * @param crossing the first time at which the two fitted curves cross, between 0.1% and 99% failed
     */
    public record Pair(
            String name,
            String against,
            List<Answers.Quantile> ratios,
            Estimate outlives,
            Estimate simultaneous,
            Standing standing,
            Optional<Crossing> crossing) {}

    /** How a group's life stands to the reference's. */
    public enum Standing {
        /** It lasts longer. */
        LONGER,
        /** It fails sooner. */
        SHORTER,
        /** The data cannot tell. */
        UNCLEAR
    }

    /**
     * Where two curves cross.
     *
     * @param share the share that has failed in both
     * @param isBetterBefore whether fewer of the group than of the reference have failed before then
     */
    public record Crossing(double time, double share, boolean isBetterBefore) {}
}

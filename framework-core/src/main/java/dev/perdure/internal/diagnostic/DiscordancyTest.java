package dev.perdure.internal.diagnostic;

import dev.perdure.api.Sample;
import dev.perdure.internal.data.DerivedRows;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.fit.FitProblem;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.regression.DesignMatrix;
import dev.perdure.internal.search.Ascent;
import dev.perdure.internal.search.Objective;
import dev.perdure.study.Condition;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests the most extreme life against the others. Its chance is the predictive likelihood of a life at least so extreme: the greatest
 * likelihood with that row censored at its time, over that without the row. So it allows for what the others leave unknown, for any model.
 * Bonferroni's factor allows for having picked the row.
 */
public final class DiscordancyTest {
    /**
     * A row that fails the test.
     *
     * @param isLong whether its life is too long, and not too short
     */
    public record Discordant(int row, boolean isLong, Condition condition) {}

    /** For both tails together. The ratio of likelihoods is only near a chance, and docs/validation.md has the rates that result. */
    private static final double LEVEL = 0.005;
    /** A wild value widens the fit, and so hides itself: by up to this, over the number of failures, in its expected count. */
    private static final double MASKING = 10;

    private static final double UNMASKED = 0.02;
    /** A row moves the fit by about its log chance over the root of the failures, in standard errors. Less than this is not worth three refits. */
    private static final double INFLUENCE = 0.25;

    private static final double LONG_AFTER = 3;
    private static final int MOST_CONDITIONS = 30;
    /** With more rows, only the longest and shortest lives of all are looked at. */
    private static final int MOST_GROUPED = 20_000;

    private static final int MOST_SINGLE = 1000;
    private static final int EXTREMES = 20;

    private final Estimation fit;
    private final FitProblem problem;
    private final Rows rows;
    private final IntPredicate isTrusted;

    private record Candidate(int row, boolean isLong, double logExpected) {}

    private DiscordancyTest(Estimation fit, FitProblem problem, IntPredicate isTrusted) {
        this.fit = fit;
        this.problem = problem;
        this.rows = problem.sample();
        this.isTrusted = isTrusted;
    }

    /** For a fit of lives. None where an estimator has weighted the rows, which are then no plain sample. */
    public static Optional<Discordant> of(Estimation fit, IntPredicate isTrustedLine) {
        return fit.evidence()
                .filter(evidence -> evidence.optimum() != null
                        && (fit.isOfLikelihood() || evidence.solved().equals(evidence.problem())))
                .flatMap(evidence -> new DiscordancyTest(fit, evidence.solved(), isTrustedLine).worst());
    }

    private Optional<Discordant> worst() {
        long failures = rows.counts().failures();
        double bar = Math.log(Math.max(UNMASKED, Math.min(1, MASKING / (double) failures)));
        bar = Math.min(bar, logUnits() - INFLUENCE * Math.sqrt((double) failures));
        List<DesignMatrix.Group> groups =
                rows.size() > MOST_GROUPED ? List.of() : problem.design().groups(MOST_CONDITIONS);
        Candidate worst = null;
        for (int row : extremes(groups)) {
            Candidate own = candidate(row);
            worst = own != null && own.logExpected < bar && (worst == null || own.logExpected < worst.logExpected)
                    ? own
                    : worst;
        }
        Candidate alone = loneUnit(groups);
        if (alone != null && fails(alone)) {
            return Optional.of(discordant(alone));
        }
        return Optional.ofNullable(worst)
                .filter(each -> isPastTheEnd(each.row) || fails(each))
                .map(this::discordant);
    }

    private Discordant discordant(Candidate found) {
        return new Discordant(
                found.row,
                found.isLong,
                fit.regression().conditions().decode(problem.design().codes(found.row)));
    }

    private int[] extremes(List<DesignMatrix.Group> groups) {
        if (groups.isEmpty()) {
            return rows.size() <= MOST_SINGLE ? IntStream.range(0, rows.size()).toArray() : extremesOfAll();
        }
        IntStream.Builder found = IntStream.builder();
        for (DesignMatrix.Group group : groups) {
            int shortest = -1;
            int longest = -1;
            for (int row : group.rows) {
                boolean isExact = rows.kind(row) == Sample.Kind.EXACT;
                shortest = isExact && (shortest < 0 || rows.time(row) < rows.time(shortest)) ? row : shortest;
                longest = longest < 0 || rows.time(row) > rows.time(longest) ? row : longest;
            }
            found.add(longest).add(shortest < 0 ? longest : shortest);
        }
        return found.build().toArray();
    }

    /** The longest and the shortest life of each of a few stretches of rows. */
    private int[] extremesOfAll() {
        int[] found = new int[2 * EXTREMES];
        for (int part = 0; part < EXTREMES; part++) {
            int shortest = (int) ((long) part * rows.size() / EXTREMES);
            int longest = shortest;
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int row = shortest, end = (int) ((part + 1L) * rows.size() / EXTREMES); row < end; row++) {
                double time = rows.time(row);
                if (time > most) {
                    most = time;
                    longest = row;
                }
                if (time < least && rows.kind(row) == Sample.Kind.EXACT) {
                    least = time;
                    shortest = row;
                }
            }
            found[2 * part] = shortest;
            found[2 * part + 1] = longest;
        }
        return found;
    }

    /** A slip in a stress leaves one unit at a condition of its own, and the fit bends to it. */
    private @Nullable Candidate loneUnit(List<DesignMatrix.Group> groups) {
        List<DesignMatrix.Group> lone = groups.stream()
                .filter(group -> group.rows.length == 1 && rows.count(group.rows[0]) == 1)
                .toList();
        if (lone.size() != 1 || groups.size() < 3) {
            return null;
        }
        int row = lone.get(0).rows[0];
        Ascent rest = objective(DerivedRows.without(rows, row)).best(fit.estimates().coefficients);
        return rest.isPeak() ? candidate(row, rest.coefficients()) : null;
    }

    private @Nullable Candidate candidate(int row) {
        return candidate(row, fit.estimates().coefficients);
    }

    private @Nullable Candidate candidate(int row, double[] coefficients) {
        Sample.Kind kind = rows.kind(row);
        // Many units at one unlikely time speak against the model, and not of a slip.
        if ((kind != Sample.Kind.EXACT && kind != Sample.Kind.RIGHT)
                || rows.count(row) > 1
                || Double.isFinite(rows.limit(row))
                || isTrusted.test(rows.place(row).line())) {
            return null;
        }
        Law law = problem.design().place(row).law(coefficients);
        double after = law.logSurvival(rows.time(row)) - (rows.entry(row) > 0 ? law.logSurvival(rows.entry(row)) : 0);
        double before = kind == Sample.Kind.EXACT && rows.entry(row) == 0 ? law.logCdf(rows.time(row)) : 0;
        return new Candidate(row, after < before, Math.min(after, before) + logUnits());
    }

    private double logUnits() {
        return Math.log((double) rows.counts().units());
    }

    /** A test that ended for several units at once cannot have gone on for long with one. */
    private boolean isPastTheEnd(int row) {
        double end = 0;
        long survivors = 0;
        for (int other = 0; other < rows.size(); other++) {
            if (other != row && rows.time(other) >= end) {
                survivors = rows.time(other) > end ? 0 : survivors;
                survivors += rows.isFailure(other) ? 0 : rows.count(other);
                end = rows.time(other);
            }
        }
        return survivors > 1 && rows.time(row) > LONG_AFTER * end;
    }

    private boolean fails(Candidate candidate) {
        int row = candidate.row;
        double failures = (double) (rows.counts().failures() - (rows.isFailure(row) ? 1 : 0));
        int fitted = problem.objective().coordinates().size();
        if (failures <= fitted) {
            return false;
        }
        double[] start = fit.estimates().coefficients;
        double censored = objective(
                        DerivedRows.censoring(rows, row, candidate.isLong ? Sample.Kind.RIGHT : Sample.Kind.LEFT))
                .supremum(start);
        double logChance = censored - objective(DerivedRows.without(rows, row)).supremum(start);
        // A left-censored row keeps its cause, whose own share is no part of the question.
        logChance += candidate.isLong ? 0 : Math.log(Math.max(1, rows.causes().size()));
        // As for a variance, each fitted coefficient but the spread itself costs a degree of freedom.
        return logChance * (failures - fitted + 1) / failures + logUnits() < Math.log(LEVEL / 2);
    }

    private Objective objective(Rows changed) {
        return problem.like(
                new DesignMatrix(fit.regression(), changed), problem.objective().workers());
    }
}

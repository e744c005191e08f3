package dev.perdure.internal.nonparametric;

import dev.perdure.api.Link;
import dev.perdure.api.Notice;
import dev.perdure.describe.Description;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.internal.data.Rows;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** From rows to each group's reliability, with bounds on the logit scale. */
public final class Describer {
    /** A product of many fractions that is exactly one half may round to just below it. */
    private static final double HALF = 0.5 - 1e-9;

    private final Rows rows;
    private final Bounds bounds;
    private final List<Warning> warnings = new ArrayList<>();

    private Describer(Rows rows, Bounds bounds) {
        this.rows = rows;
        this.bounds = bounds;
    }

    public static Description of(Rows rows, Bounds bounds, Workers workers) {

        Describer describer = new Describer(rows, bounds);

        List<Spells> all = new ArrayList<>();
        List<Description.Cohort> groups = new ArrayList<>();
        for (int[] members : Strata.of(rows)) {
            workers.stopIfCancelled();
            Spells spells = new Spells(members.length);
            Arrays.stream(members).forEach(row -> spells.add(rows, row, (double) rows.count(row), true, time -> time));
            all.add(spells);
            groups.add(describer.group(members, spells));
        }
        boolean comparable = all.stream().allMatch(Spells::isPlain);
        Optional<Description.LogRankTest> test = all.size() > 1 && comparable ? LogRank.of(all) : Optional.empty();
        if (all.size() > 1 && test.isEmpty()) {
            describer.warn(
                    "no-log-rank",
                    comparable
                            ? "No failure came while two groups were at risk, so there is no log-rank test."
                            : "The log-rank test needs exact failure times that no limit selected, so there is none. To test the groups, fit a model with them as a category.");
        }
        return new Description(groups, test, List.copyOf(describer.warnings), List.of());
    }

    private void warn(String code, String cause) {

        if (warnings.stream().noneMatch(known -> known.code().equals(code))) {
            warnings.add(Warning.of(Notice.of(code, cause)));
        }
    }

    private Description.Cohort group(int[] members, Spells spells) {
        List<Step> steps = spells.isPlain() ? KaplanMeier.of(spells) : turnbull(spells);
        if (spells.earliestEntry() > 0 || Double.isFinite(spells.latestLimit())) {
            warn(
                    "conditional",
                    "Units were seen only if they outlived their entry and failed by their limit, so these reliabilities are among such units alone.");
        }
        if (steps.stream().limit(Math.max(0, steps.size() - 1)).anyMatch(step -> step.after() >= 1)) {
            warn(
                    "empty-risk-set",
                    "All units at risk failed before others had entered, so the reliability falls to 0 too early. A fitted model uses the later units too.");
        }
        return new Description.Cohort(
                Strata.name(rows, members),
                spells.isPlain() ? "kaplan-meier" : "turnbull",
                Arrays.stream(members).mapToLong(rows::count).sum(),
                Arrays.stream(members)
                        .filter(rows::isFailure)
                        .mapToLong(rows::count)
                        .sum(),
                Arrays.stream(members).mapToDouble(rows::time).max().orElseThrow(),
                steps.stream()
                        .filter(step -> step.after() >= HALF)
                        .mapToDouble(Step::time)
                        .findFirst()
                        .orElse(Double.NaN),
                steps.stream()
                        .map(step -> new Description.Fall(
                                step.time(), step.exact(), step.atRisk(), step.failures(), reliability(step)))
                        .toList());
    }

    private List<Step> turnbull(Spells spells) {
        Turnbull turnbull = new Turnbull(spells);
        if (turnbull.isWidened()) {
            warn(
                    "intervals-widened",
                    "The data has over 1,000 distinct times, so Turnbull's estimate is on a grid of 500 of them.");
        }
        return turnbull.settled();
    }

    private Estimate reliability(Step step) {
        double surviving = Math.max(0, 1 - step.after());
        double z = Statistics.criticalZ(bounds.confidence(), bounds.sided() == Bounds.Sided.TWO);
        double logit = -Link.LOGIT.apply(step.after());
        double reach = surviving > 0 ? z * Math.sqrt(step.variance()) / (surviving * step.after()) : Double.NaN;
        return new Estimate(
                surviving,
                bounds.sided() == Bounds.Sided.UPPER ? Double.NaN : Link.LOGIT.invert(logit - reach),
                bounds.sided() == Bounds.Sided.LOWER ? Double.NaN : Link.LOGIT.invert(logit + reach));
    }
}

package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The warnings that go with a plan. */
final class PlanCautions {
    /** A chance of an empty level that is worth a word. */
    private static final double REAL_CHANCE = 0.01;
    /** A gain of under a tenth does not pay for the risk of a wrong stress relation. */
    private static final double NEARLY_AS_EFFICIENT = 0.9;
    /** Logarithms of chances that are this close differ by rounding alone. */
    private static final double ROUNDING = 1e-9;

    private PlanCautions() {}

    static List<Warning> about(
            Experiment experiment,
            DesignSolver solver,
            Allocation allocation,
            List<Plan.Level> levels,
            boolean singular,
            Optional<Plan.SampleSize> size) {
        Regression regression = solver.scenario.regression;
        DesignRegion region = solver.problem.region;
        List<Warning> warnings = new ArrayList<>();
        for (int f = 0; f < regression.factors().size(); f++) {
            regression.factors().get(f).unitWarning(solver.problem.bottom()[f]).ifPresent(warnings::add);
        }
        if (regression.place(allocation.levels().get(0).codes).estimatesThreshold(solver.scenario.coefficients)) {
            warnings.add(Warning.of(Notice.of(
                            "threshold-estimated",
                            "The test estimates a threshold, and the large-sample precision of such a plan can be far too hopeful.")
                    .about("fixed")
                    .mend("Check it with 'perdure simulate', or fix the threshold.")));
        }
        double[] use = solver.scenario.hasUse() ? regression.conditions().encode(experiment.use(), "use") : null;
        boolean atUseAlone = use != null
                && !regression.factors().isEmpty()
                && levels.size() == 1
                && Arrays.equals(use, allocation.levels().get(0).codes);
        if (singular) {
            warnings.add(singular(atUseAlone, levels));
        }
        if (use != null && region.varied().length > 0 && !atUseAlone && !region.hasAges()) {
            double efficiency = solver.value(allocation)
                    / solver.value(
                            new Allocation(List.of(new Allocation.Level(use, 1, ExperimentSetup.longest(experiment)))));
            if (efficiency > NEARLY_AS_EFFICIENT) {
                warnings.add(Warning.of(Notice.of(
                                "test-at-use",
                                "Acceleration buys little here: testing every unit at use is "
                                        + Digits.percent(efficiency)
                                        + " as efficient as this plan, and needs no stress relation.")
                        .about("test.range")));
            }
        }
        warnings.addAll(aboutDirections(solver, use, ExperimentSetup.longest(experiment)));
        size.filter(sizes -> experiment.rule() == Experiment.Rule.CONSERVATIVE
                        && sizes.conservative() > 2 * sizes.worstCase())
                .ifPresent(sizes -> warnings.add(Warning.of(Notice.of(
                                "conservative-size",
                                "The conservative sample size, " + Digits.whole(sizes.conservative())
                                        + ", is over twice the " + Digits.whole(sizes.worstCase())
                                        + " that the worst case needs. Where a case has a longer life, that rule still asks for the same error in units of time.")
                        .mend(
                                "For a precision relative to the true life, give ",
                                Setting.of("test.precision.rule", "worst-case"),
                                "."))));
        warnings.addAll(aboutLevels(regression, region, allocation, levels));
        if (experiment.levels() > levels.size()) {
            warnings.add(Warning.of(Notice.of(
                            "fewer-levels",
                            "The best plan needs only " + Words.count(levels.size(), "level") + ", not "
                                    + experiment.levels() + ".")
                    .about("design.levels")
                    .mend("For a middle level, use ", Setting.of("design.kind", "compromise"), ".")));
        }
        return warnings;
    }

    private static Warning singular(boolean atUseAlone, List<Plan.Level> levels) {
        String cause = "The levels are too few to tell all coefficients apart.";
        if (atUseAlone) {
            cause =
                    "Every unit goes to the use condition: enough happens there in this time that acceleration only adds error.";
        } else if (levels.size() == 1) {
            cause = "Every unit goes to " + levels.get(0).at() + ".";
        }
        return Warning.of(Notice.of(
                        atUseAlone ? "test-at-use" : "singular",
                        cause
                                + " Such a test answers this one question, but cannot estimate every coefficient; analyse it with a model that leaves the others out.")
                .about("criterion")
                .mend("To learn them all, use criterion: d-optimal."));
    }

    /** One for each stress under which life grows longer. */
    private static List<Warning> aboutDirections(DesignSolver solver, double @Nullable [] use, double duration) {
        DesignRegion region = solver.problem.region;
        List<Warning> warnings = new ArrayList<>();
        for (int axis : region.varied()) {
            double[] high = region.top(use);
            double[] low = high.clone();
            low[axis] = solver.problem.bottom()[axis];
            if (solver.scenario.law(high).logCdf(duration)
                    < solver.scenario.law(low).logCdf(duration) - ROUNDING) {
                warnings.add(Warning.of(Notice.of(
                                "stress-lengthens-life",
                                "Under these planning values, more "
                                        + solver.scenario
                                                .regression
                                                .factors()
                                                .get(axis)
                                                .name()
                                        + " gives a longer life: fewer units fail at the top of its range.")
                        .about("assume")
                        .mend("If it is meant to be a stress, check the sign of its coefficient.")));
            }
        }
        return warnings;
    }

    private static List<Warning> aboutLevels(
            Regression regression, DesignRegion region, Allocation allocation, List<Plan.Level> levels) {
        List<Warning> warnings = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            Plan.Level level = levels.get(i);
            String where = level.at().values().isEmpty() ? "in the test" : "at " + level.at();
            if (level.chanceOfNoFailures() > REAL_CHANCE
                    && regression.response().needsFailures()) {
                warnings.add(
                        Warning.of(
                                Notice.of(
                                                "no-failures-likely",
                                                "There is a " + Digits.percent(level.chanceOfNoFailures())
                                                        + " chance of no failure " + where + ", where "
                                                        + Digits.of(level.expectedFailures(), 2) + " are expected.")
                                        .about("test.units")
                                        .mend(
                                                "The stated precision assumes more; use more units or time, and check with 'perdure simulate'.")));
            }
            if (!region.contains(allocation.levels().get(i).codes)) {
                warnings.add(Warning.of(Notice.of(
                                "outside-range",
                                "The level " + where
                                        + " is outside 'test.range', and the efficiency is against plans inside it.")
                        .about("test.range")));
            }
        }
        return warnings;
    }
}

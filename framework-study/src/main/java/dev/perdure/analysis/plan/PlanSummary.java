package dev.perdure.analysis.plan;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.ExtensionPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan in an engineer's words. */
final class PlanSummary {
    private static final int MOST_CASES = 8;

    private static final int MOST_LEVELS_IN_A_SENTENCE = 3;

    /** A plan this efficient wastes one unit in a thousand at most. */
    private static final double OPTIMAL = 0.999;

    /** Keeps a bound that is round but for its last bits from being rounded down. */
    private static final double ROUNDING = 1e-6;

    /** A smaller chance makes no difference to a test. */
    private static final double LEAST_CHANCE = 1e-4;

    private PlanSummary() {}

    static Page page(Study study, Experiment experiment, Plan plan, PlannedTest planned) {
        double share = study.catalog()
                .create(ExtensionPoint.CRITERION, experiment.criterion())
                .quantile()
                .orElse(0.1);
        String unit = RunKeys.timeUnit(study);
        SetPoints points = new SetPoints(study, experiment);
        Page page = new Page(RunKeys.sentenceTitle(study, "test plan for " + Phrases.model(experiment.model())))
                .answer(answer(experiment, plan, points, unit));
        page.table(header("Level", planned, unit), rows(plan.levels(), planned, points));
        page.table(
                List.of("Step", Phrases.titled("duration", unit), planned.stepOutcome()),
                plan.steps().stream()
                        .map(step -> List.of(
                                points.of(step.at()).toString(),
                                Digits.of(step.length()),
                                Digits.of(step.expectedFailures(), 3)))
                        .toList());
        if (points.anyMoved()) {
            page.text("Set points are rounded. The figures are those of the exact optimum, which the JSON result has.");
        }
        if (Double.isFinite(plan.quantile())) {
            page.text("Assumed " + Digits.bLife(share) + " life" + at(experiment, unit) + ": "
                    + Phrases.withUnit(plan.quantile(), unit) + ".");
        }
        plan.budget()
                .ifPresent(spent -> page.text(
                        "The budget buys " + Words.count(spent.units(), "unit") + " for " + span(spent.duration(), unit)
                                + (spent.duration() == experiment.duration() ? ", the longest allowed," : "")
                                + " at a cost of " + Digits.of(spent.cost(), 6) + "."));
        page.text("Criterion: " + Phrases.label(experiment.criterion()) + ", value " + Digits.of(plan.value(), 5) + "."
                + optimality(plan));
        plan.sampleSize()
                .ifPresent(size -> page.text("Sample size for the wanted precision: "
                        + Words.count(size.nominal(), "unit")
                        + (plan.sensitivity().isEmpty()
                                ? "."
                                : " at the planning values, " + Digits.whole(size.worstCase())
                                        + " in the worst sensitivity case, and " + Digits.whole(size.conservative())
                                        + " by Lim and Lim's conservative rule.")));
        plan.compromise().ifPresent(compromise -> {
            double extra = 1 / compromise.efficiency() - 1;
            page.text((plan.levels().size() > 2
                            ? "So few levels cannot show whether each stress's relation holds."
                            : "Two levels of a stress cannot show whether its relation holds.")
                    + " A compromise plan can, and needs "
                    + Digits.percent(Math.abs(extra)) + (extra < 0 ? " fewer" : " more")
                    + " units for the same precision:");
            page.table(header("Compromise", planned, unit), rows(compromise.levels(), planned, points));
        });
        plan.constant().ifPresent(constant -> {
            double extra = 1 / constant.efficiency() - 1;
            page.text("The best plan at constant stress needs " + Digits.percent(Math.abs(extra))
                    + (extra < 0 ? " fewer" : " more")
                    + " units for the same precision, and does not rest on cumulative exposure:");
            page.table(header("Constant stress", planned, unit), rows(constant.levels(), planned, points));
        });
        plan.robust()
                .ifPresent(robust -> page.text("Hedged: "
                        + (robust.kind() == Experiment.Hedging.WORST
                                ? "in the worst case"
                                : "on average over the cases")
                        + " this plan is " + efficiency(robust.efficiency())
                        + " as efficient as each case's best plan of its kind, and the unhedged plan "
                        + efficiency(robust.plainEfficiency()) + ". It provably hedges at least "
                        + floor(plan.efficiencyBound()) + " as well as any plan in the range, of any kind."));
        sensitivity(page, plan, unit);
        return page;
    }

    private static String optimality(Plan plan) {
        if (plan.constant().isPresent()) {
            return "";
        }
        if (plan.robust().isPresent()) {
            return " If the planning values are right, it is " + efficiency(plan.efficiency())
                    + " as efficient as the best plan for them, of any kind.";
        }
        return plan.efficiencyBound() >= OPTIMAL
                ? " No plan in the range is better: its efficiency is provably at least "
                        + floor(plan.efficiencyBound()) + "."
                : " It is " + efficiency(plan.efficiency())
                        + " as efficient as the best plan in the range (provably at least  "
                        + floor(plan.efficiencyBound()) + ").";
    }

    private static String floor(double bound) {
        return Digits.of(Math.floor(1000 * bound + ROUNDING) / 10) + "%";
    }

    private static String at(Experiment experiment, String unit) {
        return Phrases.afterAge(experiment.age(), unit) + Phrases.at(experiment.use());
    }

    private static String answer(Experiment experiment, Plan plan, SetPoints points, String unit) {
        List<String> parts = new ArrayList<>();
        for (Plan.Level level : plan.levels()) {
            parts.add(level.units()
                            .map(units -> Words.count(units, "unit"))
                            .orElse(Digits.percent(level.fraction()) + " of the units")
                    + exposure(level, experiment, plan, points, unit));
        }
        String what = parts.size() > MOST_LEVELS_IN_A_SENTENCE
                ? "Test at the " + parts.size() + " levels below."
                : "Test " + String.join("; ", parts) + ".";
        return what
                + plan.budget()
                        .filter(spent -> plan.steps().isEmpty()
                                && !experiment.model().gauge().destructive())
                        .map(spent -> " Run it for " + span(spent.duration(), unit) + ".")
                        .orElse("")
                + plan.precision()
                        .map(precision ->
                                " That finds the " + Digits.bLife(precision.p()) + " life" + at(experiment, unit)
                                        + " within a factor of "
                                        + Digits.of(precision.factor(), digitsOfFactor(precision.factor()))
                                        + ", with " + Digits.percent(precision.probability()) + " probability.")
                        .orElse("");
    }

    /** What a level's units go through, with a space before it. */
    private static String exposure(Plan.Level level, Experiment experiment, Plan plan, SetPoints points, String unit) {
        if (level.duration() == 0) {
            return " as new";
        }
        if (experiment.model().gauge().destructive()) {
            return Phrases.at(points.of(level.at())) + " for " + Phrases.withUnit(level.duration(), unit);
        }
        return plan.steps().isEmpty()
                ? Phrases.at(points.of(level.at()))
                : plan.steps().stream()
                        .map(step -> Phrases.at(points.of(step.at())) + " for " + Phrases.withUnit(step.length(), unit))
                        .collect(Collectors.joining(", then"));
    }

    /** Enough to show two digits of its excess over 1. */
    private static int digitsOfFactor(double factor) {
        if (factor < 1.1) {
            return 4;
        }
        return factor < 2 ? 3 : 2;
    }

    private static List<String> header(String title, PlannedTest planned, String unit) {
        return Stream.concat(
                        Stream.of(title, "share", "units", Phrases.titled("duration", unit)),
                        planned.levelOutcomes().stream())
                .toList();
    }

    private static List<List<String>> rows(List<Plan.Level> levels, PlannedTest planned, SetPoints points) {
        return levels.stream()
                .map(level -> List.of(
                                points.label(level),
                                Digits.percent(level.fraction()),
                                level.units().map(Digits::whole).orElse("-"),
                                Digits.of(level.duration(), level.duration() < 100 ? 4 : 6),
                                chance(level.failProbability()),
                                Digits.of(level.expectedFailures(), 3),
                                chance(level.chanceOfNoFailures()))
                        .subList(0, 4 + planned.levelOutcomes().size()))
                .toList();
    }

    private static String chance(double p) {
        return p < LEAST_CHANCE ? "< 0.01%" : Digits.percent(p);
    }

    private static void sensitivity(Page page, Plan plan, String unit) {
        List<Plan.Case> cases = plan.sensitivity();
        if (cases.isEmpty()) {
            return;
        }
        List<Plan.Case> worst = cases.size() <= MOST_CASES
                ? cases
                : cases.stream()
                        .sorted(Comparator.comparingDouble(Plan.Case::efficiency))
                        .limit(MOST_CASES / 2)
                        .toList();
        page.text("Sensitivity: over " + Words.count(cases.size(), "case") + " the plan is at least "
                + efficiency(
                        cases.stream().mapToDouble(Plan.Case::efficiency).min().orElseThrow())
                + " as efficient as the best plan for that case.");
        Function<Plan.Case, List<String>> row = each -> Stream.concat(
                        row(each).stream(),
                        plan
                                .robust()
                                .map(robust ->
                                        efficiency(robust.plainSensitivity().get(cases.indexOf(each))))
                                .stream())
                .toList();
        List<List<String>> brief = new ArrayList<>(worst.stream().map(row).toList());
        if (worst.size() < cases.size()) {
            brief.add(List.of("(" + (cases.size() - worst.size()) + " better: see the report)"));
        }
        page.table(
                List.of(
                                "If the truth is",
                                "value",
                                "best value",
                                "efficiency",
                                Phrases.titled("life at use", unit),
                                "unhedged")
                        .subList(0, plan.robust().isPresent() ? 6 : 5),
                cases.stream().map(row).toList(),
                brief);
    }

    private static List<String> row(Plan.Case each) {
        return List.of(
                label(each),
                Digits.of(each.value()),
                Digits.of(each.bestValue()),
                efficiency(each),
                Digits.of(each.quantile()));
    }

    private static String efficiency(Plan.Case each) {
        return efficiency(each.efficiency());
    }

    private static String efficiency(double share) {
        return Digits.of(100 * share, 3) + "%";
    }

    private static String span(double time, String unit) {
        return (unit.isEmpty() ? "a time of " : "") + Phrases.withUnit(time, unit);
    }

    private static String label(Plan.Case each) {
        return each.assume().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + Digits.of(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}

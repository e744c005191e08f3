package dev.perdure.analysis.plan;

import dev.perdure.analysis.internal.chart.Axis;
import dev.perdure.analysis.internal.chart.Chart;
import dev.perdure.analysis.internal.chart.Series;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.api.StandardDistribution;
import dev.perdure.curve.Curve;
import dev.perdure.curve.PlanCurves;
import dev.perdure.internal.shared.BuiltIn;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.plan.Plan;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The plots of a test plan. */
final class PlanPlots {
    /** Worse plans than this are of no interest, and would flatten the rest of the curve. */
    private static final double LARGEST_RATIO = 4;

    /** Rounding to whole units moves a standard error by less than this share. */
    private static final double SAME_PRECISION = 0.02;

    private static final int MOST_CASES = 12;

    private PlanPlots() {}

    static List<Chart> of(
            Plan plan, PlanCurves curves, Model model, SetPoints points, PlannedTest planned, String unit) {
        List<Plan.Level> levels = plan.levels();
        boolean whole = levels.get(0).units().isPresent();
        double[] rows = Series.rows(levels.size());
        List<Series> bars = new ArrayList<>(List.of(Series.between(
                Series.Mark.BARS,
                whole ? "units" : "",
                0,
                Series.each(
                        levels, level -> level.units().map(Long::doubleValue).orElse(level.fraction())),
                rows,
                new double[rows.length])));
        if (whole && planned.countsFailures()) {
            bars.add(Series.of(
                    Series.Mark.POINTS,
                    "expected failures",
                    Series.INK,
                    Series.each(levels, Plan.Level::expectedFailures),
                    rows));
        }
        List<Chart> charts = new ArrayList<>(List.of(new Chart(
                "allocation",
                "Allocation",
                "What goes to each level.",
                (whole ? Axis.linear("Units") : Axis.shares("Share of the units")).holding(0),
                Axis.names(levels.stream()
                        .map(level -> label(level, model, points, unit))
                        .toList()),
                bars)));
        if (plan.constant().isPresent()) {
            model.stresses()
                    .forEach(stress ->
                            profiles(levels, stress.name(), unit, charts.size()).ifPresent(charts::add));
        }
        sensitivity(plan).ifPresent(charts::add);
        plan.budget()
                .ifPresent(spent -> curves.varianceByMoney().ifPresent(curve -> charts.add(money(plan, spent, curve))));
        for (PlanCurves.Along along : curves.stresses()) {
            String stress = along.scale().stress();
            double[] chosen = Series.each(levels, level ->
                    (Double) Objects.requireNonNull(level.at().values().get(stress)));
            lowLevel(along, chosen[0], plan.value()).ifPresent(charts::add);
            worth(model.stresses().stream().map(Stress::name).toList().indexOf(stress), along, chosen)
                    .ifPresent(charts::add);
        }
        return charts;
    }

    private static String label(Plan.Level level, Model model, SetPoints points, String unit) {
        boolean hasOwnTime = model.gauge().destructive() && level.duration() != 0;
        return points.label(level) + (hasOwnTime ? " for " + Phrases.withUnit(level.duration(), unit) : "");
    }

    /** In terms of the plan's own precision, where its criterion is that life's variance. */
    private static Chart money(Plan plan, Plan.Spending spent, Curve variance) {
        double z = plan.precision()
                .map(precision -> StandardDistribution.NORMAL.quantile((1 + precision.probability()) / 2))
                .orElse(0.0);
        boolean isOfLife = plan.precision()
                .filter(precision ->
                        Math.abs(Math.log(precision.factor()) / z / Math.sqrt(spent.variance()) - 1) < SAME_PRECISION)
                .isPresent();
        DoubleUnaryOperator shown = each -> isOfLife ? Math.exp(z * Math.sqrt(each)) : each;
        return new Chart(
                "budget",
                "Precision against money",
                "The best test that each sum buys" + (plan.robust().isPresent() ? ", unhedged" : "")
                        + ". Where the curve is flat, more money adds little.",
                Axis.log("Budget"),
                Axis.log(
                        isOfLife
                                ? Digits.bLife(plan.precision().orElseThrow().p()) + " life within a factor of"
                                : "Criterion value over units"),
                List.of(
                        Series.of(
                                Series.Mark.LINE,
                                "best tests",
                                0,
                                variance.x(),
                                Arrays.stream(variance.y()).map(shown).toArray()),
                        Series.of(Series.Mark.POINTS, "this plan", 1, new double[] {spent.cost()}, new double[] {
                            shown.applyAsDouble(spent.variance())
                        })));
    }

    private static Optional<Chart> profiles(List<Plan.Level> levels, String stress, String unit, int number) {
        List<Series> lines = new ArrayList<>();
        for (Plan.Level level : levels) {
            level.at()
                    .profile()
                    .filter(profile -> profile.stresses().contains(stress))
                    .ifPresent(profile -> lines.add(Series.of(
                            Series.Mark.LINE,
                            profile.name(),
                            lines.size(),
                            BuiltIn.line(profile, stress, level.duration()))));
        }
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chart(
                        "profile-" + number,
                        "Profiles of " + stress,
                        "The stress that the units are under.",
                        Axis.linear(Phrases.titled("Time", unit)).holding(0),
                        Axis.linear(stress),
                        lines));
    }

    private static Optional<Chart> lowLevel(PlanCurves.Along along, double chosen, double value) {
        double[] stresses = along.valueByLowLevel().x();
        double[] ratios = Arrays.stream(along.valueByLowLevel().y())
                .map(each -> each / value)
                .toArray();
        double least = Arrays.stream(ratios).min().orElse(Double.NaN);
        if (!Double.isFinite(least)) {
            return Optional.empty();
        }
        double top = LARGEST_RATIO * Math.max(1, least);
        return Optional.of(new Chart(
                "low-level",
                "Variance against the low level",
                "Two levels, the top of the range and this one, each with its best share. A flat bottom means that a nearby set point costs little.",
                Axis.of(along.scale()),
                Axis.linear("Variance, relative to this plan").holding(0, top),
                List.of(
                        Series.of(
                                Series.Mark.LINE,
                                "two-level plans",
                                0,
                                stresses,
                                Arrays.stream(ratios)
                                        .map(ratio -> ratio <= top ? ratio : Double.NaN)
                                        .toArray()),
                        Series.of(Series.Mark.LINE, "", 0, stresses, ratios).clipped(),
                        Series.of(Series.Mark.POINTS, "this plan", 1, new double[] {chosen}, new double[] {1}))));
    }

    private static Optional<Chart> worth(int axis, PlanCurves.Along along, double[] chosen) {
        double[] stresses = along.worth().x();
        double[] heights = along.worth().y();
        if (stresses.length == 0) {
            return Optional.empty();
        }
        return Optional.of(new Chart(
                "equivalence-" + (axis + 1),
                "Is any other " + along.scale().stress() + " better?",
                "What one more unit is worth at each level. A plan is the best of all exactly when the curve stays at or below 1 (the equivalence theorem).",
                Axis.of(along.scale()),
                Axis.linear("Worth of one more unit").holding(0),
                List.of(
                        Series.of(Series.Mark.LINE, "", 0, stresses, heights),
                        Series.curve(Series.Mark.DASHED, "the plan's average", Series.INK, stresses, stress -> 1),
                        Series.curve(
                                Series.Mark.POINTS,
                                "the plan's levels",
                                1,
                                chosen,
                                stress -> heights[Arrays.binarySearch(stresses, stress)]))));
    }

    private static Optional<Chart> sensitivity(Plan plan) {
        List<Plan.Case> worst = plan.sensitivity().stream()
                .sorted(Comparator.comparingDouble(Plan.Case::efficiency))
                .limit(MOST_CASES)
                .toList();
        if (worst.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Chart(
                "sensitivity",
                "If the planning values are wrong",
                "The plan's efficiency against the best plan for other values of "
                        + String.join(", ", worst.get(0).assume().keySet())
                        + (worst.size() < plan.sensitivity().size() ? "; the worst " + worst.size() + " cases." : "."),
                Axis.shares("Efficiency").holding(0, 1),
                Axis.names(worst.stream()
                        .map(each -> each.assume().values().stream()
                                .map(value -> Digits.of(value, 3))
                                .collect(Collectors.joining(", ")))
                        .toList()),
                Stream.concat(
                                Stream.of(Series.between(
                                        Series.Mark.BARS,
                                        plan.robust().isPresent() ? "hedged" : "",
                                        0,
                                        Series.each(worst, Plan.Case::efficiency),
                                        Series.rows(worst.size()),
                                        new double[worst.size()])),
                                plan
                                        .robust()
                                        .map(robust -> Series.of(
                                                Series.Mark.POINTS,
                                                "best for the planning values",
                                                Series.INK,
                                                Series.each(
                                                        worst,
                                                        each -> robust.plainSensitivity()
                                                                .get(plan.sensitivity()
                                                                        .indexOf(each))
                                                                .efficiency()),
                                                Series.rows(worst.size())))
                                        .stream())
                        .toList()));
    }
}

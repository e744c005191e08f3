package dev.perdure.internal.plan;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.combination.Combinations;
import dev.perdure.internal.combination.Feature;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.internal.law.Law;
import dev.perdure.internal.numeric.Statistics;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Regression;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToLongFunction;
import java.util.stream.IntStream;

/** From an experiment to its plan, with everything that is reported about it. Not thread-safe. */
public final class Planner {
    /** Each sensitivity case costs a whole plan. */
    private static final int MOST_CASES = 5000;
    /** The efficiency that must be proved of an optimum. The search aims about ten times closer. */
    private static final double PROVED = 0.999;
    /** A hedged plan's search ends sooner, and may give up a little to save a level. */
    private static final double PROVED_IF_HEDGED = 0.995;

    private final Experiment stated;

    /** With the units and the duration that a budget buys. */
    private final Experiment experiment;

    /** A sensitivity case, its variance, and its quantile over the smaller of that and the nominal one. */
    private record Tried(Plan.Case outcome, double variance, double stretch) {}

    private final Workers workers;
    private final Regression regression;
    private final DesignRegion region;
    private final DesignCriterion criterion;
    private final DesignSolver solver;
    private final Optional<RobustDesign> hedged;
    private final Allocation allocation;

    public Planner(Catalog catalog, Experiment stated, Workers workers) {
        this.workers = workers;
        ExperimentSetup.checkDesign(stated);
        this.stated = stated;
        this.regression = ExperimentSetup.regression(catalog, stated);
        Combinations.check(Feature.PLAN, regression.features());
        this.region = new DesignRegion(regression, stated, false);
        this.criterion = catalog.create(ExtensionPoint.CRITERION, stated.criterion());
        Scenario nominal = new Scenario(
                regression,
                stated,
                criterion,
                PlanningValues.of(regression, stated, stated.assumptions(), region),
                region,
                workers);
        this.experiment = stated.budget().isEmpty()
                ? stated
                : new Budgeting(stated, tried -> new DesignSolver(nominal, tried, region), workers).sized();
        this.solver = new DesignSolver(nominal, experiment, region);
        this.hedged =
                experiment.hedging().map(kind -> new RobustDesign(solver, experiment, cases(), this::solver, workers));
        this.allocation = hedged.map(RobustDesign::plan).orElseGet(solver::chosen);
        if (experiment.budget().isPresent()
                && experiment.units() < allocation.levels().size()) {
            throw Notice.of(
                            "bad-value",
                            "The budget buys only " + Words.count(experiment.units(), "unit") + ", and the plan has "
                                    + allocation.levels().size() + " levels.")
                    .mend(
                            "Raise ",
                            Setting.of("test.budget"),
                            ", or ask for fewer with ",
                            Setting.of("design.levels", "N"),
                            ".")
                    .badInput();
        }
    }

    /** Chances of failing are by the stated duration, whatever a budget makes of it. */
    private DesignSolver solver(Map<String, Double> changes) {
        return new DesignSolver(
                new Scenario(
                        regression,
                        stated,
                        criterion,
                        PlanningValues.varied(regression, stated, region, changes),
                        region,
                        workers),
                experiment,
                region);
    }

    public Regression regression() {
        return regression;
    }

    public double[] coefficients() {
        return solver.scenario.coefficients.clone();
    }

    public Allocation allocation() {
        return allocation;
    }

    /** The share whose quantile the plan's precision is stated for. */
    public double share() {
        return share(criterion);
    }

    static double share(DesignCriterion criterion) {
        return criterion.quantile().orElse(CorePlugin.USUAL_SHARE);
    }

    /** Those that are stated, or that a budget buys; otherwise 0. */
    long statedUnits() {
        return ExperimentSetup.statedUnits(experiment);
    }

    /** The asymptotic variance of a quantity with that gradient in the coefficients, with so many units at each level. */
    public double variance(long[] counts, double[] gradient) {
        return solver.variance(allocation.withUnits(counts), solver.scenario.centred(gradient))
                / (double) Arrays.stream(counts).sum();
    }

    public Plan plan() {
        double[][] information = solver.scenario.information(allocation);
        double value = solver.value(allocation);
        if (!Double.isFinite(value)) {
            throw Notice.of(
                            "singular-plan",
                            "This plan, with " + Words.count(allocation.levels().size(), "level")
                                    + ", cannot answer the question: some coefficient cannot be told from the others (its information is singular).")
                    .about("design")
                    .mend("Use more levels or inspections, vary each stress apart from the others,"
                            + " or fix a parameter.")
                    .undetermined();
        }
        boolean singular = solver.problem.criterion.isSingular(information);
        double bound = efficiencyBound(information, value, singular);
        if (solver.isFree() && !(bound >= (hedged.isPresent() ? PROVED_IF_HEDGED : PROVED))) {
            throw Notice.of(
                            "plan-not-proved",
                            "The search could prove its best plan only " + Digits.percent(bound) + " efficient.")
                    .about("design.levels")
                    .mend(
                            "Ask for a number of levels with ",
                            Setting.of("design.levels", "N"),
                            ", or list the chamber's set points.")
                    .undetermined();
        }
        List<Map<String, Double>> changes = cases();
        List<Tried> cases =
                workers.map("Trying other planning values", changes.size(), i -> sensitivity(changes, i, allocation));
        Optional<Plan.SampleSize> size =
                Double.isNaN(experiment.within()) ? Optional.empty() : Optional.of(sampleSize(cases));
        long units = statedUnits() > 0
                ? statedUnits()
                : size.map(sizes -> sizes.by(experiment.rule())).orElse(0L);
        List<Plan.Level> levels = levels(allocation, units);
        Map<String, Double> assumed = new LinkedHashMap<>();
        IntStream.range(0, regression.size())
                .forEach(c -> assumed.put(regression.name(c), solver.scenario.coefficients[c]));
        Allocation steady = solver.problem.allocation(solver.optimum().plan());
        double best = solver.value(steady);
        boolean varies = levels.stream().anyMatch(level -> level.at().profile().isPresent());
        return new Plan(
                value,
                levels,
                solver.scenario.quantile(share()),
                bound,
                best / value,
                precision(units),
                size,
                varies || hedged.isPresent() ? Optional.empty() : compromise(value, units),
                cases.stream().map(Tried::outcome).toList(),
                assumed,
                PlanCautions.about(experiment, solver, allocation, levels, singular, size),
                experiment.isStepped()
                        ? StepPlan.stages(solver.scenario, allocation.levels().get(0), units)
                        : List.of(),
                varies
                        ? Optional.of(new Plan.Compromise(levelsOfRival(steady, units), best, value / best))
                        : Optional.empty(),
                hedged.map(found -> robust(found, changes, units)),
                experiment
                        .budget()
                        .map(budget -> new Plan.Spending(
                                units,
                                experiment.duration(),
                                budget.perUnit() * (double) units + budget.perTime() * experiment.duration(),
                                value / (double) units)));
    }

    /** The equivalence theorem's floor on the plan's efficiency. */
    private double efficiencyBound(double[][] information, double value, boolean singular) {
        double proven = Math.min(1, solver.optimum().floor() / value);
        if (hedged.isPresent()) {
            return hedged.get().efficiencyBound();
        }
        if (singular) {
            return proven;
        }
        return Math.max(solver.problem.efficiencyBound(information), solver.isFree() ? proven : 0);
    }

    private Plan.Robust robust(RobustDesign found, List<Map<String, Double>> changes, long units) {
        Allocation plain = solver.best();
        return new Plan.Robust(
                experiment.hedging().orElseThrow(),
                found.efficiency(allocation),
                found.efficiency(plain),
                levelsOfRival(plain, units),
                workers.map(changes.size(), i -> sensitivity(changes, i, plain).outcome));
    }

    /** A plan that is shown for comparison goes without units where they are too few for its levels. */
    private List<Plan.Level> levelsOfRival(Allocation plan, long units) {
        return levels(plan, units < plan.levels().size() ? 0 : units);
    }

    private List<Plan.Level> levels(Allocation plan, long units) {
        long[] counts = units == 0 ? null : plan.round(units);
        List<Plan.Level> levels = new ArrayList<>();
        for (Allocation.Level level : plan.levels()) {
            double count = counts == null ? Double.NaN : (double) counts[levels.size()];
            Law law = solver.scenario.law(level.codes);
            levels.add(new Plan.Level(
                    regression.conditions().decode(level.codes),
                    level.share,
                    counts == null ? Optional.empty() : Optional.of((long) count),
                    level.duration,
                    law.cdf(level.duration),
                    count * law.cdf(level.duration),
                    Math.exp(count * law.logSurvival(level.duration))));
        }
        return levels;
    }

    private double z() {
        return Statistics.normalQuantile((1 + experiment.probability()) / 2);
    }

    private Optional<Plan.Precision> precision(long units) {
        double variance = units == 0
                ? Double.NaN
                : solver.quantileVariance(allocation.withUnits(allocation.round(units)), share());
        return Double.isFinite(variance)
                ? Optional.of(new Plan.Precision(
                        share(), Math.exp(z() * Math.sqrt(variance / (double) units)), experiment.probability()))
                : Optional.empty();
    }

    /** The variance that a wanted precision is about: the criterion's if it is one, and otherwise the B10 life's. */
    private double variance(DesignSolver under) {
        return criterion.isVariance() ? under.value(allocation) : under.quantileVariance(allocation, share());
    }

    private Plan.SampleSize sampleSize(List<Tried> cases) {
        double nominal = variance(solver);
        double worst = Math.max(
                nominal,
                cases.stream()
                        .mapToDouble(each -> each.variance * each.stretch * each.stretch)
                        .max()
                        .orElse(0));
        double perVariance = z() * z() / (experiment.within() * experiment.within());
        if (!(perVariance * worst <= (double) Ceilings.UNITS)) {
            throw (Double.isNaN(worst)
                            ? Notice.of(
                                            "missing-key",
                                            "'test.precision' is about the B10 life at use, which needs a 'use' condition at which it exists.")
                                    .about("use")
                            : Notice.of(
                                            "too-large",
                                            "'test.precision' would take more than " + Digits.whole(Ceilings.UNITS)
                                                    + " units.")
                                    .about("test.precision")
                                    .mend("Ask for less, or check the planning values."))
                    .badInput();
        }
        int least = allocation.levels().size();
        DoubleToLongFunction size = variance -> Math.max(least, (long) Math.ceil(perVariance * variance));
        return new Plan.SampleSize(
                size.applyAsLong(nominal),
                size.applyAsLong(worst),
                size.applyAsLong(Math.max(
                        nominal,
                        cases.stream().mapToDouble(Tried::variance).max().orElse(0))));
    }

    private List<Map<String, Double>> cases() {
        if (experiment.sensitivity().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
                > MOST_CASES) {
            throw Notice.of(
                            "too-large",
                            "'sensitivity' has more than " + Digits.whole(MOST_CASES)
                                    + " combinations, which is the limit.")
                    .about("sensitivity")
                    .mend("List fewer values.")
                    .badInput();
        }
        List<Map<String, Double>> cases = List.of(Map.of());
        for (Map.Entry<String, List<Double>> varied : experiment.sensitivity().entrySet()) {
            cases = cases.stream()
                    .flatMap(known -> varied.getValue().stream().map(value -> {
                        Map<String, Double> more = new LinkedHashMap<>(known);
                        more.put(varied.getKey(), value);
                        return more;
                    }))
                    .toList();
        }
        return experiment.sensitivity().isEmpty() ? List.of() : cases;
    }

    private Tried sensitivity(List<Map<String, Double>> cases, int index, Allocation plan) {
        Map<String, Double> changes = cases.get(index);
        DesignSolver other = solver(changes);
        double value = other.value(plan);
        double best = Double.NaN;
        try {
            best = Math.min(
                    hedged.isPresent() ? hedged.get().best(index) : other.value(other.best()),
                    experiment.given().isEmpty() ? value : Double.POSITIVE_INFINITY);
        } catch (UndeterminedException noPlanHelps) {
            value = Double.POSITIVE_INFINITY;
        }
        double quantile = other.scenario.quantile(share());
        boolean aboutLife = !criterion.isVariance() || criterion.quantile().isPresent();
        double stretch = aboutLife ? Math.max(1, quantile / solver.scenario.quantile(share())) : 1;
        return new Tried(
                new Plan.Case(changes, value, best, best / value, quantile),
                Double.isNaN(experiment.within()) ? 0 : variance(other),
                stretch);
    }

    private Optional<Plan.Compromise> compromise(double value, long units) {

        // The extra levels are found for a model without products of terms, and might show no bend beside one.
        if (!CompromisePlan.isBlind(region, allocation)
                || region.hasAges()
                || !regression.study().interactions().isEmpty()
                || !experiment.given().isEmpty()
                || !Double.isNaN(experiment.middle())) {
            return Optional.empty();
        }
        boolean onSetPoints = !experiment.candidates().isEmpty()
                && experiment.candidates().values().stream().allMatch(setPoints -> setPoints.size() > 2);
        DesignProblem problem = onSetPoints
                ? new DesignProblem(
                        solver.scenario,
                        new DesignRegion(regression, experiment, true),
                        ExperimentSetup.longest(experiment))
                : solver.problem;
        List<SupportPoint> spots = CompromisePlan.of(
                problem,
                CompromisePlan.USUAL_MIDDLE,
                List.of(),
                (onSetPoints ? new FedorovWynn(problem) : solver.optimum()).plan());
        if (!region.isLine()
                && CompromisePlan.shortfall(
                                problem.region,
                                spots.stream().map(spot -> spot.point).toList())
                        > 0) {
            return Optional.empty();
        }
        Allocation plan = problem.allocation(spots);
        return Optional.of(
                new Plan.Compromise(levelsOfRival(plan, units), solver.value(plan), value / solver.value(plan)));
    }
}

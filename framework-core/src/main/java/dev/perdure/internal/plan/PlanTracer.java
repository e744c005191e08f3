package dev.perdure.internal.plan;

import dev.perdure.curve.Curve;
import dev.perdure.curve.PlanCurves;
import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.internal.regression.Factor;
import dev.perdure.internal.regression.Regression;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Works out a plan's curves. */
public final class PlanTracer {
    /** On the logarithm of a value: far finer than a plot shows. */
    private static final double TOLERANCE = 1e-8;

    private final DesignSolver solver;
    private final Allocation allocation;

    private PlanTracer(DesignSolver solver, Allocation allocation) {
        this.solver = solver;
        this.allocation = allocation;
    }

    public static PlanCurves of(Catalog catalog, Experiment experiment, Plan plan, Workers workers) {
        Regression regression = ExperimentSetup.regression(catalog, experiment);
        DesignRegion region = new DesignRegion(regression, experiment, false);
        Scenario scenario = new Scenario(
                regression,
                experiment,
                catalog.create(ExtensionPoint.CRITERION, experiment.criterion()),
                PlanningValues.of(regression, experiment, experiment.assumptions(), region),
                region,
                workers);
        PlanTracer tracer = new PlanTracer(
                new DesignSolver(
                        scenario,
                        plan.budget()
                                .map(spent -> experiment.withDuration(spent.duration()))
                                .orElse(experiment),
                        region),
                new Allocation(plan.levels().stream()
                        .map(level -> new Allocation.Level(
                                regression.conditions().encode(level.at(), "design.levels"),
                                level.fraction(),
                                level.duration()))
                        .toList()));
        // The equivalence theorem speaks of constant levels, and these curves of one set of planning values.
        boolean steady = plan.constant().isEmpty() && plan.robust().isEmpty();
        return new PlanCurves(
                Arrays.stream(region.continuous())
                        .filter(axis -> steady && axis < regression.factors().size())
                        .mapToObj(axis -> {
                            Factor factor = regression.factors().get(axis);
                            double low = tracer.solver.problem.bottom()[axis];
                            return new PlanCurves.Along(
                                    factor.scale(low, region.top(null)[axis]),
                                    curve(tracer.sensitivity(axis)),
                                    curve(tracer.valueByLowLevel(axis)));
                        })
                        .toList(),
                plan.budget()
                        .map(spent -> new Budgeting(
                                        experiment, tried -> new DesignSolver(scenario, tried, region), workers)
                                .varianceByMoney(spent.duration())));
    }

    private static Curve curve(List<double[]> points) {
        return Curve.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    /** The equivalence theorem's sensitivity function along a stress, at its highest over the others. */
    private List<double[]> sensitivity(int axis) {
        DesignProblem problem = solver.problem;
        double[][] information = solver.scenario.information(allocation);
        if (problem.criterion.isSingular(information)) {
            return List.of();
        }
        double[][] slope = problem.criterion.slope(information);
        Map<Double, Double> heights = new TreeMap<>();
        problem.grid.forEach(spot -> heights.merge(
                problem.region.codes(spot.point)[axis], Linear.trace(slope, spot.information), Math::max));
        allocation
                .levels()
                .forEach(level -> heights.merge(
                        level.codes[axis],
                        Linear.trace(slope, solver.scenario.information(level.codes, level.duration)),
                        Math::max));
        return heights.entrySet().stream()
                .map(entry -> new double[] {entry.getKey(), entry.getValue()})
                .toList();
    }

    /** For one stress: the value of the best plan with two levels, the top and this low one. */
    private List<double[]> valueByLowLevel(int axis) {
        DesignProblem problem = solver.problem;
        List<double[]> curve = new ArrayList<>();
        SupportPoint top = problem.grid.get(problem.grid.size() - 1);
        for (SupportPoint low :
                problem.region.isLine() ? problem.grid.subList(0, problem.grid.size() - 1) : List.<SupportPoint>of()) {
            ToDoubleFunction<double[]> value =
                    share -> Math.log(problem.value(List.of(low.withShare(share[0]), top.withShare(1 - share[0]))));
            double share = BoxMinimiser.minimise(
                    BoxMinimiser.differenced(value), new double[] {DesignProblem.USUAL_LOW_SHARE}, TOLERANCE)[0];
            curve.add(new double[] {
                problem.region.codes(low.point)[axis],
                problem.criterion.exactValue(
                        problem.information(List.of(low.withShare(share), top.withShare(1 - share))))
            });
        }
        return curve;
    }
}

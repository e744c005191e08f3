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
    private final Solver solver;
    private final Allocation allocation;

    private PlanTracer(Solver solver, Allocation allocation) {
        this.solver = solver;
        this.allocation = allocation;
    }

    public static PlanCurves of(Catalog catalog, Experiment experiment, Plan plan, Workers workers) {
        Regression regression = Premises.regression(catalog, experiment);
        Space space = new Space(regression, experiment, false);
        Scenario scenario = new Scenario(
                regression,
                experiment,
                catalog.create(ExtensionPoint.CRITERION, experiment.criterion()),
                PlanningValues.of(regression, experiment, experiment.assumptions(), space),
                space,
                workers);
        PlanTracer tracer = new PlanTracer(
                new Solver(
                        scenario,
                        plan.budget()
                                .map(spent -> experiment.withDuration(spent.duration()))
                                .orElse(experiment),
                        space),
                new Allocation(plan.levels().stream()
                        .map(level -> new Allocation.Level(
                                regression.conditions().encode(level.at(), "design.levels"),
                                level.fraction(),
                                level.duration()))
                        .toList()));
        // The equivalence theorem speaks of constant levels, and these curves of one set of planning values.
        boolean steady = plan.constant().isEmpty() && plan.robust().isEmpty();
        return new PlanCurves(
                Arrays.stream(space.continuous())
                        .filter(axis -> steady && axis < regression.factors().size())
                        .mapToObj(axis -> {
                            Factor factor = regression.factors().get(axis);
                            double low = space.codes(tracer.solver.land.grid.get(0).point)[axis];
                            return new PlanCurves.Along(
                                    factor.scale(low, space.top(null)[axis]),
                                    curve(tracer.worth(axis)),
                                    curve(tracer.valueByLowLevel(axis)));
                        })
                        .toList(),
                plan.budget()
                        .map(spent -> new Budgeting(experiment, tried -> new Solver(scenario, tried, space), workers)
                                .varianceByMoney(spent.duration())));
    }

    private static Curve curve(List<double[]> points) {
        return Curve.of(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private List<double[]> worth(int axis) {
        Landscape land = solver.land;
        double[][] information = solver.scenario.information(allocation);
        if (land.judge.isSingular(information)) {
            return List.of();
        }
        double[][] slope = land.judge.slope(information);
        Map<Double, Double> heights = new TreeMap<>();
        land.grid.forEach(spot ->
                heights.merge(land.space.codes(spot.point)[axis], Linear.trace(slope, spot.information), Math::max));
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
        Landscape land = solver.land;
        List<double[]> curve = new ArrayList<>();
        Landscape.Spot top = land.grid.get(land.grid.size() - 1);
        for (Landscape.Spot low :
                land.space.isLine() ? land.grid.subList(0, land.grid.size() - 1) : List.<Landscape.Spot>of()) {
            ToDoubleFunction<double[]> value = share ->
                    Math.log(land.value(List.of(low.withShare(share[0]), top.withShare(1 - share[0])), Judge.TRACE));
            double share = BoxMinimiser.minimise(BoxMinimiser.differenced(value), new double[] {0.6}, 1e-8)[0];
            curve.add(new double[] {
                land.space.codes(low.point)[axis],
                land.judge.exactValue(land.information(List.of(low.withShare(share), top.withShare(1 - share))))
            });
        }
        return curve;
    }
}

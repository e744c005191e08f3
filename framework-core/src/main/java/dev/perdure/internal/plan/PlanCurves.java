package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The curves that show why a plan is what it is. Each point is a stress and a height. */
public final class PlanCurves {
    private final Solver solver;
    private final Allocation allocation;

    PlanCurves(Solver solver, Allocation allocation) {
        this.solver = solver;
        this.allocation = allocation;
    }

    /** The stresses that have a range. */
    public int[] axes() {
        return solver.land.space.continuous().clone();
    }

    /**
     * What one more unit is worth at each level of a stress, with the others at their best, relative to the plan's own
     * units. By the equivalence theorem a plan is optimal exactly when this never exceeds 1. Empty for a singular plan.
     */
    public List<double[]> worth(int axis) {
        Landscape land = solver.land;
        double[][] information = solver.scenario.information(allocation);
        if (Judge.isSingular(information)) {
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
    public List<double[]> valueByLowLevel() {
        Landscape land = solver.land;
        List<double[]> curve = new ArrayList<>();
        Landscape.Spot top = land.grid.get(land.grid.size() - 1);
        for (Landscape.Spot low :
                land.space.isLine() ? land.grid.subList(0, land.grid.size() - 1) : List.<Landscape.Spot>of()) {
            ToDoubleFunction<double[]> value = share ->
                    Math.log(land.value(List.of(low.withShare(share[0]), top.withShare(1 - share[0])), Judge.TRACE));
            double share = BoxMinimiser.minimise(BoxMinimiser.differenced(value), new double[] {0.6}, 1e-8)[0];
            curve.add(new double[] {
                land.space.codes(low.point)[axes()[0]],
                land.judge.exactValue(land.information(List.of(low.withShare(share), top.withShare(1 - share))))
            });
        }
        return curve;
    }
}

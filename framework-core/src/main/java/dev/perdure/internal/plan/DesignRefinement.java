package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves a design's weights and continuous support points together to the nearest optimum, by quasi-Newton steps. */
final class DesignRefinement {
    private final DesignProblem problem;
    private final List<SupportPoint> start;
    private final double spread;
    private final boolean pinFirst;
    private final int[] axes;
    private final SupportPoint[] latest;

    private DesignRefinement(DesignProblem problem, List<SupportPoint> start, double spread, boolean pinFirst) {
        this.problem = problem;
        this.start = start;
        this.spread = spread;
        this.pinFirst = pinFirst;
        this.axes = problem.region.continuous();
        this.latest = start.toArray(new SupportPoint[0]);
    }

    /**
     * Refines a plan.
     *
     * @param spread the share of the units that is spread evenly meanwhile, which keeps the surface smooth
     * @param pinFirst whether the first level keeps its share
     */
    static List<SupportPoint> refine(DesignProblem problem, List<SupportPoint> start, double spread, boolean pinFirst) {
        DesignRefinement refinement = new DesignRefinement(problem, start, spread, pinFirst);
        int width = 1 + refinement.axes.length;
        double[] variables = new double[start.size() * width];
        // Shares are halved, so that the cube's upper face never holds one.
        Arrays.setAll(
                variables,
                v -> v % width == 0
                        ? start.get(v / width).share / 2
                        : start.get(v / width).point[refinement.axes[v % width - 1]]);
        return refinement.plan(BoxMinimiser.minimise(refinement::evaluate, variables, DesignProblem.TOLERANCE));
    }

    private double freeTotal(double[] variables) {
        double total = 0;
        for (int i = pinFirst ? 1 : 0; i < start.size(); i++) {
            total += variables[i * (1 + axes.length)];
        }
        return total;
    }

    private double freeShare() {
        return pinFirst ? 1 - start.get(0).share : 1;
    }

    private List<SupportPoint> plan(double[] variables) {
        List<SupportPoint> plan = new ArrayList<>();
        double scale = freeShare() / freeTotal(variables);
        for (int i = 0; i < latest.length; i++) {
            double[] point = start.get(i).point.clone();
            for (int a = 0; a < axes.length; a++) {
                point[axes[a]] = variables[i * (1 + axes.length) + 1 + a];
            }
            if (!Arrays.equals(point, latest[i].point)) {
                latest[i] = problem.spot(point, 0);
            }
            plan.add(latest[i].withShare(
                    pinFirst && i == 0 ? start.get(0).share : scale * variables[i * (1 + axes.length)]));
        }
        return plan;
    }

    /** The logarithm of the value, and a term that holds the shares' free scale in place. */
    private double evaluate(double[] variables, double @Nullable [] gradient) {
        double total = freeTotal(variables);
        if (!(total > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        List<SupportPoint> plan = plan(variables);
        double[][] information = problem.criterion.mixed(problem.information(plan), spread);
        double value = problem.criterion.value(information);
        double drift = total - freeShare() / 2;
        if (gradient != null && Double.isFinite(value)) {
            double[][] slope = problem.criterion.slope(information);
            double[] sensitivity = plan.stream()
                    .mapToDouble(spot -> (1 - spread) * Linear.trace(slope, spot.information))
                    .toArray();
            double average = IntStream.range(pinFirst ? 1 : 0, plan.size())
                            .mapToDouble(i -> plan.get(i).share * sensitivity[i])
                            .sum()
                    / freeShare();
            for (int i = 0; i < plan.size(); i++) {
                gradient[i * (1 + axes.length)] =
                        pinFirst && i == 0 ? 0 : (average - sensitivity[i]) * freeShare() / total + 2 * drift;
                for (int a = 0; a < axes.length; a++) {
                    gradient[i * (1 + axes.length) + 1 + a] = plan.get(i).share == 0
                            ? 0
                            : -(1 - spread) * plan.get(i).share * rise(slope, plan.get(i).point, axes[a]);
                }
            }
        }
        return Math.log(value) + drift * drift;
    }

    private double rise(double[][] slope, double[] point, int axis) {
        return BoxMinimiser.derivative(at -> Linear.trace(slope, problem.spot(at, 0).information), point, axis);
    }
}

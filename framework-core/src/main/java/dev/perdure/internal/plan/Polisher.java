package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves a plan's shares and continuous levels together to the nearest optimum. */
final class Polisher {
    private final Landscape land;
    private final List<Landscape.Spot> start;
    private final double spread;
    private final boolean pinFirst;
    private final int[] axes;
    private final Landscape.Spot[] latest;

    private Polisher(Landscape land, List<Landscape.Spot> start, double spread, boolean pinFirst) {
        this.land = land;
        this.start = start;
        this.spread = spread;
        this.pinFirst = pinFirst;
        this.axes = land.space.continuous();
        this.latest = start.toArray(new Landscape.Spot[0]);
    }

    /**
     * Polishes a plan.
     *
     * @param spread the share of the units that is spread evenly meanwhile, which keeps the surface smooth
     * @param pinFirst whether the first level keeps its share
     */
    static List<Landscape.Spot> polish(Landscape land, List<Landscape.Spot> start, double spread, boolean pinFirst) {
        Polisher polisher = new Polisher(land, start, spread, pinFirst);
        int width = 1 + polisher.axes.length;
        double[] variables = new double[start.size() * width];
        // Shares are halved, so that the cube's upper face never holds one.
        Arrays.setAll(
                variables,
                v -> v % width == 0
                        ? start.get(v / width).share / 2
                        : start.get(v / width).point[polisher.axes[v % width - 1]]);
        return polisher.plan(BoxMinimiser.minimise(polisher::evaluate, variables, 1e-12));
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

    private List<Landscape.Spot> plan(double[] variables) {
        List<Landscape.Spot> plan = new ArrayList<>();
        double scale = freeShare() / freeTotal(variables);
        for (int i = 0; i < latest.length; i++) {
            double[] point = start.get(i).point.clone();
            for (int a = 0; a < axes.length; a++) {
                point[axes[a]] = variables[i * (1 + axes.length) + 1 + a];
            }
            if (!Arrays.equals(point, latest[i].point)) {
                latest[i] = land.spot(point, 0);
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
        List<Landscape.Spot> plan = plan(variables);
        double[][] information = land.judge.mixed(land.information(plan), spread);
        double value = land.judge.value(information);
        double drift = total - freeShare() / 2;
        if (gradient != null && Double.isFinite(value)) {
            double[][] slope = land.judge.slope(information);
            double[] worth = plan.stream()
                    .mapToDouble(spot -> (1 - spread) * Linear.trace(slope, spot.information))
                    .toArray();
            double average = IntStream.range(pinFirst ? 1 : 0, plan.size())
                            .mapToDouble(i -> plan.get(i).share * worth[i])
                            .sum()
                    / freeShare();
            for (int i = 0; i < plan.size(); i++) {
                gradient[i * (1 + axes.length)] =
                        pinFirst && i == 0 ? 0 : (average - worth[i]) * freeShare() / total + 2 * drift;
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
        double[] above = BoxMinimiser.moved(point, axis, 1e-5);
        double[] below = BoxMinimiser.moved(point, axis, -1e-5);
        return (Linear.trace(slope, land.spot(above, 0).information)
                        - Linear.trace(slope, land.spot(below, 0).information))
                / (above[axis] - below[axis]);
    }
}

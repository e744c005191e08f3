package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The information over a space under one scenario, with a grid of it at hand. Not thread-safe. */
final class Landscape {
    /** A point of the space with its information, and a plan's share there. */
    static final class Spot {
        final double[] point;
        final double[][] information;
        final double share;

        Spot(double[] point, double[][] information, double share) {
            this.point = point;
            this.information = information;
            this.share = share;
        }

        Spot withShare(double other) {
            return new Spot(point, information, other);
        }
    }

    final Space space;
    final Judging judge;
    final List<Spot> grid;

    private final Prospect prospect;
    private final double duration;

    Landscape(Prospect prospect, Space space, double duration) {
        this.prospect = prospect;
        this.space = space;
        this.duration = duration;
        List<double[]> points = space.fineGrid();
        this.grid =
                points.stream().map(point -> spot(point, 1.0 / points.size())).toList();
        this.judge = prospect.judge(information(grid));
    }

    Spot spot(double[] point, double share) {
        return new Spot(point, prospect.information(space.codes(point), space.duration(point, duration)), share);
    }

    double[][] information(List<Spot> plan) {
        double[][] sum = Linear.zerosLike(grid.get(0).information);
        for (Spot spot : plan) {
            Linear.add(sum, spot.share, spot.information);
        }
        return sum;
    }

    /** The value with a share of the units spread evenly. */
    double value(List<Spot> plan, double spread) {
        return judge.value(judge.mixed(information(plan), spread));
    }

    static List<Spot> normalised(List<Spot> plan) {
        double total = plan.stream().mapToDouble(spot -> spot.share).sum();
        return plan.stream().map(spot -> spot.withShare(spot.share / total)).toList();
    }

    /** Points that differ in a set point are at least 1 apart. */
    static double distance(Spot a, Spot b) {
        return Linear.largest(Linear.plus(a.point, -1, b.point));
    }

    Allocation allocation(List<Spot> plan) {
        // Units that are read at once meet no stress, so they are one level.
        double fresh = plan.stream()
                .filter(this::isFresh)
                .mapToDouble(spot -> spot.share)
                .sum();
        return new Allocation(Stream.concat(
                        plan.stream()
                                .filter(spot -> !isFresh(spot))
                                .map(spot -> new Allocation.Level(
                                        space.codes(spot.point), spot.share, space.duration(spot.point, duration))),
                        fresh > 0
                                ? Stream.of(new Allocation.Level(space.codes(grid.get(0).point), fresh, 0))
                                : Stream.empty())
                .toList());
    }

    private boolean isFresh(Spot spot) {
        return space.duration(spot.point, duration) == 0
                && Arrays.deepEquals(spot.information, grid.get(0).information);
    }

    /** Where tr(D I(x)) is greatest, with that greatest value as its share. Climbs from every well-separated high point of the grid. */
    Spot peak(double[][] slope) {
        List<Spot> heights = new ArrayList<>(grid.stream()
                .map(spot -> spot.withShare(Linear.trace(slope, spot.information)))
                .toList());
        heights.sort(Comparator.comparingDouble(spot -> -spot.share));
        Spot best = heights.get(0);
        int[] axes = space.continuous();
        List<Spot> seen = new ArrayList<>();
        double neighbour = axes.length == 0
                ? 0
                : 1.5
                        * grid.stream()
                                .mapToDouble(spot -> spot.point[axes[0]])
                                .filter(step -> step > 0)
                                .min()
                                .orElse(1);
        for (int i = 0, climbs = 0;
                axes.length > 0
                        && i < Math.min(heights.size(), 2000)
                        && climbs < 12
                        && heights.get(i).share > 0.8 * best.share;
                i++) {
            Spot start = heights.get(i);
            if (seen.stream().noneMatch(higher -> distance(higher, start) < neighbour)) {
                Spot top = climb(slope, start);
                best = top.share > best.share ? top : best;
                climbs++;
            }
            seen.add(start);
        }
        return best;
    }

    private Spot climb(double[][] slope, Spot start) {
        int[] axes = space.continuous();
        Function<double[], Spot> at = position -> {
            double[] point = start.point.clone();
            for (int a = 0; a < axes.length; a++) {
                point[axes[a]] = position[a];
            }
            return spot(point, 0);
        };
        double[] from = Arrays.stream(axes).mapToDouble(a -> start.point[a]).toArray();
        Spot top = at.apply(BoxMinimiser.minimise(
                BoxMinimiser.differenced(
                        position -> -Linear.trace(slope, at.apply(position).information) / start.share),
                from,
                1e-9));
        return top.withShare(Linear.trace(slope, top.information));
    }

    /** The equivalence theorem's floor on the efficiency of a plan whose information is not singular. */
    double efficiencyBound(double[][] information) {
        return Math.min(1, 1 / peak(judge.slope(information)).share);
    }
}

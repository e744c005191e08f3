package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.BoxMinimiser;
import dev.perdure.internal.numeric.Linear;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An approximate design problem: a region, the information at each of its points, and a criterion. A fine grid of the
 * points is at hand. Not thread-safe.
 */
final class DesignProblem {
    /** On the logarithm of a value. An optimum is flat, so this places its levels and shares to about 1e-6. */
    static final double TOLERANCE = 1e-12;
    /** Where a search for the low level's share starts: most units go there, since few of them fail. */
    static final double USUAL_LOW_SHARE = 0.6;

    /** Of the sensitivity only the height is wanted, to far fewer digits than this. */
    private static final double HEIGHT_TOLERANCE = 1e-9;
    /** In steps of the grid: more than one and less than two, so that it takes in just the adjacent points. */
    private static final double NEIGHBOUR = 1.5;
    /** On a fine grid, a point below this share of the best is not the foot of a higher peak. */
    private static final double PROMISING = 0.8;
    // Where the sensitivity is nearly level, every point is promising; these bound the work.
    private static final int MOST_CANDIDATES = 2000;
    private static final int MOST_CLIMBS = 12;

    final DesignRegion region;
    final CriterionFunction criterion;
    final List<SupportPoint> grid;

    private final InformationSource source;
    private final double duration;

    DesignProblem(InformationSource source, DesignRegion region, double duration) {
        this.source = source;
        this.region = region;
        this.duration = duration;
        List<double[]> points = region.fineGrid();
        this.grid =
                points.stream().map(point -> spot(point, 1.0 / points.size())).toList();
        this.criterion = source.criterion(information(grid));
    }

    SupportPoint spot(double[] point, double share) {
        return new SupportPoint(
                point, source.information(region.codes(point), region.duration(point, duration)), share);
    }

    double[][] information(List<SupportPoint> plan) {
        double[][] sum = Linear.zerosLike(grid.get(0).information);
        for (SupportPoint spot : plan) {
            Linear.add(sum, spot.share, spot.information);
        }
        return sum;
    }

    /** The codes of the lowest condition. */
    double[] bottom() {
        return region.codes(grid.get(0).point);
    }

    /** Finite even for a singular plan, and then huge unless that can answer the question. */
    double value(List<SupportPoint> plan) {
        return value(plan, LocalCriterion.VANISHING_SHARE);
    }

    /** The value with a share of the units spread evenly. */
    double value(List<SupportPoint> plan, double spread) {
        return criterion.value(criterion.mixed(information(plan), spread));
    }

    Allocation allocation(List<SupportPoint> plan) {
        // Units that are read at once meet no stress, so they are one level.
        double fresh = plan.stream()
                .filter(this::isFresh)
                .mapToDouble(spot -> spot.share)
                .sum();
        return new Allocation(Stream.concat(
                        plan.stream()
                                .filter(spot -> !isFresh(spot))
                                .map(spot -> new Allocation.Level(
                                        region.codes(spot.point), spot.share, region.duration(spot.point, duration))),
                        fresh > 0 ? Stream.of(new Allocation.Level(bottom(), fresh, 0)) : Stream.empty())
                .toList());
    }

    private boolean isFresh(SupportPoint spot) {
        return region.duration(spot.point, duration) == 0
                && Arrays.deepEquals(spot.information, grid.get(0).information);
    }

    /**
     * Where the sensitivity function tr(D I(x)) is greatest, with that greatest value as its share. Climbs from every
     * well-separated high point of the grid.
     */
    SupportPoint mostSensitive(double[][] slope) {
        List<SupportPoint> heights = new ArrayList<>(grid.stream()
                .map(spot -> spot.withShare(Linear.trace(slope, spot.information)))
                .toList());
        heights.sort(Comparator.comparingDouble(spot -> -spot.share));
        SupportPoint best = heights.get(0);
        int[] axes = region.continuous();
        List<SupportPoint> seen = new ArrayList<>();
        double neighbour = axes.length == 0
                ? 0
                : NEIGHBOUR
                        * grid.stream()
                                .mapToDouble(spot -> spot.point[axes[0]])
                                .filter(step -> step > 0)
                                .min()
                                .orElse(1);
        for (int i = 0, climbs = 0;
                axes.length > 0
                        && i < Math.min(heights.size(), MOST_CANDIDATES)
                        && climbs < MOST_CLIMBS
                        && heights.get(i).share > PROMISING * best.share;
                i++) {
            SupportPoint start = heights.get(i);
            if (seen.stream().noneMatch(higher -> higher.distanceTo(start) < neighbour)) {
                SupportPoint top = climb(slope, start);
                best = top.share > best.share ? top : best;
                climbs++;
            }
            seen.add(start);
        }
        return best;
    }

    private SupportPoint climb(double[][] slope, SupportPoint start) {
        int[] axes = region.continuous();
        Function<double[], SupportPoint> at = position -> {
            double[] point = start.point.clone();
            for (int a = 0; a < axes.length; a++) {
                point[axes[a]] = position[a];
            }
            return spot(point, 0);
        };
        double[] from = Arrays.stream(axes).mapToDouble(a -> start.point[a]).toArray();
        SupportPoint top = at.apply(BoxMinimiser.minimise(
                BoxMinimiser.differenced(
                        position -> -Linear.trace(slope, at.apply(position).information) / start.share),
                from,
                HEIGHT_TOLERANCE));
        return top.withShare(Linear.trace(slope, top.information));
    }

    /** The equivalence theorem's floor on the efficiency of a plan whose information is not singular. */
    double efficiencyBound(double[][] information) {
        return Math.min(1, 1 / mostSensitive(criterion.slope(information)).share);
    }
}

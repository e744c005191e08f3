package dev.perdure.internal.plan;

import dev.perdure.internal.numeric.Linear;
import dev.perdure.internal.shared.text.Ceilings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best of all plans in a space. The criterion is convex in the plan, so adding the condition that most deserves
 * units, until none does, ends at the global optimum, and proves it.
 */
final class FreeOptimum {
    /** While searching, this share is spread evenly: singular plans then have slopes too, and the proof holds for them. */
    private static final double SPREAD = 1e-4;

    private final Landscape land;
    private List<Landscape.Spot> plan;
    private double floor;

    FreeOptimum(Landscape land) {
        this.land = land;
        this.plan = seed();
        for (double spread : new double[] {1e-2, SPREAD}) {
            search(spread);
        }
        plan = simplified(land, tidied(land, Polisher.polish(land, plan, Judge.TRACE, false)));
    }

    List<Landscape.Spot> plan() {
        return plan;
    }

    /** No plan has a smaller value than this. */
    double floor() {
        return floor;
    }

    /** The multiplicative algorithm on the grid, then one level for each hump of its shares. */
    private List<Landscape.Spot> seed() {
        List<Landscape.Spot> spots = reweighted(land, land.grid, 40);
        List<Landscape.Spot> humps = new ArrayList<>();
        for (Landscape.Spot spot : spots.stream()
                .sorted(Comparator.comparingDouble(each -> -each.share))
                .toList()) {
            int near = IntStream.range(0, humps.size())
                    .filter(i -> Landscape.distance(humps.get(i), spot) < 0.3)
                    .findFirst()
                    .orElse(-1);
            if (near >= 0) {
                humps.set(near, humps.get(near).withShare(humps.get(near).share + spot.share));
            } else if (humps.isEmpty()
                    || (humps.size() < Ceilings.LEVELS
                            && spot.share > 0.02 * humps.get(0).share / Math.sqrt(spots.size()))) {
                humps.add(spot);
            }
        }
        return Landscape.normalised(humps);
    }

    /** Steps of the multiplicative algorithm, which moves shares alone. */
    static List<Landscape.Spot> reweighted(Landscape land, List<Landscape.Spot> start, int steps) {
        List<Landscape.Spot> spots = start;
        for (int step = 0; step < steps; step++) {
            double[][] slope = land.judge.slope(land.judge.mixed(land.information(spots), 1e-7));
            List<Landscape.Spot> next = Landscape.normalised(spots.stream()
                    .map(spot ->
                            spot.withShare(spot.share * Math.sqrt(Math.max(0, Linear.trace(slope, spot.information)))))
                    .toList());
            spots = Double.isNaN(next.get(0).share) ? spots : next;
        }
        return spots;
    }

    private void search(double spread) {
        for (int round = 0; round < 60; round++) {
            plan = tidied(land, Polisher.polish(land, plan, spread, false));
            double[][] own = land.information(plan);
            double[][] information = land.judge.mixed(own, spread);
            double[][] slope = land.judge.slope(information);
            Landscape.Spot peak = land.peak(slope);
            floor = Math.max(floor, land.judge.value(information) / peak.share);
            if (!(peak.share > Linear.trace(slope, own) * (1 + spread / 4))) {
                return;
            }
            plan = joined(peak, spread);
        }
    }

    private List<Landscape.Spot> joined(Landscape.Spot newcomer, double spread) {
        return DoubleStream.iterate(0.3, share -> share / 4)
                .limit(10)
                .mapToObj(
                        share -> Landscape.normalised(Stream.concat(plan.stream(), Stream.of(newcomer.withShare(share)))
                                .toList()))
                .min(Comparator.comparingDouble(each -> land.value(each, spread)))
                .orElseThrow();
    }

    /** Without empty levels, and with levels that have met made one. */
    static List<Landscape.Spot> tidied(Landscape land, List<Landscape.Spot> spots) {
        List<Landscape.Spot> kept = new ArrayList<>();
        for (Landscape.Spot spot : spots) {
            int twin = IntStream.range(0, kept.size())
                    .filter(i -> Landscape.distance(kept.get(i), spot) < 1e-3)
                    .findFirst()
                    .orElse(-1);
            if (twin >= 0) {
                Landscape.Spot other = kept.get(twin);
                double share = other.share + spot.share;
                kept.set(
                        twin,
                        land.spot(
                                Linear.plus(other.point, spot.share / share, Linear.plus(spot.point, -1, other.point)),
                                share));
            } else if (spot.share > 1e-9) {
                kept.add(spot);
            }
        }
        return Landscape.normalised(kept);
    }

    /** Drops levels that buy nothing. A singular plan is taken only if it is better, or the level all but empty. */
    static List<Landscape.Spot> simplified(Landscape land, List<Landscape.Spot> spots) {
        double value = land.value(spots, Judge.TRACE);
        for (Landscape.Spot dropped : spots.stream()
                .sorted(Comparator.comparingDouble(spot -> spot.share))
                .limit(Math.min(3, spots.size() - 1))
                .toList()) {
            List<Landscape.Spot> rest = Landscape.normalised(
                    spots.stream().filter(spot -> !spot.equals(dropped)).toList());
            boolean negligible = dropped.share < 2e-3;
            if (!negligible
                    && (land.judge.isSingular(land.information(rest)) || land.value(rest, Judge.TRACE) > 3 * value)) {
                continue;
            }
            rest = tidied(land, Polisher.polish(land, rest, Judge.TRACE, false));
            if (land.judge.exactValue(land.information(rest)) < value * (1 + (negligible ? 1e-4 : 1e-7))) {
                return simplified(land, rest);
            }
        }
        return spots;
    }
}

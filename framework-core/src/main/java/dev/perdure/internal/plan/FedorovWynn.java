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
 * The optimal approximate design, by the Fedorov-Wynn (vertex direction) algorithm. The criterion is convex in the
 * plan, so adding the condition that most deserves units, until none does, ends at the global optimum, and the general
 * equivalence theorem proves it.
 */
final class FedorovWynn {
    /** While searching, this share is spread evenly: singular plans then have slopes too, and the proof holds for them. */
    private static final double SPREAD = 1e-4;

    private final DesignProblem problem;
    private List<SupportPoint> plan;
    private double floor;

    FedorovWynn(DesignProblem problem) {
        this.problem = problem;
        this.plan = seed();
        for (double spread : new double[] {1e-2, SPREAD}) {
            search(spread);
        }
        plan = simplified(
                problem,
                tidied(problem, DesignRefinement.refine(problem, plan, LocalCriterion.VANISHING_SHARE, false)));
    }

    List<SupportPoint> plan() {
        return plan;
    }

    /** No plan has a smaller value than this. */
    double floor() {
        return floor;
    }

    /** The multiplicative algorithm on the grid, then one level for each hump of its shares. */
    private List<SupportPoint> seed() {
        List<SupportPoint> spots = reweighted(problem, problem.grid, 40);
        List<SupportPoint> humps = new ArrayList<>();
        for (SupportPoint spot : spots.stream()
                .sorted(Comparator.comparingDouble(each -> -each.share))
                .toList()) {
            int near = IntStream.range(0, humps.size())
                    .filter(i -> humps.get(i).distanceTo(spot) < 0.3)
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
        return SupportPoint.normalised(humps);
    }

    /** Steps of the multiplicative algorithm, which moves shares alone. */
    static List<SupportPoint> reweighted(DesignProblem problem, List<SupportPoint> start, int steps) {
        List<SupportPoint> spots = start;
        for (int step = 0; step < steps; step++) {
            double[][] slope = problem.criterion.slope(problem.criterion.mixed(problem.information(spots), 1e-7));
            List<SupportPoint> next = SupportPoint.normalised(spots.stream()
                    .map(spot ->
                            spot.withShare(spot.share * Math.sqrt(Math.max(0, Linear.trace(slope, spot.information)))))
                    .toList());
            spots = Double.isNaN(next.get(0).share) ? spots : next;
        }
        return spots;
    }

    private void search(double spread) {
        for (int round = 0; round < 60; round++) {
            plan = tidied(problem, DesignRefinement.refine(problem, plan, spread, false));
            double[][] own = problem.information(plan);
            double[][] information = problem.criterion.mixed(own, spread);
            double[][] slope = problem.criterion.slope(information);
            SupportPoint peak = problem.mostSensitive(slope);
            floor = Math.max(floor, problem.criterion.value(information) / peak.share);
            if (!(peak.share > Linear.trace(slope, own) * (1 + spread / 4))) {
                return;
            }
            plan = joined(peak, spread);
        }
    }

    private List<SupportPoint> joined(SupportPoint newcomer, double spread) {
        return DoubleStream.iterate(0.3, share -> share / 4)
                .limit(10)
                .mapToObj(share ->
                        SupportPoint.normalised(Stream.concat(plan.stream(), Stream.of(newcomer.withShare(share)))
                                .toList()))
                .min(Comparator.comparingDouble(each -> problem.value(each, spread)))
                .orElseThrow();
    }

    /** Without empty levels, and with levels that have met made one. */
    static List<SupportPoint> tidied(DesignProblem problem, List<SupportPoint> spots) {
        List<SupportPoint> kept = new ArrayList<>();
        for (SupportPoint spot : spots) {
            int twin = IntStream.range(0, kept.size())
                    .filter(i -> kept.get(i).distanceTo(spot) < 1e-3)
                    .findFirst()
                    .orElse(-1);
            if (twin >= 0) {
                SupportPoint other = kept.get(twin);
                double share = other.share + spot.share;
                kept.set(
                        twin,
                        problem.spot(
                                Linear.plus(other.point, spot.share / share, Linear.plus(spot.point, -1, other.point)),
                                share));
            } else if (spot.share > 1e-9) {
                kept.add(spot);
            }
        }
        return SupportPoint.normalised(kept);
    }

    /** Drops levels that buy nothing. A singular plan is taken only if it is better, or the level all but empty. */
    static List<SupportPoint> simplified(DesignProblem problem, List<SupportPoint> spots) {
        double value = problem.value(spots, LocalCriterion.VANISHING_SHARE);
        for (SupportPoint dropped : spots.stream()
                .sorted(Comparator.comparingDouble(spot -> spot.share))
                .limit(Math.min(3, spots.size() - 1))
                .toList()) {
            List<SupportPoint> rest = SupportPoint.normalised(
                    spots.stream().filter(spot -> !spot.equals(dropped)).toList());
            boolean negligible = dropped.share < 2e-3;
            if (!negligible
                    && (problem.criterion.isSingular(problem.information(rest))
                            || problem.value(rest, LocalCriterion.VANISHING_SHARE) > 3 * value)) {
                continue;
            }
            rest = tidied(problem, DesignRefinement.refine(problem, rest, LocalCriterion.VANISHING_SHARE, false));
            if (problem.criterion.exactValue(problem.information(rest)) < value * (1 + (negligible ? 1e-4 : 1e-7))) {
                return simplified(problem, rest);
            }
        }
        return spots;
    }
}

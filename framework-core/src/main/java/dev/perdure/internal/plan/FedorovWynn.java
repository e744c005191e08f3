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
    static final double SPREAD = 1e-4;
    /** A plan must be better by this share to count as better, and not as the same optimum found again. */
    static final double REAL_GAIN = 1e-7;

    /** A first search with more spread has a smoother surface, and brings the second near. */
    private static final double FIRST_SPREAD = 1e-2;
    /** Each round adds a level, and this is twice as many as a plan may have. */
    private static final int MOST_ROUNDS = 2 * Ceilings.LEVELS;
    /** The multiplicative algorithm is slow to finish, but shows its humps early. */
    private static final int SEED_STEPS = 40;
    /** Just enough spread to keep its matrix invertible as shares die out. */
    private static final double SEED_SPREAD = 1e-7;
    // A hump takes in this share of each range, and counts unless it is next to nothing. The search adds any that is
    // missed.
    private static final double HUMP_WIDTH = 0.3;
    private static final double LEAST_HUMP = 0.02;
    // A new level is tried at shares that fall by fourths from this one, to about a millionth.
    private static final double FIRST_SHARE = 0.3;
    private static final int SHARES_TRIED = 10;
    /** No chamber tells apart levels a thousandth of its range apart. */
    private static final double SAME_LEVEL = 1e-3;
    /** Less than one unit in a billion. */
    private static final double EMPTY = 1e-9;
    /** Under one unit in 500. Such a level is dropped if that costs no more than the spread. */
    private static final double ALL_BUT_EMPTY = 2e-3;
    // Refining is dear, so only the lightest levels are tried, and not one whose loss triples the value.
    private static final int MOST_DROPS_TRIED = 3;
    private static final double HOPELESS_LOSS = 3;

    private final DesignProblem problem;
    private List<SupportPoint> plan;
    private double floor;

    FedorovWynn(DesignProblem problem) {
        this.problem = problem;
        this.plan = seed();
        for (double spread : new double[] {FIRST_SPREAD, SPREAD}) {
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
        List<SupportPoint> spots = reweighted(problem, problem.grid, SEED_STEPS);
        List<SupportPoint> humps = new ArrayList<>();
        for (SupportPoint spot : spots.stream()
                .sorted(Comparator.comparingDouble(each -> -each.share))
                .toList()) {
            int near = IntStream.range(0, humps.size())
                    .filter(i -> humps.get(i).distanceTo(spot) < HUMP_WIDTH)
                    .findFirst()
                    .orElse(-1);
            if (near >= 0) {
                humps.set(near, humps.get(near).withShare(humps.get(near).share + spot.share));
            } else if (humps.isEmpty()
                    || (humps.size() < Ceilings.LEVELS
                            && spot.share > LEAST_HUMP * humps.get(0).share / Math.sqrt(spots.size()))) {
                humps.add(spot);
            }
        }
        return SupportPoint.normalised(humps);
    }

    /** Steps of the multiplicative algorithm, which moves shares alone. */
    static List<SupportPoint> reweighted(DesignProblem problem, List<SupportPoint> start, int steps) {
        List<SupportPoint> spots = start;
        for (int step = 0; step < steps; step++) {
            double[][] slope =
                    problem.criterion.slope(problem.criterion.mixed(problem.information(spots), SEED_SPREAD));
            List<SupportPoint> next = SupportPoint.normalised(spots.stream()
                    .map(spot ->
                            spot.withShare(spot.share * Math.sqrt(Math.max(0, Linear.trace(slope, spot.information)))))
                    .toList());
            spots = Double.isNaN(next.get(0).share) ? spots : next;
        }
        return spots;
    }

    private void search(double spread) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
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
        return DoubleStream.iterate(FIRST_SHARE, share -> share / 4)
                .limit(SHARES_TRIED)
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
                    .filter(i -> kept.get(i).distanceTo(spot) < SAME_LEVEL)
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
            } else if (spot.share > EMPTY) {
                kept.add(spot);
            }
        }
        return SupportPoint.normalised(kept);
    }

    /** Drops levels that buy nothing. A singular plan is taken only if it is better, or the level all but empty. */
    static List<SupportPoint> simplified(DesignProblem problem, List<SupportPoint> spots) {
        double value = problem.value(spots);
        for (SupportPoint dropped : spots.stream()
                .sorted(Comparator.comparingDouble(spot -> spot.share))
                .limit(Math.min(MOST_DROPS_TRIED, spots.size() - 1))
                .toList()) {
            List<SupportPoint> rest = SupportPoint.normalised(
                    spots.stream().filter(spot -> !spot.equals(dropped)).toList());
            boolean negligible = dropped.share < ALL_BUT_EMPTY;
            if (!negligible
                    && (problem.criterion.isSingular(problem.information(rest))
                            || problem.value(rest) > HOPELESS_LOSS * value)) {
                continue;
            }
            rest = tidied(problem, DesignRefinement.refine(problem, rest, LocalCriterion.VANISHING_SHARE, false));
            if (problem.criterion.exactValue(problem.information(rest))
                    < value * (1 + (negligible ? SPREAD : REAL_GAIN))) {
                return simplified(problem, rest);
            }
        }
        return spots;
    }
}

package dev.perdure.internal.plan;

import dev.perdure.api.Notice;
import dev.perdure.internal.numeric.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The best plan with few levels, or with a listed share at the lowest. This is not convex, so many sets of levels are
 * screened, the best of them refined, and the winner improved by point exchange: the most sensitive point joins, and
 * the least useful leaves.
 */
final class PointExchange {
    /** Enough for every pair of 89 candidates, or every three of 29. */
    private static final int MOST_SETS = 4000;
    /** Enough steps of the multiplicative algorithm to rank the sets. */
    private static final int SCREENING_STEPS = 5;
    /** A level that slides needs only every fourth point of the grid as a start. */
    private static final int STRIDE = 4;
    // Sets that are refined: more on set points, where refining moves no level and costs little.
    private static final int SLIDING_STARTS = 8;
    private static final int FIXED_STARTS = 40;
    private static final int STARTS_FROM_OPTIMUM = 6;
    /** The winner is the best of many starts already, so few exchanges are left to make. */
    private static final int MOST_EXCHANGES = 10;
    /** Just enough spread for a singular winner to have a slope. */
    private static final double EXCHANGE_SPREAD = 1e-6;
    /** Keeps 0 / 0 away where the first level has every unit. */
    private static final double TINY = 1e-300;

    private final DesignProblem problem;
    private final int levels;
    private final List<Double> fractions;

    PointExchange(DesignProblem problem, int levels, List<Double> fractions) {
        this.problem = problem;
        this.levels = levels;
        this.fractions = fractions;
    }

    List<SupportPoint> find(List<SupportPoint> freeOptimum) {
        if (fractions.isEmpty() && freeOptimum.size() <= levels) {
            return freeOptimum;
        }
        boolean sliding = problem.region.continuous().length > 0;
        List<SupportPoint> pool = problem.region.isLine() && sliding
                ? IntStream.range(0, problem.grid.size())
                        .filter(i -> i % STRIDE == 0)
                        .mapToObj(problem.grid::get)
                        .toList()
                : problem.grid;
        if (pool.size() < levels) {
            throw Notice.of(
                            "bad-design",
                            "'design' asks for " + levels + " levels, and there are only " + pool.size()
                                    + " to choose from.")
                    .about("design")
                    .badInput();
        }
        List<List<SupportPoint>> starts =
                new ArrayList<>(best(screened(pool), sliding ? SLIDING_STARTS : FIXED_STARTS));
        starts.addAll(freeOptimum.size() < levels ? List.of() : best(screened(freeOptimum), STARTS_FROM_OPTIMUM));
        List<SupportPoint> winner = bestRefined(starts);
        for (int round = 0; round < MOST_EXCHANGES && fractions.isEmpty(); round++) {
            List<SupportPoint> wider = new ArrayList<>(winner);
            wider.add(problem.mostSensitive(
                    problem.criterion.slope(problem.criterion.mixed(problem.information(winner), EXCHANGE_SPREAD))));
            List<SupportPoint> rival = bestRefined(wider.size() <= levels ? List.of(evenly(wider)) : screened(wider));
            if (!(problem.value(rival) < problem.value(winner) * (1 - FedorovWynn.REAL_GAIN))) {
                return FedorovWynn.simplified(problem, winner);
            }
            winner = rival;
        }
        return winner;
    }

    private List<List<SupportPoint>> best(List<List<SupportPoint>> plans, int count) {
        double[] values = plans.stream().mapToDouble(problem::value).toArray();
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .limit(count)
                .map(plans::get)
                .toList();
    }

    private List<SupportPoint> bestRefined(List<List<SupportPoint>> starts) {
        List<List<SupportPoint>> refined = new ArrayList<>();
        for (List<SupportPoint> start : starts) {
            List<SupportPoint> plan = start;
            for (double spread : new double[] {FedorovWynn.SPREAD, LocalCriterion.VANISHING_SHARE}) {
                plan = DesignRefinement.refine(problem, plan, spread, !fractions.isEmpty());
            }
            double[] pinned = plan.get(0).point;
            boolean inOrder =
                    fractions.isEmpty() || plan.stream().allMatch(spot -> Arrays.compare(pinned, spot.point) <= 0);
            refined.add(FedorovWynn.tidied(problem, inOrder ? plan : start));
        }
        return best(refined, 1).get(0);
    }

    private static List<SupportPoint> evenly(List<SupportPoint> set) {
        return set.stream().map(spot -> spot.withShare(1.0 / set.size())).toList();
    }

    /** Sets of levels from a pool, each with roughly its best shares. */
    private List<List<SupportPoint>> screened(List<SupportPoint> pool) {
        List<SupportPoint> rising =
                pool.stream().sorted((a, b) -> Arrays.compare(a.point, b.point)).toList();
        List<List<SupportPoint>> plans = new ArrayList<>();
        for (int[] set : sets(rising.size())) {
            List<SupportPoint> even =
                    evenly(Arrays.stream(set).mapToObj(rising::get).toList());
            List<SupportPoint> plan =
                    levels > 2 || fractions.isEmpty() ? FedorovWynn.reweighted(problem, even, SCREENING_STEPS) : even;
            if (fractions.isEmpty()) {
                plans.add(plan);
            }
            for (double fraction : fractions) {
                double scale = (1 - fraction) / (1 - plan.get(0).share + TINY);
                plans.add(IntStream.range(0, levels)
                        .mapToObj(i -> plan.get(i).withShare(i == 0 ? fraction : scale * plan.get(i).share))
                        .toList());
            }
        }
        return plans;
    }

    /** Every set if they are few, and otherwise a seeded sample. */
    private List<int[]> sets(int size) {
        List<int[]> sets = new ArrayList<>();
        if (CombinatoricsUtils.binomialCoefficientLog(size, levels) <= Math.log(MOST_SETS)) {
            CombinatoricsUtils.combinationsIterator(size, levels).forEachRemaining(sets::add);
            return sets;
        }
        RandomGenerator random = Streams.of(0, 0);
        while (sets.size() < MOST_SETS / 2) {
            sets.add(random.ints(0, size).distinct().limit(levels).sorted().toArray());
        }
        return sets;
    }
}

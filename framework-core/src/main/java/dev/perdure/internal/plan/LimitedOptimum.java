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
 * screened, the best of them polished, and the winner improved by exchanging levels.
 */
final class LimitedOptimum {
    private static final int MOST_SETS = 4000;

    private final Landscape land;
    private final int levels;
    private final List<Double> fractions;

    LimitedOptimum(Landscape land, int levels, List<Double> fractions) {
        this.land = land;
        this.levels = levels;
        this.fractions = fractions;
    }

    List<Landscape.Spot> find(List<Landscape.Spot> freeOptimum) {
        if (fractions.isEmpty() && freeOptimum.size() <= levels) {
            return freeOptimum;
        }
        boolean sliding = land.space.continuous().length > 0;
        List<Landscape.Spot> pool = land.space.isLine() && sliding
                ? IntStream.range(0, land.grid.size())
                        .filter(i -> i % 4 == 0)
                        .mapToObj(land.grid::get)
                        .toList()
                : land.grid;
        if (pool.size() < levels) {
            throw Notice.of(
                            "bad-design",
                            "'design' asks for " + levels + " levels, and there are only " + pool.size()
                                    + " to choose from.")
                    .about("design")
                    .badInput();
        }
        List<List<Landscape.Spot>> starts = new ArrayList<>(best(screened(pool), sliding ? 8 : 40));
        starts.addAll(freeOptimum.size() < levels ? List.of() : best(screened(freeOptimum), 6));
        List<Landscape.Spot> winner = bestPolished(starts);
        for (int round = 0; round < 10 && fractions.isEmpty(); round++) {
            List<Landscape.Spot> wider = new ArrayList<>(winner);
            wider.add(land.peak(land.judge.slope(land.judge.mixed(land.information(winner), 1e-6))));
            List<Landscape.Spot> rival =
                    bestPolished(wider.size() <= levels ? List.of(evenly(wider)) : screened(wider));
            if (!(value(rival) < value(winner) * (1 - 1e-7))) {
                return FreeOptimum.simplified(land, winner);
            }
            winner = rival;
        }
        return winner;
    }

    private double value(List<Landscape.Spot> plan) {
        return land.value(plan, Judge.TRACE);
    }

    private List<List<Landscape.Spot>> best(List<List<Landscape.Spot>> plans, int count) {
        double[] values = plans.stream().mapToDouble(this::value).toArray();
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .limit(count)
                .map(plans::get)
                .toList();
    }

    private List<Landscape.Spot> bestPolished(List<List<Landscape.Spot>> starts) {
        List<List<Landscape.Spot>> polished = new ArrayList<>();
        for (List<Landscape.Spot> start : starts) {
            List<Landscape.Spot> plan = start;
            for (double spread : new double[] {1e-4, Judge.TRACE}) {
                plan = Polisher.polish(land, plan, spread, !fractions.isEmpty());
            }
            double[] pinned = plan.get(0).point;
            boolean inOrder =
                    fractions.isEmpty() || plan.stream().allMatch(spot -> Arrays.compare(pinned, spot.point) <= 0);
            polished.add(FreeOptimum.tidied(land, inOrder ? plan : start));
        }
        return best(polished, 1).get(0);
    }

    private static List<Landscape.Spot> evenly(List<Landscape.Spot> set) {
        return set.stream().map(spot -> spot.withShare(1.0 / set.size())).toList();
    }

    /** Sets of levels from a pool, each with roughly its best shares. */
    private List<List<Landscape.Spot>> screened(List<Landscape.Spot> pool) {
        List<Landscape.Spot> rising =
                pool.stream().sorted((a, b) -> Arrays.compare(a.point, b.point)).toList();
        List<List<Landscape.Spot>> plans = new ArrayList<>();
        for (int[] set : sets(rising.size())) {
            List<Landscape.Spot> even =
                    evenly(Arrays.stream(set).mapToObj(rising::get).toList());
            List<Landscape.Spot> plan =
                    levels > 2 || fractions.isEmpty() ? FreeOptimum.reweighted(land, even, 5) : even;
            if (fractions.isEmpty()) {
                plans.add(plan);
            }
            for (double fraction : fractions) {
                double scale = (1 - fraction) / (1 - plan.get(0).share + 1e-300);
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

package dev.perdure.bench.answers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** New units at one set of coefficients. Batches of one seed have the same luck: common random numbers. */
final class Batch {
    final Coefficients at;
    private final Mechanism mechanism;
    private final Luck luck;
    private final List<Effects> effects;
    private final Map<Schedule, double[][]> lives = new HashMap<>();

    private final Map<List<Object>, Sample> samples = new HashMap<>();

    /** A Latin hypercube of one uniform and two normal numbers, and a seed, for each unit. */
    record Luck(double[] uniform, double[] first, double[] second, long[] seeds) {
        static Luck of(long seed, int size) {
            SplittableRandom random = new SplittableRandom(seed);
            return new Luck(
                    strata(size, random),
                    normals(size, random),
                    normals(size, random),
                    random.longs(size).toArray());
        }

        private static double[] normals(int size, RandomGenerator random) {
            return Arrays.stream(strata(size, random))
                    .map(Scale::normalQuantile)
                    .toArray();
        }

        private static double[] strata(int size, RandomGenerator random) {
            double[] strata = new double[size];
            for (int i = 0; i < size; i++) {
                int place = random.nextInt(i + 1);
                strata[i] = strata[place];
                strata[place] = (i + random.nextDouble()) / size;
            }
            return strata;
        }
    }

    Batch(Experiment experiment, Coefficients at, long seed, int size) {
        this(experiment, at, Luck.of(seed, size));
    }

    Batch(Experiment experiment, Coefficients at, Luck luck) {
        this.at = at;
        this.luck = luck;
        mechanism = experiment.mechanism;
        BiFunction<Double, Double, Effects> law = experiment.sharing.law(at);
        effects = IntStream.range(0, luck.seeds().length)
                .mapToObj(i -> law.apply(luck.first()[i], luck.second()[i]))
                .toList();
    }

    private Stream<double[]> survivors(Schedule schedule, double age) {
        double[][] all = lives.computeIfAbsent(schedule, key -> {
            Mechanism.Cohort cohort = mechanism.under(at, schedule);
            return IntStream.range(0, effects.size())
                    .mapToObj(i -> cohort.lives(effects.get(i), luck.uniform()[i], luck.seeds()[i]))
                    .toArray(double[][]::new);
        });
        return Arrays.stream(all).filter(unit -> age == 0 || first(unit) > age);
    }

    private static double first(double[] byCause) {
        return Math.min(byCause[0], byCause[byCause.length - 1]);
    }

    /** The life left in those that reach an age. */
    Sample lives(Schedule schedule, double age) {
        return samples.computeIfAbsent(
                List.of(schedule, age),
                key -> new Sample(survivors(schedule, age).mapToDouble(unit -> first(unit) - age)));
    }

    /** The same if there were no other cause. */
    Sample livesBy(int cause, Schedule schedule, double age) {
        return new Sample(
                survivors(schedule, 0).mapToDouble(unit -> unit[cause] - age).filter(left -> left > 0));
    }

    double shareOf(int cause, Schedule schedule, double age) {
        return survivors(schedule, age)
                .mapToDouble(unit -> unit[cause] == first(unit) ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }

    /** The life left in copies of a tested unit, whose effects are drawn from a uniform number. */
    Sample after(Unit unit, DoubleFunction<Effects> own) {
        Mechanism.Cohort cohort = mechanism.after(unit, at);
        return new Sample(IntStream.range(0, effects.size())
                .mapToDouble(i -> first(cohort.lives(
                        own.apply(Scale.normalTail(luck.first()[i])), luck.uniform()[i], luck.seeds()[i]))));
    }

    double mean(ToDoubleFunction<Effects> ofUnit) {
        return effects.stream().mapToDouble(ofUnit).sum() / effects.size();
    }
}

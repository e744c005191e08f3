package dev.perdure.internal.nonparametric;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Builds spells without rows. */
final class SomeSpells {
    static final double NEVER = Double.POSITIVE_INFINITY;

    final Spells spells = new Spells(2000);

    SomeSpells failed(double... times) {
        Arrays.stream(times).forEach(time -> between(time, time, 1));
        return this;
    }

    SomeSpells survived(double... times) {
        Arrays.stream(times).forEach(time -> between(time, NEVER, 1));
        return this;
    }

    SomeSpells between(double lower, double upper, double weight) {
        return add(0, lower, upper, NEVER, weight);
    }

    SomeSpells add(double entry, double lower, double upper, double limit, double weight) {
        spells.entry[spells.size] = entry;
        spells.lower[spells.size] = lower;
        spells.upper[spells.size] = upper;
        spells.limit[spells.size] = limit;
        spells.weight[spells.size++] = weight;
        return this;
    }

    /** Whole times, so with ties; some units enter late, and a third survive. */
    static Spells random(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        SomeSpells some = new SomeSpells().survived(30);
        for (int i = 0; i < 60; i++) {
            int entry = random.nextBoolean() ? 0 : random.nextInt(6);
            int exit = entry + random.nextInt(1, 12);
            some.add(entry, exit, i % 3 == 0 ? NEVER : exit, NEVER, random.nextInt(1, 4));
        }
        return some.spells;
    }

    static double[] shares(List<Step> steps) {
        return steps.stream().mapToDouble(Step::after).toArray();
    }
}

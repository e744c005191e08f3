package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;

/** Sums of positive terms that are known by their logarithms, with derivatives. */
public final class Moments {
    private Moments() {}

    /** Adds a density of this weight with its derivatives, given those of its logarithm, which it spoils. */
    public static void add(Derivatives sum, Derivatives part, int size, double weight) {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                part.setSecond(i, j, part.second(i, j) + part.first(i) * part.first(j));
            }
        }
        part.set(1, part.first(0), part.second(0, 0));
        sum.add(part, weight);
    }

    public static void takeLogarithm(Derivatives sum, int size) {
        double total = sum.value();
        for (int i = 0; i < size; i++) {
            sum.setFirst(i, sum.first(i) / total);
            for (int j = 0; j <= i; j++) {
                sum.setSecond(i, j, sum.second(i, j) / total - sum.first(i) * sum.first(j));
            }
        }
        sum.set(Math.log(total), sum.first(0), sum.second(0, 0));
    }
}

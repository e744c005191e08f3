package dev.perdure.internal.law;

import dev.perdure.api.Derivatives;
import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;

/** Expected Fisher information, as a weighted sum of squared scores. */
public final class ScoreSquares {
    /** Where the next score is to be written. */
    public final Derivatives out;

    public final double[][] sum;
    private final double[] score;

    public ScoreSquares(int size) {
        this.out = new Derivatives(size);
        this.sum = new double[size][size];
        this.score = new double[size];
    }

    /** Adds the square of the score in {@link #out}. */
    public void add(double weight) {
        if (weight != 0) {
            Arrays.setAll(score, out::first);
            Linear.addOuter(sum, weight, score);
        }
    }
}

package dev.perdure.internal.fit;

import dev.perdure.internal.data.Rows;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The weights of a random-weight bootstrap. */
public final class RandomWeights {
    /** With fewer units or systems than this, a weight for each gives bounds that are far too narrow, so each of their rows gets one. */
    public static final int ENOUGH_SUBJECTS = 10;

    private RandomWeights() {}

    /** Each unit's weight is exponential, so a row of n units has a Gamma(n, 1) weight. Rows that pass the test have that of the one before. */
    public static double[] factors(Rows rows, RandomGenerator random, IntPredicate continues) {
        UniformRandomProvider source = random::nextLong;
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(source);
        double[] factors = new double[rows.size()];
        for (int row = 0; row < factors.length; row++) {
            double count = (double) rows.count(row);
            if (row > 0 && continues.test(row)) {
                factors[row] = factors[row - 1];
            } else {
                factors[row] = count == 1
                        ? exponential.sample()
                        : AhrensDieterMarsagliaTsangGammaSampler.of(source, count, 1)
                                        .sample()
                                / count;
            }
        }
        return factors;
    }
}

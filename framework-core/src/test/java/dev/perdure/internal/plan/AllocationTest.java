package dev.perdure.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.internal.numeric.Linear;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    private static Allocation of(double... shares) {
        return new Allocation(IntStream.range(0, shares.length)
                .mapToObj(i -> new Allocation.Level(new double[] {i}, shares[i], 1))
                .toList());
    }

    /** A floor on the whole-unit plan's efficiency, times its units. */
    private static double guarantee(double[] shares, long... counts) {
        return IntStream.range(0, 3)
                .mapToDouble(i -> counts[i] / shares[i])
                .min()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 7, 20, 41})
    void noOtherWholeUnitsHaveABetterGuarantee(int units) {
        RandomGenerator random = new SplittableRandom(units);
        for (int trial = 0; trial < 20; trial++) {
            double[] sizes = random.doubles(3).map(u -> u * u).toArray();
            double[] shares = Linear.scaled(sizes, 1 / Arrays.stream(sizes).sum());
            double best = 0;
            for (int a = 1; a < units; a++) {
                for (int b = 1; a + b < units; b++) {
                    best = Math.max(best, guarantee(shares, a, b, units - a - b));
                }
            }
            long[] counts = of(shares).round(units);

            assertThat(Arrays.stream(counts).sum()).isEqualTo(units);
            assertThat(guarantee(shares, counts)).isEqualTo(best);
        }
    }

    @Test
    void sharesOfWholeUnitsComeBackAsThose() {
        assertThat(of(0.1, 0.2, 0.7).round(1_000_000_000_000L))
                .containsExactly(100_000_000_000L, 200_000_000_000L, 700_000_000_000L);
    }
}

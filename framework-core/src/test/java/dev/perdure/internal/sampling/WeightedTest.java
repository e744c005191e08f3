package dev.perdure.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.internal.numeric.Cholesky;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeightedTest {
    private static final Cholesky UNIT = Cholesky.of(new double[][] {{1}});

    @Test
    void weightsMayBeHugeOrNoNumber() {
        Weighted sample = new Weighted(
                new double[][] {{1}, {2}, {3}, {4}},
                new double[] {5000, Double.NaN, 5000 + Math.log(3), Double.POSITIVE_INFINITY});

        assertThat(sample.shares()).containsExactly(new double[] {0.25, 0, 0.75, 0}, within(1e-12));
        assertThat(sample.effective()).isCloseTo(16.0 / 10, within(1e-11));
        assertThat(sample.evened(4, UNIT)).isDeepEqualTo(new double[][] {{1}, {3}, {3}, {3}});
    }

    @Test
    void anEvenedSampleLiesAtTheQuantilesWhateverTheOrderOfItsPoints() {
        // A density of 2x on (0, 1), whose quantile is the root of its share.
        double[][] points = IntStream.range(0, 4096)
                .mapToObj(i -> new double[] {(i * 1237 % 4096 + 0.5) / 4096})
                .toArray(double[][]::new);
        double[][] even = new Weighted(
                        points,
                        Arrays.stream(points).mapToDouble(at -> Math.log(at[0])).toArray())
                .evened(64, UNIT);

        for (int k = 0; k < 64; k++) {
            assertThat(even[k][0]).isCloseTo(Math.sqrt((k + 0.5) / 64), within(1.0 / 64));
        }
    }

    @Test
    void equalPointsAreNotSplitForEver() {
        assertThat(new Weighted(new double[8][1], new double[8]).evened(8, UNIT))
                .isDeepEqualTo(new double[8][1]);
    }
}

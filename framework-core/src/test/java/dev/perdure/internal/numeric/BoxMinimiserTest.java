package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxMinimiserTest {
    private static double[] minimise(ToDoubleFunction<double[]> function, double... start) {
        return BoxMinimiser.minimise(BoxMinimiser.differenced(function), start, 1e-14);
    }

    @Test
    void itEndsExactlyOnAFace() {
        double[] high = minimise(x -> Math.pow(x[0] - 2, 2) + Math.pow(x[1] - 0.3 * x[0], 2), 0.2, 0.9);

        assertThat(high[0]).isEqualTo(1);
        assertThat(high[1]).isCloseTo(0.3, within(1e-6));
        assertThat(minimise(x -> x[0] - x[1], 0.4, 0.4)).containsExactly(0, 1);
    }

    @Test
    void itLeavesACornerAndFollowsABentValley() {
        double[] least = minimise(x -> 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(0.7 - x[0], 2), 0, 1);

        assertThat(least).containsExactly(new double[] {0.7, 0.49}, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void onARandomQuadraticItAgreesWithCoordinateDescent(int seed) {
        RandomGenerator random = new SplittableRandom(seed);
        double[] centre = random.doubles(6, -0.5, 1.5).toArray();
        double[][] matrix = new double[6][6];
        IntStream.range(0, 12)
                .forEach(
                        k -> Linear.addOuter(matrix, 1, random.doubles(6, -1, 1).toArray()));
        double[] slow = new double[6];
        for (int k = 0; k < 6000; k++) {
            int i = k % 6;
            slow[i] = Math.max(
                    0, Math.min(1, slow[i] - Linear.dot(matrix[i], Linear.plus(slow, -1, centre)) / matrix[i][i]));
        }

        double[] found = minimise(
                x -> Linear.dot(Linear.plus(x, -1, centre), Linear.times(matrix, Linear.plus(x, -1, centre))),
                random.doubles(6).toArray());

        assertThat(found).containsExactly(slow, within(1e-5));
    }

    @Test
    void itNeverAsksOutsideTheCube() {
        assertThat(BoxMinimiser.derivative(x -> x[0] > 1 ? Double.NaN : 3 * x[0], new double[] {1}, 0))
                .isCloseTo(3, within(1e-9));
        assertThat(minimise(x -> Math.sqrt(x[0]), 0.9)).containsExactly(0);
    }

    @Test
    void aStartWithoutAValueIsReturned() {
        assertThat(minimise(x -> Double.POSITIVE_INFINITY, 0.4)).containsExactly(0.4);
    }
}

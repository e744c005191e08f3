package dev.perdure.internal.repairs;

import static dev.perdure.Fits.PERDURE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import org.junit.jupiter.api.Test;

class LaplaceTestTest {
    private static double statistic(Lifetimes log) {
        return PERDURE.describe(log.buildRepairs(), Bounds.of(Bounds.Method.WALD))
                .fleets()
                .get(0)
                .trend()
                .orElseThrow()
                .statistic();
    }

    @Test
    void repairsAreJudgedAgainstTheTimeInAllWindows() {
        // Even over (0, 10] and (90, 100]: a mean of 50, and a variance of 45² + 10²/12.
        assertThat(statistic(new Lifetimes()
                        .failed(4)
                        .survived(10)
                        .watchedFrom(90)
                        .failed(92)
                        .failed(99)
                        .survived(100)))
                .isCloseTo((4 + 92 + 99 - 150) / Math.sqrt(3 * (2025 + 100 / 12.0)), within(1e-12));
    }

    @Test
    void countsAreJudgedAgainstTheSystemsWatched() {
        // A repair is in the first interval with a chance of 3/4.
        assertThat(statistic(new Lifetimes().repairedBetween(0, 10, 20, 30).repairedBetween(10, 20, 12, 10)))
                .isCloseTo((12 - 8) / Math.sqrt(32 * 3 / 16.0), within(1e-12));
    }
}

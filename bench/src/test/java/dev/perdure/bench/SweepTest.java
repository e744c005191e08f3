package dev.perdure.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.plugin.ExtensionPoint;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A slice of the sweep, and the problems that once went wrong. */
class SweepTest {
    static IntStream problems() {
        return IntStream.concat(IntStream.range(0, 36), IntStream.of(246, 1560, 1848, 1865, 2188, 2241, 4674));
    }

    @Test
    void drawsFromEveryModel() {
        assertThat(RandomProblem.CATALOG.offers(ExtensionPoint.MODEL))
                .extracting(offer -> offer.extension().name())
                .containsExactlyInAnyOrderElementsOf(RandomProblem.MODELS);
    }

    @ParameterizedTest
    @CsvSource({"20261220,245", "20261222,702", "20261225,7"})
    void copesWithTruncatedRecordsOfFewUnits(long seed, int number) {
        assertThat(Sweep.judge(seed, number).fault()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("problems")
    void endsAtTheMaximumOrWithATrueRefusal(int number) {
        assertThat(Sweep.judge(2024, number).fault()).isEmpty();
    }
}

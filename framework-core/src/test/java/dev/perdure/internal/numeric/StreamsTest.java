package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StreamsTest {
    @Test
    void aStreamDependsOnItsSeedAndReplicateAlone() {
        assertThat(Streams.of(3, 7).nextLong()).isEqualTo(Streams.of(3, 7).nextLong());
        assertThat(IntStream.range(0, 900)
                        .mapToObj(i -> Streams.of(i / 30, i % 30).nextLong()))
                .doesNotHaveDuplicates();
    }

    @Test
    void neighbouringReplicatesAreUniformAndUnrelated() {
        int count = 20_000;
        double[] first = IntStream.rangeClosed(0, count)
                .mapToDouble(i -> Streams.open(Streams.of(1, i)) - 0.5)
                .toArray();
        double fourErrors = 4 / Math.sqrt(count);

        assertThat(Arrays.stream(first).average().orElseThrow() * Math.sqrt(12)).isCloseTo(0, within(fourErrors));
        assertThat(12 * Linear.dot(first, first) / count).isCloseTo(1, within(fourErrors));
        assertThat(12 * Linear.dot(Arrays.copyOfRange(first, 1, count), first) / count)
                .isCloseTo(0, within(fourErrors));
    }

    @Test
    void anOpenDrawIsNeverAnEnd() {
        assertThat(Streams.open(() -> 0L)).isPositive();
        assertThat(Streams.open(() -> -1L)).isLessThan(1);
    }
}

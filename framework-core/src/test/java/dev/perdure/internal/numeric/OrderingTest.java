package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderingTest {
    @Test
    void itIsAStableSort() {
        double[] keys =
                new SplittableRandom(1).ints(500, 0, 60).asDoubleStream().toArray();
        int[] indices = IntStream.range(0, keys.length).filter(i -> i % 3 > 0).toArray();
        assertThat(Ordering.by(indices, i -> keys[i]))
                .containsExactly(Arrays.stream(indices)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> keys[i]))
                        .mapToInt(i -> i)
                        .toArray());
    }

    @Test
    void aValueIsNotBelowItself() {
        assertThat(DoubleStream.of(0, 1, 2, 2.5, 9).mapToInt(value -> Ordering.below(new double[] {1, 2, 2, 3}, value)))
                .containsExactly(0, 0, 1, 3, 4);
    }
}

package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    private static void await(CountDownLatch latch) {
        try {
            assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsKeepTheirOrder(int threads) {
        assertThat(Parallel.map(5, threads, i -> i * i)).containsExactly(0, 1, 4, 9, 16);
        assertThat(Parallel.map(0, threads, i -> i)).isEmpty();
    }

    @Test
    void jobsRunAtTheSameTime() {
        CountDownLatch all = new CountDownLatch(3);

        assertThat(Parallel.map(3, 3, i -> {
                    all.countDown();
                    await(all);
                    return Thread.currentThread();
                }))
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theFirstJobsFaultIsThrownAndTheRestAreLeft(int threads) {
        AtomicInteger begun = new AtomicInteger();

        assertThatThrownBy(() -> Parallel.map(500, threads, i -> {
                    begun.incrementAndGet();
                    if (i >= 17) {
                        throw new IllegalStateException("job " + i);
                    }
                    return i;
                }))
                .hasMessage("job 17");
        assertThat(begun.get()).isLessThanOrEqualTo(17 + threads);
    }

    @Test
    void anErrorStaysAnError() {
        assertThatThrownBy(() -> Parallel.map(2, 2, i -> {
                    throw new StackOverflowError();
                }))
                .isInstanceOf(StackOverflowError.class);
    }
}

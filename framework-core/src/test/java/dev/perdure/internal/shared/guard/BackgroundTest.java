package dev.perdure.internal.shared.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BackgroundTest {
    @Test
    void aJobRunsBesideTheCallerAndGivesItsResult() {
        assertThat(Background.start(Thread::currentThread).get()).isNotNull().isNotSameAs(Thread.currentThread());
    }

    @Test
    void whatAJobThrowsReachesTheCallerAsItIs() {
        RuntimeException fault = new IllegalArgumentException();
        Error error = new OutOfMemoryError();

        assertThatThrownBy(Background.run(() -> {
                    throw fault;
                })::run)
                .isSameAs(fault);
        assertThatThrownBy(Background.run(() -> {
                    throw error;
                })::run)
                .isSameAs(error);
    }
}

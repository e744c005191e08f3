package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perdure.study.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private final List<String> reports = new ArrayList<>();
    private final Workers workers = new Workers(3, new Progress() {
        @Override
        public void report(String task, long done, long total) {
            reports.add(task + " " + done + "/" + total);
        }

        @Override
        public boolean isCancelled() {
            return reports.contains("stop 0/0");
        }
    });

    @Test
    void finishedJobsAreCountedInOrder() {
        assertThat(workers.map("task", 3, i -> i)).containsExactly(0, 1, 2);
        assertThat(reports).containsExactly("task 1/3", "task 2/3", "task 3/3");
    }

    @Test
    void innerWorkIsSilentAndOnOneThreadButCanBeCancelled() {
        assertThat(workers.inner().map("task", 20, i -> Thread.currentThread())).containsOnly(Thread.currentThread());
        assertThat(reports).isEmpty();

        workers.report("stop", 0, 0);
        assertThatThrownBy(() -> workers.inner().map(1, i -> i)).isInstanceOf(CancellationException.class);
    }
}

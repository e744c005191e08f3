package dev.perdure.app.internal.web;

import static dev.perdure.app.internal.web.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Result;
import dev.perdure.study.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How an answer streams, fails and is cancelled. */
class JobsTest {
    /** The names of the events, without the progress between them. */
    private static List<String> events(String stream) {
        return Stream.of(stream.split("\u001e"))
                .map(event -> event.split("\"", 3)[1])
                .filter(name -> !name.equals("progress"))
                .toList();
    }

    @Test
    void thePartsOfAnAnswerComeInThePagesOrder() {
        try (TestServer server = new TestServer()) {
            assertThat(events(server.post("answer", server.fitOf(1, 3)).body()))
                    .containsExactly("names", "reading", "answer", "plots");
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(new OutOfMemoryError(), "out-of-memory"),
                Arguments.of(new StackOverflowError(), "bug"),
                Arguments.of(new NoClassDefFoundError("Absent"), "bug"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void anErrorInTheWorkEndsItsStreamWithARefusalAndTheNextWorkRuns(Error fault, String code) {
        AtomicInteger runs = new AtomicInteger();
        AnalysisRunner failingOnce = (form, progress) -> {
            if (runs.incrementAndGet() == 1) {
                throw fault;
            }
            return form.run(progress);
        };
        try (TestServer server = new TestServer(with(AnalysisRunner.class, failingOnce))) {
            String form = server.fitOf(1, 3);
            String stream = server.post("answer", form).body();
            assertThat(events(stream)).containsExactly("names", "reading", "refusal");
            assertThat(stream).contains('"' + code + '"');
            assertThat(events(server.post("answer", form).body())).endsWith("answer", "plots");
        }
    }

    /** Does not return until it is cancelled, or its thread is stopped. */
    private static Result<?> endless(Submission form, Progress progress) {
        Result<?> result = form.run(Progress.NONE);
        progress.report("Waiting", 3, 7);
        while (!progress.isCancelled() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(1_000_000);
        }
        return result;
    }

    @Test
    void hangingUpCancelsTheWorkAndItsResultIsNotKept() throws IOException, InterruptedException {
        ExecutorService worker = Executors.newSingleThreadExecutor();
        AtomicInteger runs = new AtomicInteger();
        AnalysisRunner endlessOnce =
                (form, progress) -> runs.incrementAndGet() == 1 ? endless(form, progress) : form.run(progress);
        try (TestServer server =
                new TestServer(with(Jobs.class, new Jobs(worker)), with(AnalysisRunner.class, endlessOnce))) {
            String form = server.fitOf(1, 3);
            try (Socket page = server.startPost("answer", form)) {
                assertThat(new BufferedReader(new InputStreamReader(page.getInputStream(), StandardCharsets.UTF_8))
                                .lines()
                                .anyMatch(line -> line.contains("Waiting")))
                        .as("progress reaches the page while the work runs")
                        .isTrue();
            }
            worker.shutdown();
            assertThat(worker.awaitTermination(2, TimeUnit.MINUTES))
                    .as("the work ends")
                    .isTrue();
            assertThat(server.meanIn(form)).isCloseTo(2, within(1e-8));
            assertThat(runs).hasValue(2);
        } finally {
            worker.shutdownNow();
        }
    }
}

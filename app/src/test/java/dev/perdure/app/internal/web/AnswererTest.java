package dev.perdure.app.internal.web;

import static dev.perdure.app.internal.web.TestServer.form;
import static dev.perdure.app.internal.web.TestServer.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which analyses the server runs for a form, and which it remembers. */
class AnswererTest {
    private final List<String> studiesRun = new CopyOnWriteArrayList<>();

    private TestServer recording(AnalysisRunner runner) {
        return new TestServer(with(AnalysisRunner.class, (form, progress) -> {
            studiesRun.add(form.text());
            return runner.run(form, progress);
        }));
    }

    private static String fewFailures(TestServer server) {
        return form(
                "fit",
                Map.of("model", "weibull", "data", Map.of("file", "d.csv")),
                server.upload("d.csv", "hours\n10\n30\n45"));
    }

    @Test
    void aReloadOrADownloadRepeatsNoWork() {
        try (TestServer server = recording(Submission::run)) {
            String form = server.fitOf(1, 3);
            server.post("answer", form);
            assertThat(server.post("answer", form).body()).contains("\"plots\"");
            assertThat(server.post("download/report", form).body()).contains("<svg");
            assertThat(studiesRun)
                    .containsExactly(server.post("download/study", form).body());
        }
    }

    @Test
    void ofNineResultsTheLongestUnusedIsForgotten() {
        try (TestServer server = recording(Submission::run)) {
            List<String> forms = IntStream.rangeClosed(1, 9)
                    .mapToObj(i -> server.fitOf(i, 3 * i))
                    .toList();
            forms.subList(0, 8).forEach(server::meanIn);
            server.meanIn(forms.get(0));
            server.meanIn(forms.get(8));
            assertThat(server.meanIn(forms.get(0))).isCloseTo(2, within(1e-8));
            assertThat(studiesRun).hasSize(9);
            assertThat(server.meanIn(forms.get(1))).isCloseTo(4, within(1e-8));
            assertThat(studiesRun).hasSize(10);
        }
    }

    @Test
    void aFitGetsAutomaticBoundsAndTheStudySaysSo() {
        try (TestServer server = recording(Submission::run)) {
            String study = server.post("download/study", fewFailures(server)).body();
            assertThat(study).contains("intervals: auto");
            assertThat(studiesRun).containsExactly(study);
        }
    }

    @Test
    void boundsThatTheUserChoseStay() {
        try (TestServer server = recording(Submission::run)) {
            String form = form(
                    "fit",
                    Map.of("model", "weibull", "intervals", "wald", "data", Map.of("file", "d.csv")),
                    server.upload("d.csv", "hours\n10\n30\n45"));
            assertThat(server.post("answer", form).body()).contains("few-failures");
            assertThat(server.post("download/study", form).body()).contains("intervals: wald");
        }
    }
}

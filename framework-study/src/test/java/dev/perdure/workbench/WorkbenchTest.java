package dev.perdure.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Preview;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Trace;
import dev.perdure.analysis.file.FileAccess;
import dev.perdure.analysis.fit.FitAnalysis;
import dev.perdure.analysis.plan.PlanAnalysis;
import dev.perdure.analysis.predict.PredictAnalysis;
import dev.perdure.api.InputException;
import dev.perdure.api.Location;
import dev.perdure.api.Notice;
import dev.perdure.study.Progress;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library as a Java program uses it. */
class WorkbenchTest {
    private static final Workbench BENCH = Workbench.load();
    private static final Path EXAMPLES = Path.of("..", "examples");

    @TempDir
    Path folder;

    private static Study inMemory(String rows) {
        return BENCH.withFiles(FileAccess.of(Map.of("d.csv", rows.getBytes(StandardCharsets.UTF_8))))
                .open(Path.of("d.csv"))
                .with("model", "exponential");
    }

    private static Notice refusal(Study study) {
        return catchThrowableOfType(InputException.class, () -> new FitAnalysis().run(study))
                .notice();
    }

    @Test
    void aStudysTextGivesItsValuesBack() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "a", "1", "1e3", "null", "~", ": ", " #", "\"", "'", "\\", "\n", "\t", " ", "온", "😀", "-", "[", "{",
                "*", "&", "!", "\u0085", "on");
        for (int i = 0; i < 300; i++) {
            String text = random.ints(1 + i % 4, 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining())
                    + "x".repeat(i % 2);
            Study study =
                    BENCH.blank().with("title", "t" + text).with(List.of("use", "u" + text), List.of(text + "v", "w"));
            Study back = BENCH.withFiles(
                            FileAccess.of(Map.of("s.yaml", study.yaml().getBytes(StandardCharsets.UTF_8))))
                    .blank()
                    .read(Path.of("s.yaml"));
            assertThat(back.root().get("title").text())
                    .isEqualTo(study.root().get("title").text());
            assertThat(back.yaml()).isEqualTo(study.yaml());
        }
    }

    @Test
    void aPreviewShowsTheCellsAndPlacesOfARefusedReading() {
        Preview preview = BENCH.preview(inMemory("hours,status,lot\n" + "10,F,a\n".repeat(80) + "soon,S,b\n"));
        assertThat(preview.refusal()).isPresent();
        assertThat(preview.columns()).extracting(Preview.Heading::key).containsExactly("data.time", "data.status", "");
        assertThat(preview.rows()).hasSize(51);
        assertThat(preview.rows().get(50).line()).isEqualTo(82);
        assertThat(preview.rows().get(50).faults()).containsOnlyKeys(0);
    }

    @Test
    void aPlotsTracesHoldItsPointsValues() {
        Result<FitAnalysis.Findings> fitted = new FitAnalysis().run(inMemory("hours\n100\n300\n"));
        assertThat(fitted.traces(fitted.plots().get(0)))
                .filteredOn(trace -> !trace.isCurve())
                .flatMap(Trace::values)
                .containsExactly("Time (hours): 100\nShare failed: 25%", "Time (hours): 300\nShare failed: 75%");
    }

    @Test
    void aFitIsSavedOpenedAndAskedMore() {
        Result<FitAnalysis.Findings> fitted = new FitAnalysis().run(inMemory("hours,status\n100,F\n300,F\n200,S\n"));
        assertThat(fitted.value().answers().meanLife().orElseThrow().estimate()).isCloseTo(300, within(1e-8));
        fitted.save(folder.resolve("fit.json"));
        Result<PredictAnalysis.Findings> asked = new PredictAnalysis()
                .run(BENCH.openFit(folder.resolve("fit.json")).with("times", List.of(30)));
        assertThat(asked.value().answers().reliabilities().get(0).value().estimate())
                .isCloseTo(Math.exp(-0.1), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({
        "fit,led-pilot.yaml",
        "compare,generator-fans.yaml",
        "forecast,pump-returns.yaml",
        "plan,adhesive-plan.yaml",
        "simulate,adhesive-plan.yaml"
    })
    void everyAnalysisGivesEveryFormAndSpeaksOfNoFlag(String name, String example) {
        Analysis<?> analysis = Workbench.analyses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Result<?> result = analysis.run(
                BENCH.open(EXAMPLES.resolve(example)).with("simulation.runs", 5).with("intervals", "wald"));
        assertThat(result.json()).contains("\"command\": \"" + name + "\"");
        assertThat(result.json() + result.summary() + result.warnings()).doesNotContainPattern("--[a-z]");
        assertThat(result.plots())
                .isNotEmpty()
                .allSatisfy(plot -> assertThat(result.report()).contains(plot.svg()));
        assertThat(result.tables()).containsKey("summary");
    }

    @Test
    void keysOfOneNameAgreeAndShortNamesAreUnique() {
        Map<String, Key> first = new HashMap<>();
        for (Analysis<?> analysis : Workbench.analyses()) {
            assertThat(analysis.keys().stream().flatMap(key -> key.alias().stream()))
                    .doesNotHaveDuplicates();
            for (Key key : analysis.keys()) {
                Key twin = first.computeIfAbsent(key.name(), name -> key);
                assertThat(List.of(key.type(), key.fallback(), key.words()))
                        .isEqualTo(List.of(twin.type(), twin.fallback(), twin.words()));
            }
        }
    }

    @Test
    void aRefusalHasItsCodePlaceAndKey() throws IOException {
        Notice rows = refusal(inMemory("hours\n5\n-1\n"));
        assertThat(rows.code()).isEqualTo("bad-rows");
        assertThat(rows.key()).contains("data.skipBadRows");
        assertThat(rows.details().get(0).place()).contains(new Location("d.csv", 3, "hours"));

        Path study = Files.writeString(folder.resolve("s.yaml"), "model: weibull\n\nconfidence: 95\n");
        Notice level = refusal(BENCH.open(study));
        assertThat(level.place()).contains(new Location(study.toString(), 3));
        assertThat(level.key()).contains("confidence");
    }

    @Test
    void aWarningIsDataInTheJsonAndWordedByItsReader() {
        Result<?> result =
                new FitAnalysis().run(inMemory("hours,lot\n5,A\n9,a\n7,B\n").with("stresses.lot", "category"));
        assertThat(result.json().replaceAll("\\s", ""))
                .contains(
                        "\"place\":{\"file\":\"d.csv\",\"line\":3,\"column\":\"lot\"}",
                        "\"place\":null,\"key\":\"intervals\"");
        assertThat(result.worded(setting -> "<" + setting.key() + ">").json()).contains("<intervals>");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aStudyOpensOnlyWhatItsCallerAllows() throws IOException {
        Path inside = Files.createDirectory(folder.resolve("inside"));
        Files.createSymbolicLink(
                inside.resolve("link.csv"), Files.writeString(folder.resolve("secret.csv"), "hours\n1\n2\n"));
        Files.writeString(inside.resolve("own.csv"), "hours\n1\n2\n");
        Workbench fenced = BENCH.withFiles(FileAccess.within(inside));
        Path study = inside.resolve("s.yaml");
        for (String file : List.of(
                "../secret.csv",
                "..\\secret.csv",
                "link.csv",
                "../absent.csv",
                folder.resolve("secret.csv").toString())) {
            Files.writeString(study, "model: exponential\ndata: " + file);
            assertThat(refusal(fenced.open(study)).code()).as(file).isEqualTo("file-not-allowed");
        }
        Files.writeString(study, "model: weibull\nassume: {fit: ../secret.csv}");
        assertThatThrownBy(() -> new PlanAnalysis().run(fenced.open(study)))
                .hasMessageContaining("not among the files");
        Files.writeString(study, "model: exponential\ndata: own.csv");
        assertThat(new FitAnalysis()
                        .run(fenced.open(study))
                        .value()
                        .fit()
                        .data()
                        .units())
                .isEqualTo(2);
    }

    @Test
    void readingCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThatThrownBy(
                        () -> new FitAnalysis().run(inMemory("hours\nbad\n5\n").withProgress(cancelled)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aResultIsNotSavedOverItsStudyOrData() throws IOException {
        Path data = Files.writeString(folder.resolve("d.csv"), "hours,v\n9,1\n7,1\n4,2\n1,2\n");
        Path study = Files.writeString(folder.resolve("s.yaml"), "model: weibull\ndata: d.csv\nstresses: {v: power}");
        Result<FitAnalysis.Findings> result =
                new FitAnalysis().run(BENCH.open(study).with("stresses.v.affects", List.of("scale", "shape")));
        assertThat(result.value().fit().coefficients()).containsKey("shape:v");
        for (Path input : List.of(data, study)) {
            assertThatThrownBy(() -> result.save(input)).hasMessageContaining("not overwritten");
        }
    }
}

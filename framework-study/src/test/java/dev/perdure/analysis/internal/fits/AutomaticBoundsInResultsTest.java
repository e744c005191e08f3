package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every analysis that gives bounds takes {@code auto}, and says what it took. */
class AutomaticBoundsInResultsTest {
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.yaml");
    private static final String AUTO = "intervals=auto ";

    @TempDir
    Path folder;

    @Test
    void aFitNamesItsMethodAndTheReason() {
        Run run = Run.on("fit", MOTORS, AUTO);
        assertThat(run.at("bounds/method").text()).isEqualTo("corrected");
        assertThat(run.at("bounds/reason").text()).contains("17 failures");
        assertThat(run.summary())
                .containsIgnoringWhitespaces(
                        "corrected likelihood. Chosen since quicker ones may not hold with 17 failures.");
        assertThat(run.warnings()).doesNotContain("few-failures");
        assertThat(run.result().report()).contains("corrected likelihood band");
        Run.on("fit", MOTORS, "intervals=wald").advises("intervals: auto");
    }

    @Test
    void aSavedFitHasWaldBoundsAndSaysThatTheyMayNotHold() {
        Path saved = folder.resolve("fit.json");
        Run.on("fit", MOTORS, AUTO).savedTo(saved);
        Run run = Run.on("predict", saved);
        assertThat(run.at("bounds/method").text()).isEqualTo("wald");
        assertThat(run.summary()).containsIgnoringWhitespaces("a saved fit holds no data");
        assertThat(run.messages()).contains("may hold less often", "perdure fit");
        assertThat(Run.on("predict", Run.SAVED_FITS.resolve("with-random-lots.json"), AUTO)
                        .warnings())
                .contains("few-failures");
    }

    @Test
    void eachModelOfAComparisonGetsItsOwn() {
        String rows = "hours"
                + IntStream.rangeClosed(1, 50).mapToObj(i -> "//" + i * i).collect(Collectors.joining());
        Run run = Run.onRows(folder, "compare", rows, AUTO + "models=weibull,exponential");
        assertThat(Stream.of(0, 1)
                        .map(i -> run.at("models/" + i + "/name").text() + " "
                                + run.at("models/" + i + "/bounds/method").text()))
                .containsExactlyInAnyOrder("weibull corrected", "exponential likelihood");
        assertThat(run.summary()).containsIgnoringWhitespaces("By the same rule");
    }

    @Test
    void priorsAForecastAndAnEstimatorWithoutALikelihoodKeepTheirOwn() {
        Run priors = Run.on("fit", Run.EXAMPLES.resolve("one-hot-oven.yaml"), AUTO);
        assertThat(priors.summary()).contains("posterior");
        assertThat(priors.warnings()).doesNotContain("intervals-unused");
        assertThat(Run.on("forecast", Run.EXAMPLES.resolve("pump-returns.yaml"), AUTO)
                        .at("bounds/method")
                        .text())
                .isEqualTo("wald");
        Run.on("forecast", Run.EXAMPLES.resolve("pump-returns.yaml"), "intervals=corrected")
                .refuses("unsuited-bounds");
        Run.on("fit", Run.EXAMPLES.resolve("generator-fans.yaml"), AUTO + "estimator=rank-regression")
                .advises("estimator: ml");
    }

    @Test
    void aSimulationChoosesInEachRun() {
        Path study = Run.write(folder, "s.yaml", """
                model: weibull
                stresses: {x: linear}
                use: {x: 0}
                assume: {failProbability: {use: 0.5, max: 0.99}, parameters: {shape: 2}}
                test: {units: 8, duration: 100, range: {x: [0, 1]}}
                simulation: {runs: 20}
                """);
        assertThat(Run.on("simulate", study, AUTO).summary())
                .containsIgnoringWhitespaces("automatically chosen bounds held it in");
    }
}

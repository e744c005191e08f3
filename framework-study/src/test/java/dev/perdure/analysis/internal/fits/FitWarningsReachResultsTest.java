package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FitWarningsReachResultsTest {
    /** Its lives spread more at one level than at another. */
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.yaml");

    @TempDir
    Path folder;

    @Test
    void aForecastHasTheFailedCheckAndItsOwnWordOnFewFailures() {
        assertThat(Run.on("forecast", MOTORS, "forecast.length=500 forecast.shipments=10 intervals=wald")
                        .warnings())
                .containsExactly("common-shape", "few-failures");
    }

    @Test
    void misfitReachesAForecastAndAComparison() {
        String rows = "hours,status,count//10,F,200//20,F,100//900,F,300//1000,S,400";
        assertThat(Run.onRows(folder, "forecast", rows, "model=weibull forecast.length=100")
                        .warnings())
                .contains("share-outside-bounds");
        assertThat(Run.onRows(folder, "compare", rows, "models=weibull,exponential")
                        .warnings())
                .containsOnlyOnce("share-outside-bounds");
    }

    @Test
    void aComparisonSaysOnceWhoseWarningItIs() {
        Run run = Run.on("compare", MOTORS, "models=lognormal,weibull,exponential intervals=wald");
        assertThat(run.warnings()).containsExactly("few-failures", "common-shape");
        assertThat(run.at("warnings/0/message").text()).startsWith("With only 17 failures");
        assertThat(run.at("warnings/1/message").text())
                .startsWith("About weibull, the best fit:")
                .contains("a common shape");
        assertThat(run.at("models/0/warnings/1/code").text()).isEqualTo("common-shape");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan", "simulate"})
    void aPilotsWarningsComeWithWhatIsPlannedFromIt(String analysis) {
        Run.on("fit", MOTORS, "intervals=wald").savedTo(folder.resolve("pilot.json"));
        Run run = Run.on(analysis, Run.write(folder, "next.yaml", """
        assume: {fit: pilot.json}
        test: {units: 100, duration: 8000, range: {celsius: [150, 220]}}
        simulation: {runs: 5}
        """));
        assertThat(run.warnings()).contains("common-shape").doesNotContain("few-failures");
        assertThat(run.messages()).contains("About the fit in", "pilot.json");
    }

    @Test
    void aSavedFitKeepsAWarningOfAnyKindAboutItself() {
        String json = Run.on("fit", MOTORS, "intervals=wald").result().json();
        Path saved = Run.write(folder, "fit.json", json.replace("\"common-shape\"", "\"second-maximum\""));
        assertThat(Run.on("predict", saved).warnings()).containsExactly("second-maximum", "few-failures");
    }
}

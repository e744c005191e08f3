package dev.perdure.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareAnalysisTest {
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.csv");
    private static final String ARRHENIUS = " stresses.celsius=arrhenius use.celsius=130 quantiles=0.1";

    @Test
    void compareRanksByAicAndListsWhatItCannotFit() {
        Run run = Run.on("compare", MOTORS, "models=exponential,weibull,lognormal fixed.shape=3" + ARRHENIUS);
        assertThat(run.at("models/0/name").text()).isEqualTo("weibull");
        assertThat(run.at("models/1/reason").text()).contains("no parameter of 'exponential'");
        List<Double> aics = Run.on("compare", MOTORS, ARRHENIUS).at("models").items().stream()
                .map(model -> model.get("aic").number())
                .toList();
        assertThat(aics).hasSizeGreaterThan(7).isSorted();
    }

    @Test
    void compareTakesTheWiderLawsOnlyOnRequest() {
        Path fans = Run.EXAMPLES.resolve("generator-fans.csv");
        assertThat(Run.on("compare", fans).at("models").items()).hasSize(9);
        assertThat(Run.on("compare", fans, "models=all").at("models").items()).hasSize(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "bootstrap"})
    void everyKindOfBoundWorksAndCompareRanksTheProcesses(String method) {
        Run run = Run.on("compare", Run.EXAMPLES.resolve("led-pilot.yaml"), "resamples=200 intervals=" + method);
        assertThat(run.at("models").items()).hasSize(3).allSatisfy(model -> {
            Value life = model.get("quantiles").items().get(0);
            assertThat(life.get("estimate").number())
                    .isStrictlyBetween(
                            life.get("lower").number(), life.get("upper").number());
        });
    }

    @Test
    void pathsAndProcessesAreRankedOnlyOnTheSameReadings() {
        Path drift = Run.EXAMPLES.resolve("resistor-drift.csv");
        String settings =
                "data.value=drift threshold=2 stresses.celsius=arrhenius use.celsius=55 models=linear-path,wiener-process";
        assertThat(Run.on("compare", drift, settings + " fixed.start=0")
                        .at("models/0/name")
                        .text())
                .isEqualTo("linear-path");
        assertThat(Run.on("compare", drift, settings).at("models/1/reason").text())
                .contains("time 0");
    }
}

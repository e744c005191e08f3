package dev.perdure.analysis.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateAnalysisTest {
    private static final Path ADHESIVE = Run.EXAMPLES.resolve("adhesive-plan.yaml");

    @TempDir
    Path folder;

    @Test
    void anExponentialMeanHasItsKnownSpreadAndCoverage() {
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: exponential, assume: {parameters: {mean: 10}}, test: {units: 25, duration: 1e6}, simulation: {runs: 4000}}");
        Value mean = Run.on("simulate", study).at("analyses/exponential/parameters/mean");
        assertThat(mean.get("mean").number()).isCloseTo(10, within(0.1));
        assertThat(mean.get("sd").number()).isCloseTo(2, within(0.08));
        assertThat(mean.get("asymptoticSd").number()).isCloseTo(2, within(1e-6));
        // The chance that a Gamma(25) variable lies within 25 exp(±1.96 / 5).
        assertThat(mean.get("coverage").number()).isCloseTo(0.946, within(0.012));
    }

    @Test
    void theSeedAloneDecidesTheResult() {
        String settings = "simulation.runs=60 simulation.analyze=weibull,lognormal threads=";
        String once = Run.on("simulate", ADHESIVE, settings + 1).result().json();
        assertThat(once)
                .contains("lognormal")
                .isEqualTo(Run.on("simulate", ADHESIVE, settings + 3).result().json());
        assertThat(once)
                .isNotEqualTo(Run.on("simulate", ADHESIVE, settings + "1 simulation.seed=2")
                        .result()
                        .json());
    }

    @Test
    void runsThatCannotBeFittedAreCountedAndExplained() {
        Run run = Run.on("simulate", ADHESIVE, "simulation.runs=200 test.units=10");
        // Seven units at the low level each fail with a chance of 17.8%.
        assertThat(run.number("analyses/weibull/failedRuns")).isCloseTo(200 * Math.pow(1 - 0.178, 7), within(20.0));
        assertThat(run.at("analyses/weibull/failures").entries().keySet())
                .anyMatch(reason -> reason.contains("celsius"));
        assertThat(run.warnings()).containsExactly("failed-runs");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "adhesive-plan.yaml|simulation.seed=3|weibull|stresses.celsius=arrhenius use.celsius=50",
                "adhesive-plan.yaml|test.inspections=5|weibull|stresses.celsius=arrhenius use.celsius=50",
                "led-plan.yaml|test.units=20|gamma-process|stresses.celsius=arrhenius use.celsius=50 threshold=0.5",
                "frailty-gamma-weak.yaml|simulation.analyze=frailty-gamma simulation.estimators=em|frailty-gamma|stresses.v=linear use.v=0.2",
                "lab-field-plan.yaml|test.duration=100|frailty-lab-field|data.site=site"
            })
    void theWrittenDataGivesTheFirstRunsFit(String study, String settings, String model, String fitSettings) {

        Run simulated = Run.on("simulate", Run.EXAMPLES.resolve(study), settings + " simulation.runs=1 ");
        Path data = Run.write(folder, "run.csv", simulated.result().export("write-data"));
        assertThat(Run.on("fit", data, fitSettings + " quantiles=0.1 model=" + model)
                        .number("quantiles/0/estimate"))
                .isCloseTo(simulated.number("analyses/" + model + "/quantiles/0/mean"), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wiener-process", "inverse-gaussian-process", "gamma-process"})
    void aDegradationPlanDeliversItsAsymptoticSpread(String model) {
        String noise = Map.of(
                        "wiener-process",
                        "sigma: 0.01",
                        "inverse-gaussian-process",
                        "lambda: 0.0001",
                        "gamma-process",
                        "scale: 0.05")
                .get(model);
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: " + model
                        + ", threshold: 5, stresses: {v: linear}, use: {v: 0}, assume: {failProbability: {use: 0.01, max: 0.99, by: 2000},"
                        + " parameters: {" + noise
                        + "}}, test: {units: 30, duration: 1000, inspections: 5, range: {v: [0.5, 1]}}, simulation: {runs: 400}}");
        Value life = Run.on("simulate", study).at("analyses/" + model + "/quantiles/0");
        assertThat(life.get("sd").number()).isCloseTo(life.get("asymptoticSd").number(), withinPercentage(12));
        assertThat(life.get("coverage").number()).isBetween(0.91, 0.98);
    }

    @Test
    void aSimulationAnalysesEachRunWithThePriors() {
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: weibull, assume: {parameters: {scale: 100, shape: 2}}, test: {units: 6, duration: 90}, priors: {shape: [1.99, 2.01], scale: [50, 200]}}");
        assertThat(Run.on("simulate", study, "simulation.runs=8").number("analyses/weibull/parameters/shape/rmse"))
                .isLessThan(0.002);
        assertThat(Run.on("plan", study).warnings()).contains("priors-unused");
    }

    @Test
    void thePopulationsB10IsCoveredAtItsLevel() {
        Run run = Run.on(
                "simulate",
                Run.write(
                        folder,
                        "s.yaml",
                        "{model: weibull, random: {}, assume: {parameters: {scale: 100, shape: 3, 'sd[scale]': 0.4}},"
                                + " test: {units: 160, groups: 40, duration: 150}, quantiles: [0.1]}"),
                "simulation.runs=400");
        // Three standard errors of the simulation.
        assertThat(run.number("analyses/weibull/quantiles/0/coverage")).isCloseTo(0.95, within(0.033));
    }
}

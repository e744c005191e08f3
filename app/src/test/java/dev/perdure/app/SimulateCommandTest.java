package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateCommandTest {
    private static final Path ADHESIVE = Run.EXAMPLES.resolve("adhesive-plan.yaml");

    @TempDir
    Path folder;

    @Test
    void anExponentialMeanHasItsKnownSpreadAndCoverage() {
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: exponential, assume: {parameters: {mean: 10}}, test: {units: 25, duration: 1e6}, simulation: {runs: 4000}}");
        Value mean = Run.on("simulate", study, "--json").at("analyses/exponential/parameters/mean");
        assertThat(mean.get("mean").number()).isCloseTo(10, within(0.1));
        assertThat(mean.get("sd").number()).isCloseTo(2, within(0.08));
        assertThat(mean.get("asymptoticSd").number()).isCloseTo(2, within(1e-6));
        // The chance that a Gamma(25) variable lies within 25 exp(±1.96 / 5).
        assertThat(mean.get("coverage").number()).isCloseTo(0.946, within(0.012));
    }

    @Test
    void theSeedAloneDecidesTheResult() {
        String flags = "--runs 60 --analyze weibull,lognormal --json --threads ";
        String once = Run.on("simulate", ADHESIVE, flags + 1).out();
        assertThat(once)
                .contains("lognormal")
                .isEqualTo(Run.on("simulate", ADHESIVE, flags + 3).out());
        assertThat(once)
                .isNotEqualTo(Run.on("simulate", ADHESIVE, flags + "1 --seed 2").out());
    }

    @Test
    void runsThatCannotBeFittedAreCountedAndExplained() {
        Run run = Run.on("simulate", ADHESIVE, "--runs 200 --units 10 --json");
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
                "adhesive-plan.yaml|--seed 3|weibull|--stress celsius=arrhenius --use celsius=50",
                "adhesive-plan.yaml|--inspections 5|weibull|--stress celsius=arrhenius --use celsius=50",
                "led-plan.yaml|--units 20|gamma-process|--stress celsius=arrhenius --use celsius=50 --threshold 0.5",
                "frailty-gamma-weak.yaml|--analyze frailty-gamma --estimator em|frailty-gamma|--stress v=linear --use v=0.2",
                "lab-field-plan.yaml|--duration 100|frailty-lab-field|--site site"
            })
    void theWrittenDataGivesTheFirstRunsFit(String study, String flags, String model, String fitFlags) {
        Path data = folder.resolve("run.csv");
        Run simulated =
                Run.on("simulate", Run.EXAMPLES.resolve(study), flags + " --runs 1 --json --write-data " + data);
        assertThat(Run.on("fit", data, fitFlags + " --quantile 0.1 --json --model " + model)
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
        Value life = Run.on("simulate", study, "--json").at("analyses/" + model + "/quantiles/0");
        assertThat(life.get("sd").number()).isCloseTo(life.get("asymptoticSd").number(), withinPercentage(12));
        assertThat(life.get("coverage").number()).isBetween(0.91, 0.98);
    }
}

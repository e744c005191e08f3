package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.csv");
    private static final String ARRHENIUS = " --stress celsius=arrhenius --use celsius=130 --quantile 0.1 --json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/survreg-motors.csv", numLinesToSkip = 1)
    void agreesWithSurvreg(String model, double logLikelihood, double slope, double slopeSe, double b10) {
        Run run = Run.on("fit", MOTORS, "--model " + model + ARRHENIUS);
        assertThat(run.number("logLikelihood")).isCloseTo(logLikelihood, within(1e-8));
        Value coefficient =
                List.copyOf(run.at("coefficients").entries().values()).get(1);
        assertThat(coefficient.get("estimate").number()).isCloseTo(slope, withinPercentage(1e-5));
        assertThat(coefficient.get("se").number()).isCloseTo(slopeSe, withinPercentage(1e-3));
        assertThat(run.number("quantiles/0/estimate")).isCloseTo(b10, withinPercentage(1e-5));
    }

    @Test
    void theSummaryFitsOneScreenAndNamesItsBounds() {
        Run run = Run.of("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"));
        assertThat(run.out())
                .contains(
                        "The B10 life at 130 °C is 21,940 hours",
                        "Activation energy (eV)",
                        "0.8553",
                        "95% two-sided likelihood-ratio",
                        "17 failed");
        assertThat(run.out().lines().count()).isLessThan(30);
    }

    @Test
    void flagsOverrideTheStudyAndOneSideLeavesTheOtherNull() {
        Run run = Run.on(
                "fit",
                Run.EXAMPLES.resolve("motor-insulation.yaml"),
                "--intervals wald --sided lower --confidence 0.975 --json");
        assertThat(run.at("quantiles/0/upper").isPresent()).isFalse();
        assertThat(run.number("quantiles/0/lower"))
                .isCloseTo(
                        Run.on("fit", MOTORS, "--model lognormal" + ARRHENIUS).number("quantiles/0/lower"),
                        withinPercentage(1e-8));
        assertThat(run.number("reliabilities/0/lower")).isLessThan(run.number("reliabilities/0/estimate"));
        assertThat(run.warnings()).containsExactly("few-failures", "common-shape");
        assertThat(run.at("provenance/dataSha256").text()).hasSize(64);
    }

    @Test
    void aRatesActivationEnergyIsBoundedOnTheSideAskedFor() {
        // The exponential fit by survreg has 0.9765 with a standard error of 0.17206.
        assertThat(Run.on("fit", MOTORS, "--model competing-exponential --stress celsius=arrhenius --sided lower")
                        .out())
                .containsPattern("Activation energy \\(eV\\) +0.9765 +0.6935 +-");
    }

    @Test
    void theAccelerationFactorFollowsArrhenius() {
        Run run = Run.on("fit", MOTORS, "--model weibull" + ARRHENIUS);
        double gap = (1 / 403.15 - 1 / 423.15) / 8.617333262e-5;
        assertThat(run.number("accelerationFactors/0/estimate"))
                .isCloseTo(Math.exp(gap * run.number("coefficients/scale:celsius/estimate")), withinPercentage(1e-8));
        assertThat(run.number("accelerationFactors/0/upper"))
                .isCloseTo(Math.exp(gap * run.number("coefficients/scale:celsius/upper")), withinPercentage(1e-6));
    }

    @Test
    void weibayesMatchesItsClosedForm() {
        Path file = Run.write(folder, "none.csv", "hours,status,count\n1000,S,20\n1500,S,5\n");
        Run run = Run.on("fit", file, "--model weibull --fixed shape=2 --at-time 500 --confidence 0.9 --json");
        double scale = Math.sqrt((20 * 1e6 + 5 * 2.25e6) / -Math.log(0.1));
        assertThat(run.number("parameters/scale/lower")).isCloseTo(scale, withinPercentage(1e-8));
        assertThat(run.number("failProbabilities/0/upper"))
                .isCloseTo(-Math.expm1(-Math.pow(500 / scale, 2)), withinPercentage(1e-8));
        assertThat(run.at("parameters/scale/estimate").isPresent()).isFalse();
        Run.on("fit", file, "--model weibull").refuses(3, "no failures", "--fixed shape=");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hours,status,t;900,S,85;900,S,85;200,F,125;400,F,125;700,F,125|--stress t=arrhenius|'t'",
                "hours,status,t;100,F,85;300,F,85|--stress t=arrhenius|Every unit was tested at t = 85",
                "hours,status;900,F;800,S;700,S|--quantile 0.1|shape grows without limit",
                "hours,status,count;500,left,3;500,right,17|--quantile 0.1|equally well",
                "hours,a,b;100,1,2;300,1,2;40,2,4;70,2,4|--stress a=linear --stress b=linear|'a' and 'b'",
                "hours,status,s;100,F,A;300,F,A;500,S,B|--stress s=category|scale:s=B"
            })
    void refusesDataThatCannotDetermineTheModel(String rows, String flags, String reason) {
        Run.on("fit", Run.write(folder, "data.csv", rows.replace(';', '\n')), "--model weibull " + flags)
                .refuses(3, reason);
    }

    @Test
    void namesTheNearestWordForAMisspeltOne() {
        Run.on("fit", MOTORS, "--model weibul").refuses(2, "Did you mean 'weibull'");
        Run.on("fit", MOTORS, "--model weibull --quantle 0.1").refuses(2, "Did you mean --quantile");
        Run.on("fit", MOTORS, "--model weibull --fixed shap=2").refuses(2, "Did you mean 'shape'");
        Run.on("fit", MOTORS, "--model weibull --stress celcius=arrhenius").refuses(2, "Did you mean 'celsius'");
        Run.of("fti").refuses(2, "Did you mean 'fit'");
        Run.of("fit", Run.write(folder, "s.yaml", "model: weibull\nquantils: [0.1]\n"))
                .refuses(2, "s.yaml, line 2", "'quantiles'");
    }

    @Test
    void compareRanksByAicAndListsWhatItCannotFit() {
        Run run = Run.on("compare", MOTORS, "--models exponential,weibull,lognormal --fixed shape=3" + ARRHENIUS);
        assertThat(run.at("models/0/name").text()).isEqualTo("weibull");
        assertThat(run.at("models/1/reason").text()).contains("no parameter of 'exponential'");
        List<Double> aics = Run.on("compare", MOTORS, ARRHENIUS).at("models").items().stream()
                .map(model -> model.get("aic").number())
                .toList();
        assertThat(aics).hasSizeGreaterThan(7).isSorted();
    }

    @Test
    void modelsListsPluginsAndParameters() {
        assertThat(Run.of("models").out())
                .contains("Plugin classic", "Plugin lognormal-alt", "arrhenius", "weibull-limited");
        assertThat(Run.of("models", "weibull").out()).contains("parameter scale", "moved by stress");
        assertThat(Run.of("fit", "--help").out()).contains("--intervals", "Example:");
    }

    @Test
    void everyCommandHasHelpAndFlagsMayComeFirst() {
        for (String command : List.of("help", "fit", "simulate", "completion")) {
            assertThat(Run.of(command, "--help").out())
                    .contains("Usage: perdure " + command)
                    .isEqualTo(Run.of("help", command).out());
        }
        Run.of("help", "fti").refuses(2, "Did you mean 'fit'");
        assertThat(Run.of("--model", "weibull", "--json", "fit", MOTORS).number("data/units"))
                .isEqualTo(40);
    }
}

package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Posteriors, against fixed values, closed forms and grids. */
class PriorsTest {
    private static final Path FANS = Run.EXAMPLES.resolve("generator-fans.csv");
    private static final Path OVEN = Run.EXAMPLES.resolve("one-hot-oven.yaml");

    @TempDir
    Path folder;

    @Test
    void aVeryNarrowPriorIsAFixedValue() {
        // With sigma known and no censoring, the posterior of mu is the normal law of Wald's bounds.
        String rows = "hours//12//25//31//58//90";
        Run narrow = Run.onRows(folder, "fit", rows, "--json --model lognormal --prior sigma=0.69999,0.70001");
        Run fixed = Run.onRows(folder, "fit", rows, "--json --model lognormal --fixed sigma=0.7");
        for (String end : List.of("estimate", "lower", "upper")) {
            assertThat(narrow.number("quantiles/0/" + end))
                    .isCloseTo(fixed.number("quantiles/0/" + end), withinPercentage(0.5));
        }
        assertThat(narrow.warnings()).contains("prior-only").doesNotContain("few-failures");
    }

    @Test
    void aKnownShapeGivesChiSquareBoundsUnderCensoring() {
        Run run = Run.onRows(
                folder,
                "fit",
                "hours,status,count//10,F,1//25,F,1//65,F,1//100,S,9",
                "--json --confidence 0.9 --model weibull --prior shape=0.99999,1.00001");
        assertThat(run.number("parameters/scale/lower")).isCloseTo(2000 / 12.592, withinPercentage(1));
        assertThat(run.number("parameters/scale/upper")).isCloseTo(2000 / 1.6354, withinPercentage(1.5));
    }

    @Test
    void threeFailuresLeaveAStudentTailThatIsFollowed() {
        // A prior on the slope of a constant column is no information, so mu is Student's with two degrees of freedom.
        Run run = Run.onRows(
                folder,
                "fit",
                "hours,x//11,0//12,0//16,0",
                "--json --model normal --stress x=linear --use x=0 --prior mu:x=-1,1");
        assertThat((run.number("parameters/mu/upper") - 13) / Math.sqrt(7.0 / 3))
                .isCloseTo(4.3027, within(0.12));
    }

    @Test
    void aPriorOnAParameterThatStressMovesIsOnItsValueAtUse() {
        Run run = Run.on("fit", OVEN, "--json --prior scale=99990,100010");
        assertThat(run.number("parameters/scale/lower")).isBetween(99_990.0, 100_000.0);
        Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("one-hot-oven.csv"),
                        "--model weibull --stress celsius=arrhenius --prior scale=1,2")
                .refuses(2, "--use");
    }

    @Test
    void theResultDependsOnTheSeedAndNotOnTheThreads() {
        Run one = Run.on("fit", OVEN, "--json --threads 1");
        assertThat(Run.on("fit", OVEN, "--json --threads 3").number("quantiles/0/lower"))
                .isEqualTo(one.number("quantiles/0/lower"));
        assertThat(Run.on("fit", OVEN, "--json --seed 2").number("quantiles/0/lower"))
                .isNotEqualTo(one.number("quantiles/0/lower"))
                .isCloseTo(one.number("quantiles/0/lower"), withinPercentage(3));
        assertThat(one.number("effectiveDraws")).isGreaterThan(10_000);
        assertThat(one.at("bounds/method").text()).isEqualTo("posterior");
    }

    @Test
    void aSavedFitKeepsItsDrawsAndShowsAnEdit() throws IOException {
        Path saved = folder.resolve("fit.json");
        String asked = "--json --use celsius=70 --at-time 9000 --confidence 0.8";
        assertThat(Run.on("fit", OVEN, "--save " + saved).out()).contains("rest on the priors");
        assertThat(Run.on("predict", saved, asked).number("failProbabilities/0/upper"))
                .isEqualTo(Run.on("fit", OVEN, asked).number("failProbabilities/0/upper"));
        Run.of(
                        "predict",
                        Run.write(
                                folder,
                                "edited.json",
                                Files.readString(saved).replace("\"draws\": \"", "\"draws\": \"AAAAAAAAAAAAAAAA")))
                .refuses(2, "damaged");
    }

    @Test
    void aForecastWithNoClaimsYetRestsOnThePriors() {
        Run run = Run.onRows(
                folder,
                "forecast",
                "months,status,count//10,S,1000",
                "--json --model exponential --prior mean=1000,1e7 --periods 10");
        // Each unit's chance is as in the ten months seen. The posterior of the expected count m is its prior times
        // exp(−m).
        double[] weights = IntStream.range(0, 4000)
                .mapToDouble(k ->
                        Math.exp(-Math.pow((k / 200.0 - 12 - Math.log(0.1)) / (Math.log(1e4) / 5.15166), 2) / 2
                                - Math.exp(k / 200.0 - 12)))
                .toArray();
        Arrays.parallelPrefix(weights, Double::sum);
        double median = Math.exp(-Arrays.binarySearch(weights, weights[3999] / 2) / 200.0 - 12.0075);
        assertThat(run.number("periods/9/cumulative")).isCloseTo(median, withinPercentage(1));
        // By the same grid, there is at most one claim with a chance of 97.5%, and none with 87.5%.
        assertThat(Run.on(
                                "forecast",
                                folder.resolve("d.csv"),
                                "--json --model exponential --prior mean=1000,1e7 --periods 10 --confidence 0.85")
                        .number("periods/9/cumulativeUpper"))
                .isEqualTo(1);
    }

    @Test
    void priorsWorkWithProfilesAndWithTooFewLots() {
        Path steps = Run.EXAMPLES.resolve("stepped-capacitors.yaml");
        assertThat(Run.on("fit", steps, "--json --prior scale:celsius=0.6999,0.7001")
                        .number("quantiles/0/estimate"))
                .isCloseTo(
                        Run.on("fit", steps, "--json --fixed scale:celsius=0.7").number("quantiles/0/estimate"),
                        withinPercentage(3));
        String rows = "hours,lot//10,a//12,a//14,a//15,b//17,b//19,b";
        Run.onRows(folder, "fit", rows, "--model normal --random-by lot").refuses(3, "--prior", "sd[mu]");
        Run.onRows(folder, "fit", rows, "--model normal --random-by lot --prior sigma=1,3")
                .refuses(3, "no posterior", "sd[mu]");
        Run run = Run.onRows(
                folder,
                "fit",
                rows,
                "--json --model normal --random-by lot --fixed sigma=2 --prior sd[mu]=2.9999,3.0001");
        assertThat(run.number("parameters/mu/upper"))
                .isCloseTo(14.5 + 1.96 * Math.sqrt((9 + 4.0 / 3) / 2), within(0.05));
    }

    @Test
    void dataThatContradictsAPriorIsNamed() {
        assertThat(Run.on("fit", FANS, "--json --model weibull --prior shape=4,6")
                        .warnings())
                .contains("prior-conflict");
        assertThat(Run.on("fit", FANS, "--json --model weibull --prior shape=0.5,2")
                        .warnings())
                .doesNotContain("prior-conflict", "prior-only");
    }

    @Test
    void aSimulationAnalysesEachRunWithThePriors() {
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: weibull, assume: {parameters: {scale: 100, shape: 2}}, test: {units: 6, duration: 90}, priors: {shape: [1.99, 2.01], scale: [50, 200]}}");
        assertThat(Run.on("simulate", study, "--json --runs 8").number("analyses/weibull/parameters/shape/rmse"))
                .isLessThan(0.002);
        assertThat(Run.on("plan", study, "--json").warnings()).contains("priors-unused");
    }

    @Test
    void whatHasNoPosteriorOrMakesNoSenseSaysWhy() {
        Path oven = Run.EXAMPLES.resolve("one-hot-oven.csv");
        String flags = "--model weibull --stress celsius=arrhenius --use celsius=55";
        Run.on("fit", oven, flags).refuses(3, "--prior scale:celsius=LOW,HIGH");
        Run.on("fit", oven, flags + " --prior shape=1,3").refuses(3, "no posterior", "--prior scale:celsius=LOW,HIGH");
        Run.onRows(folder, "fit", "hours,status,count//50,S,9", "--model weibull --prior scale=200,900")
                .refuses(3, "shape");
        Run.on("fit", FANS, "--model weibull-limited --prior shape=1,3").refuses(3, "fraction");
        Run.on("fit", FANS, "--model weibull --prior shape=3,1").refuses(2, "lower end first");
        Run.on("fit", FANS, "--model weibull --prior shape=0,2").refuses(2, "above 0");
        Run.on("fit", FANS, "--model weibull --prior scale=1,000,9,000").refuses(2, "two numbers");
        Run.on("fit", FANS, "--model weibull --prior shape=1,2 --fixed shape=1").refuses(2, "fixed");
        Run.on("fit", FANS, "--model weibull --prior shape=1,2 --estimator rank-regression")
                .refuses(2, "rank-regression");
        Run.on("compare", FANS, "--prior shape=1,2").refuses(2, "priors have no part");
    }
}

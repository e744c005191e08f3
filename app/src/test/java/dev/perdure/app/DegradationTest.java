package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegradationTest {
    private static final String LONG = "unit,hours,wear\nA,100,0.2\nA,200,0.5\nA,400,1.2\nB,100,0.3\nB,400,0.9\n";
    private static final String WIENER = "--model wiener-process --threshold 2 --json";

    @TempDir
    Path folder;

    private Run fit(String rows, String flags) {
        return Run.on("fit", Run.write(folder, "wear.csv", rows), flags);
    }

    @Test
    void theWienerFitIsItsClosedForm() {
        Run run = fit(LONG, WIENER);
        double drift = 2.1 / 800;
        double[][] steps = {{100, 0.2}, {100, 0.3}, {200, 0.7}, {100, 0.3}, {300, 0.6}};
        double variance = Arrays.stream(steps)
                .mapToDouble(step -> Math.pow(step[1] - drift * step[0], 2) / step[0])
                .average()
                .orElseThrow();
        assertThat(run.number("parameters/drift/estimate")).isCloseTo(drift, withinPercentage(1e-7));
        assertThat(run.number("parameters/sigma/estimate")).isCloseTo(Math.sqrt(variance), withinPercentage(1e-7));
        assertThat(run.number("meanLife/estimate")).isCloseTo(2 / drift, withinPercentage(1e-6));
    }

    @Test
    void remainingLifeIsANewUnitsLifeToWhatIsLeftOfTheThreshold() {
        assertThat(fit(LONG, WIENER).number("remainingLife/0/quantiles/1/estimate"))
                .isCloseTo(
                        fit(LONG, WIENER + " --threshold 0.8").number("quantiles/1/estimate"), withinPercentage(1e-8));
        assertThat(fit(LONG, WIENER + " --threshold 1").number("remainingLife/0/quantiles/1/estimate"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit,hours,wear;B,400,0.9;A,200,0.5;B,200,;A,100,0.2;B,100,0.3;A,400,1.2|--seed 1",
                "hours,A,B;100,0.2,0.3;200,0.5,;400,1.2,0.9|--seed 1",
                "Unit,100,200,400;1,0.2,0.5,1.2;2,0.3,,0.9|--layout wide",
                "t,101,102,Mean;100,0.2,0.3,0.25;200,0.5,NA,0.5;400,1.2,0.9,1.05|--layout wide",
                "hours,A,B;0,5,7;100,4.8,6.7;200,4.5,;400,3.8,6.1|--direction down",
                "hours,A,B;100,9.8,9.7;200,9.5,;400,8.8,9.1|--direction down --initial 10"
            })
    void everyLayoutGivesTheSameFit(String rows, String flags) {
        assertThat(fit(rows.replace(';', '\n'), WIENER + " " + flags).number("logLikelihood"))
                .isCloseTo(fit(LONG, WIENER).number("logLikelihood"), within(1e-9));
    }

    @Test
    void aWideTableGivesStressesInARow() {
        String flags = WIENER + " --stress temp=arrhenius --use temp=300";
        assertThat(fit("hours,A,B\nTemp (K),400,350\n100,0.2,0.3\n200,0.5,\n400,1.2,0.9\n", flags)
                        .number("quantiles/0/estimate"))
                .isCloseTo(
                        fit(
                                        LONG.replace("unit", "Temp (K),unit")
                                                .replace("\nA", "\n400,A")
                                                .replace("\nB", "\n350,B"),
                                        flags)
                                .number("quantiles/0/estimate"),
                        withinPercentage(1e-8));
    }

    @Test
    void warnsOfAWideColumnThatIsNoUnit() {
        assertThat(fit("hours,A,Chamber temp\n1,0.2,85\n2,0.5,85.2\n3,0.6,84.9\n", WIENER)
                        .warnings())
                .contains("odd-unit");
    }

    @Test
    void refusesReadingsThatCannotBe() {
        fit(LONG + "A,200,0.6\n", WIENER).refuses(2, "line 7", "unit A", "second reading", "line 3");
        fit("unit,hours,wear,v\nA,1,1,5\nA,2,3,6\n", WIENER + " --stress v=linear")
                .refuses(2, "line 3", "v = 6", "--profiles");
        fit(LONG.replace("0.5", "0.1"), "--model gamma-process --threshold 2")
                .refuses(2, "line 3", "unit A", "wiener-process");
        fit(LONG.replace("0.5", "0.2"), "--model gamma-process --threshold 2").refuses(2, "resolution");
        fit(LONG.replace(",0.", ",-0.").replace(",1.2", ",-1.2"), WIENER).refuses(2, "--direction down");
        fit(LONG, "--model wiener-process").refuses(2, "threshold");
        fit(LONG, WIENER + " --count wear").refuses(2, "no meaning for degradation");
        assertThat(fit(LONG, "--model weibull --json").warnings()).contains("no-status");
    }

    @Test
    void aZeroIncrementCountsAsBelowTheResolution() {
        Run run = fit(
                "unit,hours,wear\nA,1,0\nB,1,2\n",
                "--model gamma-process,resolution=0.5 --fixed shape=1,scale=2 --threshold 9 --json");
        assertThat(run.number("logLikelihood"))
                .isCloseTo(Math.log(1 - Math.exp(-0.25)) - 1 - Math.log(2), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "bootstrap"})
    void everyKindOfBoundWorksAndCompareRanksTheProcesses(String method) {
        Run run = Run.on(
                "compare", Run.EXAMPLES.resolve("led-pilot.yaml"), "--json --resamples 200 --intervals " + method);
        assertThat(run.at("models").items()).hasSize(3).allSatisfy(model -> {
            Value life = model.get("quantiles").items().get(0);
            assertThat(life.get("estimate").number())
                    .isStrictlyBetween(
                            life.get("lower").number(), life.get("upper").number());
        });
    }

    @Test
    void theLedExamplesGiveThePapersPlanAndABetterOne() {
        Run paper = Run.on("plan", Run.EXAMPLES.resolve("led-plan-two-levels.yaml"), "--json");
        assertThat(List.of(
                        paper.number("sampleSize/conservative"),
                        paper.number("levels/0/units"),
                        paper.number("levels/1/units")))
                .containsExactly(31.0, 14.0, 17.0);
        assertThat(Run.on("plan", Run.EXAMPLES.resolve("led-plan.yaml"), "--json")
                        .at("levels")
                        .items())
                .hasSize(3);
    }
}

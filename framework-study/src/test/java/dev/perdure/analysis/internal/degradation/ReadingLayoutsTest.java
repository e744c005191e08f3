package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways of writing readings, and those that cannot be meant. */
class ReadingLayoutsTest {
    private static final String LONG = "unit,hours,wear\nA,100,0.2\nA,200,0.5\nA,400,1.2\nB,100,0.3\nB,400,0.9\n";
    private static final String WIENER = "model=wiener-process threshold=2";
    private static final String FALLING = "unit,hours,lumen//A,1,98//A,2,95//A,3,93//B,1,99//B,2,97//B,3,92";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.on("fit", Run.write(folder, "wear.csv", rows), settings);
    }

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings == null ? "" : settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit,hours,wear;B,400,0.9;A,200,0.5;B,200,;A,100,0.2;B,100,0.3;A,400,1.2|seed=1",
                "hours,A,B;100,0.2,0.3;200,0.5,;400,1.2,0.9|seed=1",
                "Unit,100,200,400;1,0.2,0.5,1.2;2,0.3,,0.9|data.layout=wide",
                "t,101,102,Mean;100,0.2,0.3,0.25;200,0.5,NA,0.5;400,1.2,0.9,1.05|data.layout=wide",
                "hours,A,B;0,5,7;100,4.8,6.7;200,4.5,;400,3.8,6.1|data.direction=down",
                "hours,A,B;100,9.8,9.7;200,9.5,;400,8.8,9.1|data.direction=down data.initial=10"
            })
    void everyLayoutGivesTheSameFit(String rows, String settings) {
        assertThat(fit(rows.replace(';', '\n'), WIENER + " " + settings).number("logLikelihood"))
                .isCloseTo(fit(LONG, WIENER).number("logLikelihood"), within(1e-9));
    }

    @Test
    void aWideTableGivesStressesInARow() {
        String settings = WIENER + " stresses.temp=arrhenius use.temp=300";
        assertThat(fit("hours,A,B\nTemp (K),400,350\n100,0.2,0.3\n200,0.5,\n400,1.2,0.9\n", settings)
                        .number("quantiles/0/estimate"))
                .isCloseTo(
                        fit(
                                        LONG.replace("unit", "Temp (K),unit")
                                                .replace("\nA", "\n400,A")
                                                .replace("\nB", "\n350,B"),
                                        settings)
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
        fit(LONG + "A,200,0.6\n", WIENER).refuses("bad-reading", "line 7", "unit A", "second reading", "line 3");
        fit("unit,hours,wear,v\nA,1,1,5\nA,2,3,6\n", WIENER + " stresses.v=linear")
                .refuses("bad-reading", "line 3", "v = 6")
                .advises("profiles");
        fit(LONG.replace("0.5", "0.1"), "model=gamma-process threshold=2")
                .refuses("impossible-change", "line 3", "unit A", "wiener-process");
        fit(LONG.replace("0.5", "0.2"), "model=gamma-process threshold=2").refuses("impossible-change", "resolution");
        fit(LONG.replace(",0.", ",-0.").replace(",1.2", ",-1.2"), WIENER)
                .refuses("wrong-direction")
                .advises("data.direction: down");
        fit(LONG, "model=wiener-process").refuses("missing-key", "threshold");
        fit(LONG, WIENER + " data.count=wear").refuses("bad-value", "no meaning for degradation");
        assertThat(fit(LONG, "model=weibull").warnings()).contains("no-status");
    }

    @Test
    void readingsMayHaveANameAboveTheirUnits() {
        String settings = "model=wiener-process threshold=2";
        assertThat(run("fit", "Hours,Specimen,,//,7,8,9//100,0.2,0.3,0.1//200,0.5,#N/A,0.4", settings)
                        .number("logLikelihood"))
                .isEqualTo(run("fit", "hours,A,B,C//100,0.2,0.3,0.1//200,0.5,,0.4", settings)
                        .number("logLikelihood"));
    }

    @Test
    void fallingReadingsWithoutAStartAreSentToTheirStartFirst() {
        String settings = "model=wiener-process threshold=30";
        run("fit", FALLING, settings).refuses("initial-value").advises("data.initial", "data.direction: down");
        Run half = run("fit", FALLING, settings + " data.direction=down");
        half.refuses("initial-value").advises("data.initial");
        assertThat(half.messages()).doesNotContain("data.direction: up");
        assertThat(run("fit", FALLING, settings + " data.direction=down data.initial=100")
                        .number("parameters/drift/estimate"))
                .isCloseTo(2.5, within(1e-9));
    }
}

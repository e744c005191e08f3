package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers where two features meet, against closed forms and against the same question put another way. */
class MeetingFeaturesTest {
    private static final String OVENS =
            "hours,status,celsius//4100,F,100//5200,F,100//6000,S,100//6000,S,100//1500,F,125//2100,F,125//2900,F,125"
                    + "//6000,S,125//410,F,150//520,F,150//760,F,150//1300,F,150";
    private static final String ARRHENIUS = " stresses.celsius=arrhenius use.celsius=60";
    private static final String LIVES = "hours//21//34//47//58//73//96//131//208";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    private Run fit(String rows, String keys, String settings) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on("fit", Run.write(folder, "s.yaml", "{data: {file: d.csv}, " + keys + "}"), settings);
    }

    @ParameterizedTest
    @CsvSource({"A,B", "B,A"})
    void mostlyBlankCausesAreNotSwapped(String early, String late) {
        StringBuilder rows = new StringBuilder("hours,status,cause");
        for (int i = 1; i <= 30; i++) {
            double hazard = -Math.log(1 - i / 31.0);
            rows.append("//" + 60 * Math.pow(hazard, 1 / 0.7) + ",F," + (i == 24 ? early : ""));
            rows.append("//" + 900 * Math.pow(hazard, 1 / 8.0) + ",F," + (i == 2 ? late : ""));
        }
        Run run = fit(rows.toString(), "model=competing-weibull data.cause=cause");
        assertThat(run.number("parameters/shape[" + early + "]/estimate")).isLessThan(1);
        assertThat(run.number("parameters/shape[" + late + "]/estimate")).isGreaterThan(5);
    }

    @Test
    void theActivationEnergyOfARateIsThatOfLife() {
        Run life = fit(OVENS, "model=weibull" + ARRHENIUS);
        Run rate = fit(OVENS, "model=competing-weibull" + ARRHENIUS);
        for (String part : List.of("estimate", "lower", "upper")) {
            assertThat(rate.number("effects/0/" + part)).isCloseTo(life.number("effects/0/" + part), within(1e-5));
        }
    }

    @Test
    void theMeanLifeLeftOfAHeavyTailHasItsClosedForm() {
        double scale = fit(LIVES, "model=loglogistic fixed.shape=2").number("parameters/scale/estimate");
        for (double age : new double[] {5, 80, 3000}) {
            assertThat(fit(LIVES, "model: loglogistic, age: " + age, "fixed.shape=2")
                            .number("meanLife/estimate"))
                    .isCloseTo((1 + Math.pow(age / scale, 2)) * scale * Math.atan(scale / age), withinPercentage(1e-4));
        }
    }

    @Test
    void sharesByCauseCountFromTheAge() {
        Run run = fit(
                "hours,cause//5,A//30,A//90,A//70,B//110,B//140,B",
                "model: competing-weibull, age: 100",
                "data.cause=cause fixed.shape[A]=1 fixed.shape[B]=2");
        double a = run.number("parameters/rate[A]/estimate");
        double b = run.number("parameters/rate[B]/estimate");
        double share = IntStream.range(0, 200_000)
                .mapToDouble(i -> 100 + (i + 0.5) / 100)
                .map(t -> a * Math.exp(-a * (t - 100) - b * (t * t - 1e4)) / 100)
                .sum();
        assertThat(run.number("causes/A/share/estimate")).isCloseTo(share, within(1e-6));
    }

    @Test
    void weibayesCountsOnlyTheTimeWatched() {
        Run run =
                fit("hours,status,in//500,S,300//400,S,0", "model=weibull data.time=hours data.entry=in fixed.shape=2");
        assertThat(run.number("parameters/scale/lower"))
                .isCloseTo(Math.sqrt((25e4 - 9e4 + 16e4) / Math.log(20)), within(1e-4));
    }

    @Test
    void aFixedInterceptIsCheckedAsTheFixedParameterIs() {
        assertThat(fit(OVENS, "model=weibull fixed.shape:intercept=0" + ARRHENIUS)
                        .number("checks/0/pValue"))
                .isCloseTo(fit(OVENS, "model=exponential" + ARRHENIUS).number("checks/0/pValue"), within(1e-8));
    }
}

package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlierWarningTest {
    private static final String LIVES =
            "410//987//1264//1750//2260//2950//3400//4180//520//1100//1380//1900//2294//2991//3448//4205";

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model=weibull",
                "model=lognormal times=900",
                "model=gamma",
                "model=weibull estimator=rank-regression",
                "model=weibull priors.shape=1,4"
            })
    void itGivesTheLineAndTheHeadlineWithoutIt(String settings) {
        Run clean = run("fit", "hours//" + LIVES, settings);
        String headline = clean.summary().replaceAll("(?s).*?\n\nThe .*? is (.*?) \\(.*", "$1");

        assertThat(clean.warnings()).doesNotContain("outlier");
        assertThat(run("fit", "hours//" + LIVES + "//198000", settings).messages())
                .contains("line 18: a life of 198000 is far longer", "and " + headline + " without it");
    }

    @Test
    void itAdvisesNoExclusionAndEndsWhenTheValueIsConfirmed() {
        Run run =
                run("fit", "hours//" + LIVES + "//0.98", "model=weibull").advises("data.corrections", "data.keep: 18");

        assertThat(run.messages()).contains("far shorter").doesNotContain("exclude");
        assertThat(run("fit", "hours//" + LIVES + "//0.98", "model=weibull data.keep=18")
                        .warnings())
                .doesNotContain("outlier");
    }

    @Test
    void itReachesEveryResultOfTheFit() {
        String rows = "hours//" + LIVES + "//4300+//198000";
        Path saved = folder.resolve("fit.json");
        run("fit", rows, "model=weibull").savedTo(saved);

        assertThat(List.of(
                        run("compare", rows, "models=weibull,lognormal"),
                        run("forecast", rows, "model=weibull forecast.length=9"),
                        Run.of("predict", Run.BENCH.openFit(saved))))
                .allSatisfy(run -> assertThat(run.warnings()).contains("outlier"));
    }

    @Test
    void aFailureLongAfterTheEndOfTheTestIsNamed() {
        assertThat(run("fit", "hours//412//9580//655//1320//780//233//1105//1500+//1500+", "model=weibull")
                        .messages())
                .contains("line 3");
    }

    @Test
    void amongVeryManyLivesOnlyOneThatMovesTheFitIsNamed() {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(i -> "//" + -1000 * Math.log((i + 0.5) / 20_000))
                .collect(Collectors.joining("", "hours", ""));

        assertThat(run("fit", rows + "//25000", "model=exponential").warnings()).doesNotContain("outlier");
        assertThat(run("fit", rows + "//250000", "model=exponential").warnings())
                .contains("outlier");
    }

    @Test
    void aLoneUnitAtAMildStressMayOutlastTheOthersTest() {
        String rows = "hours,v//100,9//150,9//130,9//300+,5//300+,5//220,5//280,5//1400,2";

        assertThat(run("fit", rows, "model=weibull stresses.v=power use.v=2").warnings())
                .doesNotContain("outlier");
    }

    @Test
    void aSlipInAStressShowsToo() {
        String rows =
                "hours,c//100,125//150,125//130,125//180,125//400,105//520,105//450,105//610,105//1500,85//1900,85//2400,85//1700,850";

        assertThat(run("fit", rows, "model=weibull stresses.c=arrhenius use.c=50")
                        .messages())
                .contains("line 13: a life of 1700 at 850");
    }

    @Test
    void soDoesOneInAReadingOrInTheAgeOfASystem() {
        String readings =
                "hours,a,b,c//100,1.1,1.2,0.9//200,2.3,2.1,%s//300,3.1,3.6,2.9//400,4.4,4.3,%s//500,5.2,5.6,%s";
        String settings = "model=linear-path threshold=10";
        String without = run("fit", readings.formatted("", 3.8, 4.9), settings)
                .summary()
                .replaceAll("(?s).*?\n\nThe .*? is (.*?) \\(.*", "$1");

        assertThat(run("fit", readings.formatted(19, 3.8, 4.9), settings).messages())
                .contains("line 3, column 'c': the reading 19", without + " without it");
        assertThat(run("fit", readings.formatted(1.9, 3.8, 49), settings).messages())
                .contains("line 6, column 'c'");
        assertThat(run("fit", readings.formatted(1.9, 3.8, 4.9), settings).warnings())
                .doesNotContain("outlier");
        assertThat(run(
                                "fit",
                                "hours//9//25//31//47//60//66//81//95//99//112//1200",
                                "model=weibull data.layout=repairs")
                        .messages())
                .contains("line 12", "without it");
    }

    /** With {@code -Dfits=4000} it gives the rates that docs/validation.md has. */
    @ParameterizedTest
    @EnumSource(CleanData.class)
    void cleanDataSeldomGetsIt(CleanData design) {
        int fits = Integer.getInteger("fits", 40);
        SplittableRandom random =
                new SplittableRandom(Long.getLong("seed", 1) + design.name().hashCode());
        int fitted = 0;
        int warned = 0;
        for (int i = 0; i < fits; i++) {
            Run run = run("fit", design.draw(random), design.settings + " threads=1");
            fitted += run.isRefused() ? 0 : 1;
            warned += !run.isRefused() && run.messages().contains("Check its row") ? 1 : 0;
        }
        if (System.getProperty("fits") != null) {
            System.out.println(design + ": " + warned + " of " + fitted);
        }
        // One in a hundred, and three standard errors.
        assertThat((double) warned).isLessThan(0.01 * fitted + 3 * Math.sqrt(0.01 * fitted));
    }
}

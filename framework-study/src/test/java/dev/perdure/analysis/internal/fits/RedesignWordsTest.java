package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedesignWordsTest {
    private static final Path PUMPS = Run.EXAMPLES.resolve("pump-modes.yaml");

    /** In 1,000 hours, three failures by A, two by B and one by C. */
    private static final String THREE = "hours,mode//50,A//100,A//150,A//100,B//200,B//250,C//150,";

    private static final String RATES =
            "data.cause=mode model=competing,laws.A=exponential,laws.B=exponential,laws.C=exponential quantiles=0.1 ";

    @TempDir
    Path folder;

    @Test
    void constantRatesGainByTheShareThatIsTakenAway() {
        Run run = Run.onRows(folder, "fit", THREE, RATES + "without=b");

        assertThat(run.number("quantiles/0/estimate")).isCloseTo(-Math.log(0.9) * 1000 / 4, withinPercentage(1e-4));
        assertThat(run.number("redesign/quantiles/0/estimate"))
                .isCloseTo(-Math.log(0.9) * 1000 / 6, withinPercentage(1e-4));
        assertThat(run.at("redesign/ranking").items())
                .extracting(each -> each.get("cause").text())
                .containsExactly("A", "B", "C");
        assertThat(run.number("redesign/ranking/0/gain/estimate")).isCloseTo(2, within(1e-5));
        assertThat(run.summary().replaceAll("\\s+", " "))
                .contains("B10 life without B is 26.34 hours", "a factor of 1.5.")
                .containsOnlyOnce("independent");
        assertThat(run.result().plots().get(0).id()).isEqualTo("redesign");
    }

    @Test
    void aSavedFitAnswersAsTheFitDid() {
        Run fit = Run.on("fit", PUMPS, "goodness=false without=Surge");
        Run.on("fit", PUMPS, "goodness=false").savedTo(folder.resolve("fit.json"));

        assertThat(Run.on("predict", folder.resolve("fit.json"), "without=Surge")
                        .number("quantiles/0/lower"))
                .isCloseTo(fit.number("quantiles/0/lower"), withinPercentage(1e-6));
    }

    @Test
    void aCauseIsTakenAwayUnderAProfile() {
        Run.write(folder, "d.csv", "hours,mode,volts\n400,A,1\n600,B,1\n100,A,2\n150,B,2\n250,B,2\n");
        Path study = Run.write(folder, "s.yaml", """
                model: competing-exponential
                data: {file: d.csv, cause: mode}
                stresses: {volts: power}
                profiles: {day: {repeat: true, steps: [{volts: 1, for: 10}, {volts: 2, for: 10}]}}
                use: {profile: day}
                times: [200]
                without: [A]
                """);

        // By B, one failure in 1,000 hours at 1 V, and two in 500 at 2 V.
        assertThat(Run.on("fit", study).number("failProbabilities/0/estimate"))
                .isCloseTo(-Math.expm1(-0.1 - 0.4), within(1e-6));
    }

    @Test
    void aComparisonSaysWhatIsTakenAwayAndGoesOnWithoutModelsThatCannotTell() {
        Run run = Run.on(
                "compare",
                Run.EXAMPLES.resolve("pump-modes.csv"),
                "data.cause=mode without=Seal models=competing-weibull,frailty-gamma");

        assertThat(run.summary().replaceAll("\\s+", " "))
                .contains("lives are without Seal", "Not fitted: frailty-gamma");
    }

    @Test
    void unknownNamesListThoseThatThereAre() {
        Run.onRows(folder, "fit", THREE, RATES + "without=Z").refuses("unknown-name", "A, B, C");
        Run.onRows(folder, "fit", THREE, RATES + "without=A,B,C").refuses("bad-value", "every cause");
        assertThat(Run.onRows(folder, "fit", THREE, "data.cause=mode model=competing,laws.Z=gamma")
                        .refusal()
                        .toString())
                .contains("A, B, C");
        assertThat(Run.onRows(folder, "fit", THREE, "data.cause=mode model=competing,laws.A=nothing")
                        .refusal()
                        .toString())
                .contains("weibull");
    }
}

package dev.perdure.analysis.maintain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaintainAnalysisTest {
    private static final String COSTS = "costs.planned=1 costs.failure=5 ";
    private static final Path BEARINGS = Run.EXAMPLES.resolve("bearing-replacement.yaml");

    @TempDir
    Path folder;

    private static String words(Run run) {
        return run.summary().replaceAll("\\s+", " ");
    }

    /** With a gamma shape of 2, S = (1 + t) exp(−t), whose integral is 2 − (2 + t) exp(−t). */
    private static double erlangCost(double age, double failure) {
        double survival = (1 + age) * Math.exp(-age);
        return (survival + failure * (1 - survival)) / (2 - (2 + age) * Math.exp(-age));
    }

    @ParameterizedTest
    @ValueSource(doubles = {4, 20, 1e4})
    void aKnownLawHasTheLeastCostOfItsClosedForm(double failure) {
        Run run = Run.withoutFile(
                "maintain", "model=gamma fixed.scale=1 fixed.shape=2 costs.planned=1 costs.failure=" + failure);
        double age = run.number("replaceAt/estimate");
        double least = erlangCost(age, failure);

        assertThat(run.number("costRate")).isCloseTo(least, withinPercentage(1e-6));
        assertThat((failure - 1) * age / (1 + age))
                .as("the cost of waiting a moment")
                .isCloseTo(least, withinPercentage(1e-6));
        assertThat(run.number("saving")).isCloseTo(1 - least / (failure / 2), within(1e-8));
        assertThat(erlangCost(run.number("flatFrom"), failure)).isCloseTo(1.05 * least, withinPercentage(1e-4));
    }

    @Test
    void whereNoChangePaysItSaysWhy() {
        assertThat(words(Run.withoutFile("maintain", COSTS + "model=exponential fixed.mean=10")))
                .contains("Run to failure: it does not wear out");
        assertThat(words(Run.withoutFile(
                        "maintain", "model=gamma fixed.scale=1 fixed.shape=2 costs.planned=1 costs.failure=1.5")))
                .contains("wears out too little");
        assertThat(words(Run.onRows(folder, "maintain", "hours//10//30//90", COSTS + "model=exponential")))
                .contains("it does not wear out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "auto", "bootstrap"})
    void dataThatCannotTellSaysSoFirst(String method) {
        Run rising = Run.onRows(
                folder, "maintain", "hours//15//40//70//120//220", COSTS + "model=weibull intervals=" + method);
        Run falling = Run.onRows(
                folder, "maintain", "hours//4//25//70//150//400", COSTS + "model=weibull intervals=" + method);

        assertThat(words(falling)).contains("Run to failure", "cannot tell whether it wears out");
        assertThat(falling.warnings()).doesNotContain("bound-not-found");
        if (!method.equals("bootstrap")) {
            assertThat(words(rising)).contains("The data cannot tell whether it wears out");
            assertThat(rising.warnings()).doesNotContain("bound-not-found");
        }
    }

    /** With a known shape the best age is a multiple of the scale, and has its bounds. */
    @ParameterizedTest
    @ValueSource(strings = {"wald", "likelihood", "corrected", "bootstrap"})
    void underAKnownShapeTheBoundsAreThoseOfTheScale(String method) {
        Run run = Run.on("maintain", BEARINGS, "fixed.shape=2.5 intervals=" + method);
        Run scale = Run.on("fit", BEARINGS, "fixed.shape=2.5 intervals=" + method);
        double multiple = run.number("replaceAt/estimate") / scale.number("parameters/scale/estimate");

        assertThat(run.number("replaceAt/lower"))
                .isCloseTo(multiple * scale.number("parameters/scale/lower"), withinPercentage(0.1));
        assertThat(run.number("replaceAt/upper"))
                .isCloseTo(multiple * scale.number("parameters/scale/upper"), withinPercentage(0.1));
    }

    @Test
    void anOverhaulOfAPowerLawHasItsClosedForm() {
        Run run = Run.on("maintain", Run.EXAMPLES.resolve("valve-seats.yaml"), COSTS + "intervals=wald");
        double shape = run.number("parameters/shape/estimate");

        assertThat(run.number("replaceAt/estimate"))
                .isCloseTo(
                        run.number("parameters/scale/estimate") * Math.pow(5 * (shape - 1), -1 / shape),
                        withinPercentage(1e-6));
        assertThat(words(run)).containsIgnoringCase("overhaul at an age of");
    }

    @Test
    void aSavedFitAnswersAsItsDataDid() {
        Run.on("fit", BEARINGS, "intervals=wald").savedTo(folder.resolve("fit.json"));
        Run saved =
                Run.on("maintain", Run.write(folder, "s.yaml", "fit: fit.json\ncosts: {planned: 150, failure: 2000}"));

        assertThat(saved.number("replaceAt/upper"))
                .isCloseTo(
                        Run.on("maintain", BEARINGS, "intervals=wald").number("replaceAt/upper"),
                        withinPercentage(1e-4));
        assertThat(saved.result().plots()).extracting(Plot::id).containsExactly("cost");
    }

    @Test
    void aRedesignLeavesTheAgeOfWhatRemains() {
        Run run = Run.on("maintain", Run.EXAMPLES.resolve("pump-modes.yaml"), COSTS + "without=Seal,Surge");
        Run bearing = Run.withoutFile(
                "maintain",
                COSTS + "model=weibull fixed.scale=" + run.number("parameters/scale[Bearing]/estimate")
                        + " fixed.shape=" + run.number("parameters/shape[Bearing]/estimate"));

        assertThat(run.number("replaceAt/estimate"))
                .isCloseTo(bearing.number("replaceAt/estimate"), withinPercentage(1e-4));
    }

    @Test
    void whatHasNoAnswerIsRefused() {
        String law = "model=weibull fixed.scale=10 fixed.shape=2 ";

        Run.withoutFile("maintain", law + "costs.planned=-1 costs.failure=5").refuses("bad-value", "costs.planned");
        Run.withoutFile("maintain", law + "costs.planned=5 costs.failure=1").refuses("bad-value", "can never pay");
        Run.withoutFile("maintain", law + "costs.planned=5")
                .refuses("missing-key")
                .advises("costs.failure");
        Run.withoutFile("maintain", COSTS + "model=weibull fixed.shape=2").refuses("missing-key", "scale");
    }
}

package dev.perdure.analysis.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PredictAnalysisTest {
    private static final Path RELAYS = Run.EXAMPLES.resolve("relay-lots.yaml");
    private static final Path OVEN = Run.EXAMPLES.resolve("one-hot-oven.yaml");
    private static final String FEW = "hours,status//21,F//34,F//47,F//58,F//73,F//90,S//90,S";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    @Test
    void lifeLeftAfterAnAgeFollowsTheWeibullFormula() {
        Run run = Run.on(
                "predict", Run.SAVED_FITS.resolve("weibull.json"), "use.celsius=150 age=5000 quantiles=0.1 times=2000");
        double scale = run.number("parameters/scale/estimate");
        double shape = run.number("parameters/shape/estimate");
        double spent = Math.pow(5000 / scale, shape);
        assertThat(run.number("quantiles/0/estimate"))
                .isCloseTo(scale * Math.pow(spent - Math.log(0.9), 1 / shape) - 5000, withinPercentage(1e-8));
        assertThat(run.number("reliabilities/0/estimate"))
                .isCloseTo(Math.exp(spent - Math.pow(7000 / scale, shape)), withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "motor-insulation.yaml | age=9000 confidence=0.8 sided=lower",
                "motor-insulation.yaml | targetLife=20000",
                "motor-insulation.csv | model=weibull stresses.celsius=arrhenius",
                "motor-insulation.csv | model=weibull age=500",
                "valve-seats.yaml | age=200 times=100",
                "led-pilot.yaml | age=100",
                "stepped-capacitors.yaml | age=100",
                "one-hot-oven.yaml | age=1000"
            })
    void unaskedItAnswersAsTheFitDid(String example, String settings) {
        Path saved = folder.resolve("fit.json");
        Run fit = Run.on("fit", Run.EXAMPLES.resolve(example), settings + " intervals=wald")
                .savedTo(saved);
        Run predicted = Run.on("predict", saved);
        assertThat(predicted.warnings()).containsExactlyInAnyOrderElementsOf(fit.warnings());
        Map<String, Value> again = new HashMap<>(predicted.json().entries());
        again.keySet().removeAll(List.of("command", "provenance", "warnings"));
        Value first = fit.json();
        assertThat(again)
                .containsKeys("age", "quantiles")
                .allSatisfy((key, value) -> assertThat(value.plain())
                        .as(key)
                        .usingRecursiveComparison()
                        .withEqualsForType((a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-9 * Math.abs(b), Double.class)
                        .isEqualTo(first.get(key).plain()));
    }

    @Test
    void aSavedFitGivesThePopulationsAnswers() {
        Path saved = folder.resolve("fit.json");
        String asked = "use.amps=3 quantiles=0.01 intervals=wald";
        Run direct = Run.on("fit", RELAYS, asked).savedTo(saved);
        assertThat(Run.on("predict", saved, asked).number("quantiles/0/lower"))
                .isCloseTo(direct.number("quantiles/0/lower"), withinPercentage(1e-8));
    }

    @Test
    void aSavedFitKeepsItsDrawsAndShowsAnEdit() throws IOException {
        Path saved = folder.resolve("fit.json");
        String asked = "use.celsius=70 times=9000 confidence=0.8";
        assertThat(Run.on("fit", OVEN).savedTo(saved).summary()).contains("rest on the priors");
        assertThat(Run.on("predict", saved, asked).number("failProbabilities/0/upper"))
                .isEqualTo(Run.on("fit", OVEN, asked).number("failProbabilities/0/upper"));
        Run.on(
                        "predict",
                        Run.write(
                                folder,
                                "edited.json",
                                Files.readString(saved).replace("\"draws\": \"", "\"draws\": \"AAAAAAAAAAAAAAAA")))
                .refuses("damaged-fit", "damaged");
    }

    @Test
    void aSavedFitHasNoDataToCalibrateOn() {
        Path saved = Run.write(
                folder,
                "fit.json",
                fit(FEW, "model=weibull intervals=calibrated resamples=100")
                        .result()
                        .json());
        assertThat(Run.on("predict", saved).number("quantiles/0/lower"))
                .isCloseTo(fit(FEW, "model=weibull").number("quantiles/0/lower"), within(1e-9));
        Run.on("predict", saved, "intervals=calibrated").refuses("unsuited-bounds", "data");
    }

    @Test
    void whatTheSavedFitSettlesCannotBeChanged() {
        Study study = Run.BENCH.openFit(Run.SAVED_FITS.resolve("weibull.json"));
        Run.of("predict", study.with("model", "lognormal")).refuses("bad-value", "'model' is settled by the saved fit");
        Run.of("predict", study.with("fixed.shape", 2)).refuses("bad-value", "'fixed' is settled by the saved fit");
        Run.withoutFile("predict", "").refuses("missing-key", "Name the saved fit");
    }

    @Test
    void theUseConditionChangesStressByStress() {
        // Lives halve with a and fall to a third with b.
        Path saved = folder.resolve("fit.json");
        Run.onRows(
                        folder,
                        "fit",
                        "hours,a,b//60,0,0//30,1,0//20,0,1",
                        "model=exponential stresses.a=linear stresses.b=linear use.a=0 use.b=1")
                .savedTo(saved);
        assertThat(Run.on("predict", saved).number("meanLife/estimate")).isCloseTo(20, within(1e-6));
        assertThat(Run.on("predict", saved, "use.a=1").number("meanLife/estimate"))
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void aSavedFitIsNoStudy() {
        Run.on("fit", Run.SAVED_FITS.resolve("weibull.json")).refuses("not-a-study", "perdure predict");
    }

    @Test
    void aSavedTargetLifeGivesWayToAnAge(@TempDir Path here) {
        Run.on("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"), "intervals=wald targetLife=20000")
                .savedTo(here.resolve("fit.json"));

        assertThat(Run.on("predict", here.resolve("fit.json"), "age=1000")
                        .json()
                        .has("targetStress"))
                .isFalse();
    }
}

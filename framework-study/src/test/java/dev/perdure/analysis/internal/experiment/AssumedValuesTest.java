package dev.perdure.analysis.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways of stating what a plan assumes. */
class AssumedValuesTest {
    private static final String BASE = """
            model: weibull
            stresses: {celsius: arrhenius}
            use: {celsius: 50}
            test: {units: 300, duration: 183, range: {celsius: [50, 120]}, precision: {within: 0.5, probability: 0.9}}
            """;
    private static final String ASSUME = "assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: 2}}\n";

    @TempDir
    Path folder;

    private Run plan(String study) {
        return Run.on("plan", Run.write(folder, "plan.yaml", study));
    }

    @Test
    void everyWayOfStatingTheSameValuesGivesTheSamePlan() {
        Run byChance = plan(BASE + ASSUME);
        Value coefficients = byChance.at("coefficients");
        String stated = coefficients.entries().entrySet().stream()
                .map(entry -> "'" + entry.getKey() + "': " + entry.getValue().text())
                .collect(Collectors.joining(", "));
        double atUse = 183 / Math.sqrt(-Math.log(0.999));
        double atMax = 183 / Math.sqrt(-Math.log(0.1));
        for (String assume : List.of(
                "{coefficients: {" + stated + "}}",
                "{parameters: {shape: 2, scale: {use: " + atUse + ", max: " + atMax + "}}}",
                "{parameters: {shape: 2, scale: {use: " + atUse + "}}, failProbability: {max: "
                        + (1 - Math.pow(0.1, 0.25)) + ", by: 91.5}}",
                "{parameters: {shape: 2}, failProbability: {max: 0.9}, coefficients: {'scale:celsius': "
                        + coefficients.get("scale:celsius").text() + "}}")) {
            assertThat(plan(BASE + "assume: " + assume).number("value"))
                    .as(assume)
                    .isCloseTo(byChance.number("value"), withinPercentage(1e-6));
        }
    }

    @Test
    void tryingAnotherDurationKeepsTheAssumedProduct() {
        Run stated = Run.on("plan", Run.EXAMPLES.resolve("adhesive-plan.yaml"));
        Run shorter = Run.on("plan", Run.EXAMPLES.resolve("adhesive-plan.yaml"), "test.duration=60");
        assertThat(shorter.number("quantile")).isCloseTo(stated.number("quantile"), withinPercentage(1e-8));
        assertThat(shorter.number("value")).isGreaterThan(2 * stated.number("value"));
    }

    @Test
    void aPlanTakesItsValuesFromASavedFitOrAPilotAtTheTop() {
        String test =
                "test: {units: 30, duration: 1500, inspections: 20, range: {celsius: [50, 150]}}\nstresses: {celsius: arrhenius}\nuse: {celsius: 50}\n";
        Run whole = Run.on(
                "plan",
                Run.write(
                        folder,
                        "a.yaml",
                        test + "assume: {fit: '"
                                + Run.SAVED_FITS.resolve("weibull.json").toAbsolutePath() + "'}"),
                "use.celsius=130 test.duration=9000");
        assertThat(whole.number("quantile")).isCloseTo(22796.9505, withinPercentage(1e-5));

        Run pilot = Run.on("fit", Run.EXAMPLES.resolve("led-pilot.csv"), "threshold=0.5 model=gamma-process")
                .savedTo(folder.resolve("pilot.json"));
        Run plan = Run.on(
                "plan",
                Run.write(folder, "b.yaml", test + "assume: {fit: pilot.json, failProbability: {use: 0.1, by: 9000}}"));
        double atTop = plan.number("coefficients/shape:intercept")
                + plan.number("coefficients/shape:celsius") / (8.617333262e-5 * 423.15);
        assertThat(atTop).isCloseTo(pilot.number("coefficients/shape:intercept/estimate"), within(1e-9));
        assertThat(plan.number("quantile")).isCloseTo(9000, within(1e-5));
    }
}

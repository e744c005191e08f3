package dev.perdure.analysis.accelerate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccelerateAnalysisTest {
    private static final String HEAT = "stresses.temp=arrhenius fixed.energy:temp=0.7 ";

    @TempDir
    Path folder;

    private static double arrhenius(double energy, double use, double test) {
        return Math.exp(energy / 8.617333262e-5 * (1 / (use + 273.15) - 1 / (test + 273.15)));
    }

    @Test
    void heatHasItsFactorItsTimesAndWhatATenthOfAVoltDoes() {
        Run run = Run.withoutFile("accelerate", HEAT + "use.temp=55 test.at.temp=125 test.duration=1000 life=87600");
        double factor = arrhenius(0.7, 55, 125);

        assertThat(run.number("factor")).isCloseTo(factor, withinPercentage(1e-7));
        assertThat(run.number("equivalentTime")).isCloseTo(1000 * factor, withinPercentage(1e-7));
        assertThat(run.number("testTime")).isCloseTo(87600 / factor, withinPercentage(1e-7));
        assertThat(run.number("energies/0/ifLower")).isCloseTo(arrhenius(0.6, 55, 125), withinPercentage(1e-7));
        assertThat(run.warnings()).isEmpty();
        assertThat(run.result().plots()).hasSize(2);
    }

    @Test
    void solderHasAPartForEachStress() {
        Run run = Run.on("accelerate", Run.EXAMPLES.resolve("solder-cycles.yaml"));

        assertThat(run.number("factors/swing")).isCloseTo(Math.pow(165 / 40.0, 1.9), withinPercentage(1e-7));
        assertThat(run.number("factor"))
                .isCloseTo(
                        Math.pow(165 / 40.0, 1.9) * Math.pow(12, -0.333) * arrhenius(0.122, 60, 125),
                        withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aMissionCountsByItsMeanRateAndWarnsIfItDoesNotRepeat(boolean repeats) {
        Run run = Run.on(
                "accelerate",
                Run.write(
                        folder,
                        "s.yaml",
                        "profiles: {day: {repeat: " + repeats + ", steps: [{temp: 80, for: 6}, {temp: 25, for: 18}]}}"),
                HEAT + "use.profile=day test.at.temp=125 test.duration=1000");

        assertThat(run.number("factor"))
                .isCloseTo(
                        1 / (0.25 / arrhenius(0.7, 80, 125) + 0.75 / arrhenius(0.7, 25, 125)), withinPercentage(1e-6));
        assertThat(run.warnings().contains("past-profile")).isNotEqualTo(repeats);
    }

    @Test
    void nothingIsInvented() {
        Run.withoutFile("accelerate", "stresses.temp=arrhenius use.temp=55 test.at.temp=125")
                .refuses("missing-key", "energy:temp");
        assertThat(Run.withoutFile("accelerate", HEAT + "use.temp=-300 test.at.temp=125")
                        .refusal()
                        .toString())
                .contains("-300");
        assertThat(Run.withoutFile("accelerate", HEAT + "use.temp=55").refusal().toString())
                .contains("test.at", "temp");
        assertThat(Run.withoutFile("accelerate", "stresses.rh=power fixed.exponent:rh=3 use.rh=40 test.at.rh=85")
                        .warnings())
                .containsExactly("stress-lengthens-life");
    }

    @Test
    void aDemonstrationTakesTheFactorInPlaceOfTheStress() {
        String goal = "model=weibull fixed.shape=2 demonstrate.reliability=0.99 demonstrate.time=87600 test.units=50 ";
        Run stressed = Run.withoutFile("demonstrate", goal + HEAT + "use.temp=55 test.at.temp=125");
        Run known = Run.withoutFile("demonstrate", goal + "test.factor=" + arrhenius(0.7, 55, 125));

        assertThat(stressed.number("accelerationFactor")).isCloseTo(arrhenius(0.7, 55, 125), withinPercentage(1e-6));
        assertThat(known.number("plans/0/duration"))
                .isCloseTo(stressed.number("plans/0/duration"), withinPercentage(1e-6));
    }
}

package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain fits, against survreg and closed forms. */
class FitAnalysisTest {
    private static final Path MOTORS = Run.EXAMPLES.resolve("motor-insulation.csv");
    private static final String ARRHENIUS = " stresses.celsius=arrhenius use.celsius=130 quantiles=0.1";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvFileSource(resources = "/survreg-motors.csv", numLinesToSkip = 1)
    void agreesWithSurvreg(String model, double logLikelihood, double slope, double slopeSe, double b10) {
        Run run = Run.on("fit", MOTORS, "model=" + model + ARRHENIUS);
        assertThat(run.number("logLikelihood")).isCloseTo(logLikelihood, within(1e-8));
        Value coefficient =
                List.copyOf(run.at("coefficients").entries().values()).get(1);
        assertThat(coefficient.get("estimate").number()).isCloseTo(slope, withinPercentage(1e-5));
        assertThat(coefficient.get("se").number()).isCloseTo(slopeSe, withinPercentage(1e-3));
        assertThat(run.number("quantiles/0/estimate")).isCloseTo(b10, withinPercentage(1e-5));
    }

    @Test
    void theSummaryFitsOneScreenAndNamesItsBounds() {
        Run run = Run.on("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"));
        assertThat(run.summary())
                .contains(
                        "The B10 life at 130 °C is 21,940 hours",
                        "Activation energy (eV)",
                        "0.8553",
                        "95% two-sided corrected likelihood",
                        "17 failed");
        assertThat(run.summary().lines().count()).isLessThanOrEqualTo(30);
        // Only the reason for a choice of bounds may take the last line.
        Run named = Run.on("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"), "intervals=likelihood");
        assertThat(named.summary()).contains("95% two-sided likelihood-ratio");
        assertThat(named.summary().lines().count()).isLessThan(30);
    }

    @Test
    void aRatesActivationEnergyIsBoundedOnTheSideAskedFor() {
        // The exponential fit by survreg has 0.9765 with a standard error of 0.17206.
        assertThat(Run.on("fit", MOTORS, "model=competing-exponential stresses.celsius=arrhenius sided=lower")
                        .summary())
                .containsPattern("Activation energy \\(eV\\) +0.9765 +0.6935 +-");
    }

    @Test
    void theAccelerationFactorFollowsArrhenius() {
        Run run = Run.on("fit", MOTORS, "model=weibull" + ARRHENIUS);
        double gap = (1 / 403.15 - 1 / 423.15) / 8.617333262e-5;
        assertThat(run.number("accelerationFactors/0/estimate"))
                .isCloseTo(Math.exp(gap * run.number("coefficients/scale:celsius/estimate")), withinPercentage(1e-8));
        assertThat(run.number("accelerationFactors/0/upper"))
                .isCloseTo(Math.exp(gap * run.number("coefficients/scale:celsius/upper")), withinPercentage(1e-6));
    }

    @Test
    void weibayesMatchesItsClosedForm() {
        Path file = Run.write(folder, "none.csv", "hours,status,count\n1000,S,20\n1500,S,5\n");
        Run run = Run.on("fit", file, "model=weibull fixed.shape=2 times=500 confidence=0.9");
        double scale = Math.sqrt((20 * 1e6 + 5 * 2.25e6) / -Math.log(0.1));
        assertThat(run.number("parameters/scale/lower")).isCloseTo(scale, withinPercentage(1e-8));
        assertThat(run.number("failProbabilities/0/upper"))
                .isCloseTo(-Math.expm1(-Math.pow(500 / scale, 2)), withinPercentage(1e-8));
        assertThat(run.at("parameters/scale/estimate").isPresent()).isFalse();
        Run.on("fit", file, "model=weibull")
                .cannotDetermine("no-failures", "no failures")
                .advises("fixed.shape");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hours,status,t;900,S,85;900,S,85;200,F,125;400,F,125;700,F,125|stresses.t=arrhenius|'t'|stress-undetermined",
                "hours,status,t;100,F,85;300,F,85|stresses.t=arrhenius|Every unit was tested at t = 85|one-level",
                "hours,status;900,F;800,S;700,S|quantiles=0.1|shape grows without limit|no-maximum",
                "hours,status,count;500,left,3;500,right,17|quantiles=0.1|equally well|no-maximum",
                "hours,a,b;100,1,2;300,1,2;40,2,4;70,2,4|stresses.a=linear stresses.b=linear|'a' and 'b'|stress-undetermined",
                "hours,status,s;100,F,A;300,F,A;500,S,B|stresses.s=category|scale:s=B|stress-undetermined"
            })
    void refusesDataThatCannotDetermineTheModel(String rows, String settings, String reason, String code) {
        Run.on("fit", Run.write(folder, "data.csv", rows.replace(';', '\n')), "model=weibull " + settings)
                .cannotDetermine(code, reason);
    }

    @Test
    void namesTheNearestWordForAMisspeltOne() {
        Run.on("fit", MOTORS, "model=weibul").refuses("not-installed", "Did you mean 'weibull'");

        Run.on("fit", MOTORS, "model=weibull fixed.shap=2").refuses("unknown-name", "Did you mean 'shape'");
        Run.on("fit", MOTORS, "model=weibull stresses.celcius=arrhenius")
                .refuses("bad-value", "Did you mean 'celsius'");

        Run.on("fit", Run.write(folder, "s.yaml", "model: weibull\nquantils: [0.1]\n"))
                .refuses("unknown-key", "s.yaml, line 2", "'quantiles'");
    }

    @Test
    void theModelChecksAgreeWithSurvreg() {
        // R, on imotor's three levels with failures: ~ x against ~ factor(temp), and that against strata(temp).
        Run run = Run.on("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"), "intervals=wald");
        assertThat(run.number("checks/0/statistic")).isCloseTo(9.690761, within(1e-5));
        assertThat(run.number("checks/1/statistic")).isCloseTo(1.339104, within(1e-5));
    }
}

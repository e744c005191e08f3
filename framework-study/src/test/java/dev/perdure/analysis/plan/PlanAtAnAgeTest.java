package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With a known Weibull shape β, a unit's information on the log scale is β² times its chance of failing. */
class PlanAtAnAgeTest {
    private static final double INFORMATION = 4 * -Math.expm1(-1);
    private static final double END = Math.sqrt(500 * 500 - 1e6 * Math.log(0.9));
    private static final double LEFT = END - 500;

    /** The derivative of the logarithm of the B10 life left in the logarithm of the scale. */
    private static final double SLOPE = -1e6 * Math.log(0.9) / END / LEFT;

    @TempDir
    Path folder;

    private Run run(String analysis, String settings) {
        return Run.on(analysis, Run.write(folder, "study.yaml", """
        model: weibull
        fixed: {shape: 2}
        assume: {parameters: {scale: 1000}}
        test: {units: 400, duration: 1000}
        age: 500
        """), settings);
    }

    @Test
    void theCriterionIsTheVarianceOfTheLifeLeft() {
        Run run = run("plan", "");
        assertThat(run.number("quantile")).isCloseTo(LEFT, withinPercentage(1e-7));
        assertThat(run.number("value")).isCloseTo(SLOPE * SLOPE / INFORMATION, withinPercentage(1e-4));
        assertThat(run.summary()).containsIgnoringWhitespaces("B10 life after an age of 500");
    }

    @Test
    void aProbabilityIsThatOfASurvivor() {
        // Under a lognormal law the paper's z is no longer linear in mu, so the age shows in the variance.
        Path study = Run.write(folder, "lognormal.yaml", """
        model: lognormal
        fixed: {sigma: 1}
        assume: {parameters: {mu: 0}}
        test: {units: 100, duration: 1e9}
        criterion: {name: fail-probability, time: 1.718281828459045}
        age: 1
        """);
        // From z = 0 to z = 1, R = 2 (1 − Φ(1)) = 0.3173105, whose normal score is 0.4752328.
        double slope = 0.3173105 * (density(1) / 0.1586553 - density(0) / 0.5) / density(0.4752328);
        assertThat(Run.on("plan", study).number("value")).isCloseTo(slope * slope, withinPercentage(1e-3));
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }

    @Test
    void simulatedTestsEstimateTheLifeLeft() {
        Run run = run("simulate", "simulation.runs=400");
        String life = "analyses/weibull/quantiles/0/";
        double sd = LEFT * SLOPE / Math.sqrt(400 * INFORMATION);
        assertThat(run.number(life + "truth")).isCloseTo(LEFT, withinPercentage(1e-7));
        assertThat(run.number(life + "asymptoticSd")).isCloseTo(sd, withinPercentage(1e-2));
        assertThat(run.number(life + "mean")).isCloseTo(LEFT, withinPercentage(1.5));
        assertThat(run.number(life + "sd")).isCloseTo(sd, withinPercentage(12));
    }
}

package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans under stress that changes. */
class ProfilePlanTest {
    private static final String PLAN =
            "model: weibull\nstresses: {celsius: arrhenius}\ntest: {units: 300, duration: 183, range: {celsius: [50, 120]}}\n"
                    + "assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: 1.67}}\n";

    @TempDir
    Path folder;

    private Run run(String analysis, String study, String rows, String settings) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on(analysis, Run.write(folder, "s.yaml", study), settings);
    }

    private Run fit(String study, String rows) {
        return run("fit", study, rows, "");
    }

    @Test
    void theBestChangeForExponentialLivesIsTheClassicalOne() {
        Run plan = run(
                "plan",
                "model: exponential\nstresses: {x: linear}\nuse: {x: 0}\nassume: {coefficients: {'mean:intercept': 5, 'mean:x': -1}}\n"
                        + "test: {units: 100, duration: 1500, range: {x: [1, 3]}}\ndesign: {kind: step, candidates: {x: [1, 3]}}",
                "",
                "");
        // ξ = 1/2, so the change is at the first mean times ln 4.
        assertThat(plan.number("steps/0/for")).isCloseTo(Math.exp(4) * Math.log(4), withinPercentage(0.01));
        assertThat(plan.number("steps/0/expectedFailures")).isCloseTo(75, within(0.01));
        assertThat(plan.number("value")).isCloseTo(plan.number("constant/value"), withinPercentage(1e-3));
    }

    @Test
    void aStepPlanDeliversWhatItPromisesAndItsDataFitsAgain() {
        Run simulated = run(
                "simulate",
                PLAN + "use: {celsius: 50}\ndesign: {kind: step}",
                "",
                "simulation.runs=300 test.units=1000");
        Value slope = simulated.at("analyses/weibull/coefficients/scale:celsius");
        assertThat(slope.get("sd").number()).isCloseTo(slope.get("asymptoticSd").number(), withinPercentage(12));
        String profiles = "profiles: {up: [{for: 183, celsius: [70, 120]}]}\n";
        Run drawn = run(
                "simulate",
                PLAN + profiles
                        + "use: {celsius: 50}\ndesign: {levels: [{profile: up, fraction: 0.7}, {at: {celsius: 120}, fraction: 0.3}]}",
                "",
                "simulation.runs=1 ");
        Run.write(folder, "drawn.csv", drawn.result().export("write-data"));
        assertThat(fit("model: weibull\nstresses: {celsius: arrhenius}\ndata: drawn.csv\n" + profiles, "")
                        .number("coefficients/scale:celsius/estimate"))
                .isCloseTo(0.725, within(0.3));
    }

    @Test
    void aPlanTakesACycleAsItsUse() {
        String day =
                "profiles: {day: {repeat: true, steps: [{for: 0.25, celsius: 60}, {for: 0.75, celsius: 30}]}}\nuse: {profile: day}\n";
        assertThat(run("plan", PLAN + day + "criterion: {name: quantile, p: 0.001}", "", "")
                        .number("quantile"))
                .isCloseTo(183, within(0.76));
    }
}

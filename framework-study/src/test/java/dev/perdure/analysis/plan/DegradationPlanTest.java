package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DegradationPlanTest {
    @Test
    void theLedExamplesGiveThePapersPlanAndABetterOne() {
        Run paper = Run.on("plan", Run.EXAMPLES.resolve("led-plan-two-levels.yaml"));
        assertThat(List.of(
                        paper.number("sampleSize/conservative"),
                        paper.number("levels/0/units"),
                        paper.number("levels/1/units")))
                .containsExactly(31.0, 14.0, 17.0);
        assertThat(Run.on("plan", Run.EXAMPLES.resolve("led-plan.yaml"))
                        .at("levels")
                        .items())
                .hasSize(3);
    }

    @Test
    void aDestructivePlanDeliversThePrecisionThatItPromises() {
        Path study = Run.EXAMPLES.resolve("seal-plan.yaml");
        Run plan = Run.on("plan", study);
        assertThat(plan.number("efficiencyBound")).isGreaterThan(0.999);
        assertThat(plan.at("levels").items())
                .extracting(level -> level.get("duration").number())
                .contains(0.0, 16.0);
        Run simulated = Run.on("simulate", study, "test.units=600 simulation.runs=600");
        assertThat(simulated.number("analyses/linear-path/quantiles/0/sd") / plan.number("quantile"))
                .isCloseTo(Math.sqrt(plan.number("value") / 600), withinPercentage(10));
    }
}

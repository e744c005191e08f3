package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** What a plan shows, and what it warns of. */
class PlanSummaryTest {
    private static final Path ADHESIVE = Run.EXAMPLES.resolve("adhesive-plan.yaml");

    private static Run plan(String design) {
        return Run.of("plan", Run.BENCH.open(ADHESIVE).without("sensitivity").with("design", Run.yaml(design)));
    }

    @Test
    void aSearchedLevelIsRoundedInTheWordsAndExactInTheJson() {
        Run run = Run.on("plan", ADHESIVE);
        double low = run.number("levels/0/at/celsius");
        assertThat(low).isNotEqualTo(Math.rint(low));
        assertThat(run.result().outline().answer()).contains("at " + Math.round(low) + " °C");
        assertThat(run.summary()).contains("Set points are rounded");
    }

    @Test
    void aGivenLevelIsNotRounded() {
        Run run = plan("{levels: [{at: {celsius: 94.7}, fraction: 0.7}, {at: {celsius: 120}, fraction: 0.3}]}");
        assertThat(run.summary()).contains("94.7 °C").doesNotContain("Set points are rounded");
        assertThat(run.warnings()).doesNotContain("outside-range");
    }

    @Test
    void aGivenLevelOutsideTheRangeIsNamed() {
        Run run = plan("{levels: [{at: {celsius: 95}, fraction: 0.7}, {at: {celsius: 121}, fraction: 0.3}]}");
        assertThat(run.warnings()).containsOnlyOnce("outside-range");
        assertThat(run.messages()).contains("121");
    }

    @Test
    void moreLevelsThanTheBestPlanNeedsPointToACompromise() {
        assertThat(plan("{levels: 3}").advises("design.kind: compromise").warnings())
                .contains("fewer-levels");
        assertThat(plan("{levels: 2}").warnings()).doesNotContain("fewer-levels");
    }

    @Test
    void accelerationThatBuysNothingIsNamed() {
        assertThat(Run.of(
                                "plan",
                                Run.BENCH.open(ADHESIVE).without("sensitivity").with("assume.failProbability.use", 0.5))
                        .warnings())
                .contains("test-at-use");
        assertThat(Run.on("plan", ADHESIVE).warnings()).doesNotContain("test-at-use");
    }
}

package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plans within a budget, against brute force over given plans. */
class BudgetTest {
    private static final String ADHESIVE =
            "model: weibull\nstresses: {celsius: arrhenius}\nuse: {celsius: 50}\nassume: {failProbability: {use: 0.001, max: 0.9, by: 183}, parameters: {shape: 1.67}}\n";
    private static final String TEST = "test: {duration: 183, range: {celsius: [50, 120]}}\n";

    @TempDir
    Path folder;

    private Run run(String analysis, String study, String settings) {
        return Run.on(analysis, Run.write(folder, "s.yaml", ADHESIVE + study), settings);
    }

    private Run plan(String study, String settings) {
        return run("plan", study, settings);
    }

    @Test
    void noOtherDivisionOfTheBudgetIsBetter() {
        Run best = plan(TEST, "test.duration=730 test.budget=30000 test.costs.unit=200 test.costs.time=50");
        long units = (long) best.number("budget/units");
        assertThat(200 * units + 50 * best.number("budget/duration")).isCloseTo(30_000, within(1e-6));
        for (long other : new long[] {units - 20, units - 1, units, units + 1, units + 20}) {
            double variance =
                    plan(TEST, "test.duration=" + (30_000 - 200 * other) / 50).number("value") / other;
            assertThat(variance).isGreaterThan(best.number("budget/variance") * (1 - 1e-7));
            assertThat(other != units || variance < best.number("budget/variance") * (1 + 1e-7))
                    .isTrue();
        }
        assertThat(run(
                                "simulate",
                                TEST,
                                "test.duration=730 test.budget=30000 test.costs.unit=200 test.costs.time=50 simulation.runs=2")
                        .at("levels")
                        .items()
                        .stream()
                        .mapToDouble(level -> level.get("units").number())
                        .sum())
                .isEqualTo(units);
    }

    @Test
    void cheapTimeIsUsedToTheLongestAllowed() {
        for (String time : List.of("0", "1")) {
            Run run = plan(TEST, "test.budget=10250 test.costs.unit=100 test.costs.time=" + time);
            assertThat(run.number("budget/duration")).isEqualTo(183);
            assertThat(run.number("budget/units")).isEqualTo(time.equals("0") ? 102 : 100);
        }
    }
}

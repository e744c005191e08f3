package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that hedge, and plans within a budget, against brute force over given plans. */
class HedgedPlanTest {
    private static final String ADHESIVE =
            "model: weibull\nstresses: {celsius: arrhenius}\nuse: {celsius: 50}\nassume: {failProbability: {use: 0.001, max: 0.9, by: 183}, parameters: {shape: 1.67}}\n";
    private static final String TEST = "test: {duration: 183, range: {celsius: [50, 120]}}\n";
    private static final String CASES = "sensitivity: {failProbability.use: [1.0e-7, 0.001]}\n";

    @TempDir
    Path folder;

    private Run run(String command, String study, String flags) {
        return Run.on(command, Run.write(folder, "s.yaml", ADHESIVE + study), "--json " + flags);
    }

    private Run plan(String study, String flags) {
        return run("plan", study, flags);
    }

    private static DoubleStream ratios(Value cases) {
        return cases.items().stream()
                .mapToDouble(each ->
                        each.get("value").number() / each.get("bestValue").number());
    }

    private static double score(String kind, Value cases) {
        return 1 / (kind.equals("worst") ? ratios(cases).max() : ratios(cases).average()).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"average", "worst"})
    void noPlanOnAGridHedgesBetter(String kind) {
        Run hedged = plan(TEST + CASES, "--robust " + kind);
        double efficiency = hedged.number("robust/efficiency");
        assertThat(efficiency).isCloseTo(score(kind, hedged.at("sensitivity")), within(1e-9));
        assertThat(hedged.number("robust/plainEfficiency"))
                .isCloseTo(score(kind, plan(TEST + CASES, "").at("sensitivity")), within(1e-6))
                .isLessThan(efficiency - 0.1);
        assertThat(hedged.number("efficiencyBound")).isGreaterThan(0.999);
        double best = 0;
        for (int low = 97; low <= 109; low += 2) {
            for (int share = 55; share <= 75; share += 10) {
                best = Math.max(
                        best,
                        score(
                                kind,
                                plan(
                                                TEST + CASES + "design: {levels: [{at: {celsius: " + low + "}, units: "
                                                        + share + "}, {at: {celsius: 120}, units: " + (100 - share)
                                                        + "}]}",
                                                "")
                                        .at("sensitivity")));
            }
        }
        assertThat(efficiency).isBetween(best, best + 0.03);
    }

    @ParameterizedTest
    @ValueSource(strings = {"levels: 2", "kind: compromise", "kind: step", "candidates: {celsius: [85, 95, 105, 120]}"})
    void everyKindOfPlanHedges(String kind) {
        Run hedged = plan(TEST + CASES + "design: {robust: worst, " + kind + "}", "");
        assertThat(hedged.number("robust/efficiency"))
                .isGreaterThan(hedged.number("robust/plainEfficiency") + 0.05)
                .isLessThan(1);
        assertThat(hedged.at("levels").items().size()).isLessThanOrEqualTo(kind.startsWith("levels") ? 2 : 3);
    }

    @Test
    void oneCaseGivesItsOwnBestPlan() {
        Run hedged = plan(TEST + "criterion: d-optimal\nsensitivity: {shape: [1.67]}", "--robust worst");
        assertThat(hedged.number("value"))
                .isCloseTo(plan(TEST + "criterion: d-optimal", "").number("value"), withinPercentage(1e-4));
    }

    @Test
    void noOtherDivisionOfTheBudgetIsBetter() {
        Run best = plan(TEST, "--duration 730 --budget 30000 --unit-cost 200 --time-cost 50");
        long units = (long) best.number("budget/units");
        assertThat(200 * units + 50 * best.number("budget/duration")).isCloseTo(30_000, within(1e-6));
        for (long other : new long[] {units - 20, units - 1, units, units + 1, units + 20}) {
            double variance =
                    plan(TEST, "--duration " + (30_000 - 200 * other) / 50).number("value") / other;
            assertThat(variance).isGreaterThan(best.number("budget/variance") * (1 - 1e-7));
            assertThat(other != units || variance < best.number("budget/variance") * (1 + 1e-7))
                    .isTrue();
        }
        assertThat(run("simulate", TEST, "--duration 730 --budget 30000 --unit-cost 200 --time-cost 50 --runs 2")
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
            Run run = plan(TEST, "--budget 10250 --unit-cost 100 --time-cost " + time);
            assertThat(run.number("budget/duration")).isEqualTo(183);
            assertThat(run.number("budget/units")).isEqualTo(time.equals("0") ? 102 : 100);
        }
    }

    @Test
    void whatMakesNoSenseSaysWhy() {
        plan(TEST, "--robust worst").refuses(2, "sensitivity");
        plan(
                        TEST + CASES
                                + "design: {robust: worst, levels: [{at: {celsius: 90}, units: 5}, {at: {celsius: 120}, units: 5}]}",
                        "")
                .refuses(2, "nothing to hedge");
        plan(TEST, "--budget 1000").refuses(2, "--unit-cost");
        plan(TEST, "--unit-cost 10").refuses(2, "--budget");
        plan(TEST, "--budget 1000 --unit-cost 900").refuses(2, "at least");
        plan(TEST, "--budget 1000 --unit-cost 10 --units 30").refuses(2, "chooses the number of units");
    }
}

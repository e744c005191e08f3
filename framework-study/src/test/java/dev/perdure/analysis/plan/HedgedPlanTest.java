package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans that hedge, against brute force over given plans. */
class HedgedPlanTest {
    private static final String ADHESIVE =
            "model: weibull\nstresses: {celsius: arrhenius}\nuse: {celsius: 50}\nassume: {failProbability: {use: 0.001, max: 0.9, by: 183}, parameters: {shape: 1.67}}\n";
    private static final String TEST = "test: {duration: 183, range: {celsius: [50, 120]}}\n";
    private static final String CASES = "sensitivity: {failProbability.use: [1.0e-7, 0.001]}\n";

    @TempDir
    Path folder;

    private Run run(String analysis, String study, String settings) {
        return Run.on(analysis, Run.write(folder, "s.yaml", ADHESIVE + study), settings);
    }

    private Run plan(String study, String settings) {
        return run("plan", study, settings);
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
        Run hedged = plan(TEST + CASES, "design.robust=" + kind);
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
        Run hedged = plan(TEST + "criterion: d-optimal\nsensitivity: {shape: [1.67]}", "design.robust=worst");
        assertThat(hedged.number("value"))
                .isCloseTo(plan(TEST + "criterion: d-optimal", "").number("value"), withinPercentage(1e-4));
    }

    @Test
    void whatMakesNoSenseSaysWhy() {
        plan(TEST, "design.robust=worst").refuses("missing-key", "sensitivity");
        plan(
                        TEST + CASES
                                + "design: {robust: worst, levels: [{at: {celsius: 90}, units: 5}, {at: {celsius: 120}, units: 5}]}",
                        "")
                .refuses("bad-design", "nothing to hedge");
        plan(TEST, "test.budget=1000").refuses("missing-key").advises("test.costs.unit");
        plan(TEST, "test.costs.unit=10").refuses("missing-key").advises("test.budget");
        plan(TEST, "test.budget=1000 test.costs.unit=900").refuses("bad-value", "at least");
        plan(TEST, "test.budget=1000 test.costs.unit=10 test.units=30")
                .refuses("contradiction", "chooses the number of units");
    }
}

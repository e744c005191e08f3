package dev.perdure.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanAnalysisTest {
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
    void theExampleLeadsToAPlanInPlainWords() {
        assertThat(Run.on("plan", Run.EXAMPLES.resolve("adhesive-plan.yaml"))
                        .summary()
                        .replace('\n', ' '))
                .contains("212 units", "within a factor of 2.1", "A compromise plan");
    }

    @Test
    void withoutCensoringTheClassicalExtrapolationPlanComesOut() {
        // For ln life = a + b x with unit information, use at -1 and a range of [0, 1]: shares 2/3 and 1/3, variance 9.
        Run run = plan(
                "{model: exponential, stresses: {x: linear}, use: {x: -1}, assume: {coefficients: {'mean:intercept': 0, 'mean:x': -1}}, test: {duration: 1000, range: {x: [0, 1]}}}");
        assertThat(run.number("value")).isCloseTo(9, within(1e-6));
        assertThat(run.number("levels/0/fraction")).isCloseTo(2.0 / 3, within(1e-4));
        assertThat(run.number("levels/0/at/x")).isZero();
    }

    @Test
    void threeStressesGiveTheFactorialsDeterminant() {
        Run run = plan(
                "{model: exponential, stresses: {a: linear, b: linear, c: linear}, criterion: d-optimal, test: {duration: 1000, range: {a: [-1, 1], b: [-1, 1], c: [-1, 1]}},"
                        + " assume: {coefficients: {'mean:intercept': 0, 'mean:a': -0.1, 'mean:b': -0.2, 'mean:c': -0.3}}}");
        assertThat(run.number("value")).isCloseTo(1, within(1e-5));
    }

    @Test
    void inspectionsGiveTheBinomialInformation() {
        double p = 1 - Math.exp(-1);
        Run run = plan("{model: exponential, assume: {parameters: {mean: 10}}, test: {duration: 10, inspections: 1}}");
        assertThat(run.number("value")).isCloseTo(p / (1 - p), within(1e-9));
    }

    @Test
    void roundsToWholeUnitsAndSizesTheSample() {
        Run run = plan(BASE + ASSUME + "design: {kind: compromise, middle: 0.2}\nsensitivity: {shape: [1.5, 2]}");
        assertThat(run.at("levels").items().stream()
                        .mapToDouble(level -> level.get("units").number())
                        .sum())
                .isEqualTo(300);
        assertThat(run.number("sampleSize/nominal"))
                .isEqualTo(Math.ceil(Math.pow(1.6448536269514722 / 0.5, 2) * run.number("value")));
        assertThat(run.number("sampleSize/conservative")).isGreaterThan(run.number("sampleSize/nominal"));
        assertThat(run.number("sensitivity/1/efficiency")).isCloseTo(1, within(1e-6));
        assertThat(run.number("efficiencyBound")).isLessThanOrEqualTo(run.number("efficiency"));
    }

    @Test
    void keepsToSetPointsAndWarnsOfAnEmptyLevel() {
        Run run = plan(BASE.replace("300", "20") + ASSUME
                + "design: {candidates: {celsius: [60, 85, 120]}, fractions: [0.5, 0.6]}");
        assertThat(run.number("levels/0/at/celsius")).isEqualTo(85);
        assertThat(run.number("levels/0/chanceOfNoFailures"))
                .isCloseTo(Math.pow(1 - run.number("levels/0/failProbability"), 12), within(1e-12));
        assertThat(run.warnings()).contains("no-failures-likely");
    }

    @Test
    void refusesWhatContradictsOrCannotWork() {
        plan(BASE + "assume: {failProbability: {use: 0.9, max: 0.001}, parameters: {shape: 2}}")
                .refuses("contradiction", "failProbability", "line 5");
        plan(BASE + "assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: 2, scale: {use: 10}}}")
                .refuses("contradiction", "contradict");
        plan(BASE + "assume: {failProbability: {use: 0.001, max: 0.9}}")
                .refuses("unsettled-values", "does not settle shape.");
        plan(BASE + "assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: {use: 2, max: 3}}}")
                .refuses("contradiction", "affects");
        plan(BASE + ASSUME + "design: {kind: given, levels: [{at: {celsius: 120}, fraction: 1}]}")
                .cannotDetermine("singular-plan", "singular");
        plan(BASE + ASSUME
                        + "design: {kind: given, levels: [{at: {celsius: 90}, fraction: 0.5}, {at: {celsius: 120}, fraction: 0.3}]}")
                .refuses("bad-design", "add up to 0.8");
    }
}

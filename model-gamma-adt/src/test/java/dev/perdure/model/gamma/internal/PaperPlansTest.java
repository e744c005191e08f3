package dev.perdure.model.gamma.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Perdure;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The plans of Lim and Lim. Stress and time run from 0 to 1, and the paper's v is readings × t_q² × value. */
class PaperPlansTest {
    private static final Perdure PERDURE = Perdure.load();

    /** Two optima lie on the edge between two printed values, and the paper has the lower one. */
    private static final Map<List<Double>, Double> TIES =
            Map.of(List.of(0.05, 20.0, -1.0, 7.0, 20.0), 0.6465, List.of(0.05, 30.0, 1.0, 7.0, 10.0), 0.6495);

    private static Experiment experiment(double q, double threshold, double intercept, double slope, int readings) {
        Model model = Model.of(Choice.of("gamma-process").with("lifetime", "birnbaum-saunders"))
                .withStress("s", "linear")
                .withThreshold(threshold);
        Assumptions values = Assumptions.none()
                .withCoefficient("shape:intercept", intercept)
                .withCoefficient("shape:s", slope)
                .withParameter("scale", 1);
        return Experiment.of(model, values)
                .withUse(Condition.of("s", 0))
                .withDuration(1)
                .withInspections(readings)
                .withRange("s", 0, 1)
                .withCriterion(Choice.of("quantile").with("p", q));
    }

    private static Experiment led() {
        return experiment(0.1, 19.1, 0.6, 4.5, 20);
    }

    private static double v(int readings, double quantile, double value) {
        return readings * quantile * quantile * value;
    }

    /** Half a unit of the last printed digit. */
    private static double lastDigit(String printed) {
        return 0.5 * Math.pow(10, -new BigDecimal(printed).scale());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/gamma-plans.csv", numLinesToSkip = 1)
    void reproducesThePlans(
            double q,
            double threshold,
            double intercept,
            double slope,
            int readings,
            double stress,
            double share,
            String printed,
            double anyLevels) {
        Experiment experiment = experiment(q, threshold, intercept, slope, readings);
        // The paper's share and v are those at its printed stress.
        Plan onGrid = PERDURE.plan(experiment.withCandidates("s", stress, 1));
        assertThat(onGrid.levels().get(0).fraction()).isCloseTo(share, within(lastDigit("0.001")));
        assertThat(v(readings, onGrid.quantile(), onGrid.value()))
                .isCloseTo(Double.parseDouble(printed), within(lastDigit(printed)));
        Plan two = PERDURE.plan(experiment.withLevels(2));
        assertThat((Double) two.levels().get(0).at().values().get("s"))
                .isCloseTo(
                        TIES.getOrDefault(List.of(q, threshold, intercept, slope, (double) readings), stress),
                        within(
                                TIES.containsKey(List.of(q, threshold, intercept, slope, (double) readings))
                                        ? 1e-5
                                        : lastDigit("0.001")));
        assertThat(two.value() / onGrid.value()).isBetween(1 - 1e-5, 1 + 1e-9);
        Plan free = PERDURE.plan(experiment);
        assertThat(v(readings, free.quantile(), free.value())).isLessThanOrEqualTo(anyLevels * 1.001);
    }

    /** A threshold of c with a scale of 1 is a threshold of 19.1 with a scale of 19.1/c. */
    @ParameterizedTest
    @CsvFileSource(resources = "/gamma-sensitivity.csv", numLinesToSkip = 1)
    void reproducesTheSensitivityTable(
            double threshold, double intercept, double slope, double ofLedPlan, double ofBestPlan, double ratio) {
        Plan.Case found = PERDURE.plan(led().withLevels(2)
                        .withSensitivity("scale", 19.1 / threshold)
                        .withSensitivity("shape:intercept", intercept)
                        .withSensitivity("shape:s", slope))
                .sensitivity()
                .get(0);
        assertThat(v(20, found.quantile(), found.value())).isCloseTo(ofLedPlan, within(0.01));
        assertThat(v(20, found.quantile(), found.bestValue())).isCloseTo(ofBestPlan, within(0.01));
        assertThat(1 / found.efficiency()).isCloseTo(ratio, within(2e-5));
    }

    @Test
    void theConservativeSampleIs31UnitsSplit14And17() {
        Plan plan = PERDURE.plan(led().withLevels(2)
                .withPrecision(0.2, 0.9)
                .withSensitivity("scale", 19.1 / 17.1, 1, 19.1 / 21.1)
                .withSensitivity("shape:intercept", 0.5, 0.6, 0.7)
                .withSensitivity("shape:s", 4, 4.5, 5));
        assertThat(plan.quantile()).isCloseTo(7.83, within(0.005));
        assertThat(plan.sampleSize()).contains(new Plan.SampleSize(20, 31));
        assertThat(plan.levels())
                .extracting(level -> level.units().orElseThrow())
                .containsExactly(14L, 17L);
    }

    @Test
    void aThirdLevelSavesElevenPercent() {
        Plan free = PERDURE.plan(led());
        assertThat(free.levels()).hasSize(3);
        assertThat(v(20, free.quantile(), free.value())).isCloseTo(316.4, within(0.05));
        assertThat(1 - free.value() / PERDURE.plan(led().withLevels(2)).value()).isCloseTo(0.11, within(0.005));
    }
}

package dev.perdure.model.lognormal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Perdure;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import dev.perdure.study.Warning;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The plans of Park, Yoon and Seo. Sigma is 1 at use, and stress runs from 0 at use to 1 at the top. */
class PaperPlansTest {
    private static final Perdure PERDURE = Perdure.load();

    private static Experiment experiment(double sigmaRatio, double p, double atUse, double atMax) {
        Model model = Model.of("lognormal").withStress(Stress.of("x", "linear").affecting(List.of("mu", "sigma")));
        Assumptions values = Assumptions.none()
                .withFailProbabilityAtUse(atUse)
                .withFailProbabilityAtMax(atMax)
                .withParameter("sigma", 1)
                .withParameterAtMax("sigma", sigmaRatio);
        return Experiment.of(model, values)
                .withUse(Condition.of("x", 0))
                .withDuration(1)
                .withRange("x", 0, 1)
                .withCriterion(Choice.of("quantile").with("p", p));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/lognormal-plans.csv", numLinesToSkip = 1)
    void reproducesTheTable(
            double sigmaRatio,
            double p,
            double atUse,
            double atMax,
            double paperShare,
            double paperStress,
            double printed,
            double atPaperPlan,
            double gridShare,
            double gridStress,
            double gridValue) {
        Experiment experiment = experiment(sigmaRatio, p, atUse, atMax);
        Plan paper = PERDURE.plan(experiment
                .withGivenShare(Condition.of("x", paperStress), paperShare, Double.NaN)
                .withGivenShare(Condition.of("x", 1), 1 - paperShare, Double.NaN));
        assertThat(paper.value()).isCloseTo(atPaperPlan, withinPercentage(1e-4));
        assertThat(paper.value() / printed).isBetween(62.0, 81.0);

        Plan grid = PERDURE.plan(experiment
                .withCandidates(
                        "x",
                        IntStream.rangeClosed(1, 20).mapToDouble(i -> i / 20.0).toArray())
                .withFractions(0.5, 0.6, 0.7, 0.8, 0.9));
        assertThat(grid.value()).isCloseTo(gridValue, withinPercentage(1e-4));
        assertThat(grid.levels())
                .extracting(Plan.Level::at)
                .containsExactly(Condition.of("x", gridStress), Condition.of("x", 1));
        assertThat(grid.levels().get(0).fraction()).isCloseTo(gridShare, within(1e-9));

        Plan two = PERDURE.plan(experiment.withLevels(2));
        Plan free = PERDURE.plan(experiment);
        assertThat(two.value()).isLessThanOrEqualTo(grid.value());
        assertThat(free.value()).isLessThanOrEqualTo(two.value() * (1 + 1e-9));
        assertThat(free.efficiencyBound()).isGreaterThanOrEqualTo(0.999);
    }

    @Test
    void saysSoWhenTheBestTestIsAtUseAlone() {
        Plan plan = PERDURE.plan(experiment(0.8, 0.1, 0.15, 0.25));
        assertThat(plan.levels()).extracting(Plan.Level::at).containsExactly(Condition.of("x", 0));
        assertThat(plan.warnings()).extracting(Warning::code).contains("test-at-use");
        assertThat(PERDURE.plan(experiment(0.8, 0.01, 0.01, 0.25)).warnings())
                .extracting(Warning::code)
                .contains("test-at-use");
    }
}

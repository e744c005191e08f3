package dev.perdure.plan;

import static dev.perdure.plan.ExponentialTests.PERDURE;
import static dev.perdure.plan.ExponentialTests.censored;
import static dev.perdure.plan.ExponentialTests.failing;
import static dev.perdure.plan.ExponentialTests.least;
import static dev.perdure.plan.ExponentialTests.leastVariance;
import static dev.perdure.plan.ExponentialTests.level;
import static dev.perdure.plan.ExponentialTests.variance;
import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against brute force on {@link ExponentialTests}. */
class HedgeAndBudgetTest {
    private static final double[] SLOPES = {-6, -9};
    private static final double[] BESTS = Arrays.stream(SLOPES)
            .map(slope -> least(x -> leastVariance(slope, x, 1)))
            .toArray();
    private static final Experiment.Budget BUDGET = new Experiment.Budget(1000, 5, 100);

    private static double score(Experiment.Hedging kind, double low, double share) {
        double[] ratios = new double[2];
        Arrays.setAll(
                ratios,
                k -> variance(low, share * failing(SLOPES[k], low, 1), 1, (1 - share) * failing(SLOPES[k], 1, 1))
                        / BESTS[k]);
        return kind == Experiment.Hedging.WORST ? Math.max(ratios[0], ratios[1]) : (ratios[0] + ratios[1]) / 2;
    }

    @ParameterizedTest
    @CsvSource({"AVERAGE", "WORST"})
    void aHedgedPlanIsTheBestOfItsKind(Experiment.Hedging kind) {
        Plan plan = PERDURE.plan(
                censored(-7).withSensitivity("mean:x", SLOPES).withHedging(kind).withLevels(2));
        Plan.Robust robust = plan.robust().orElseThrow();
        double best = IntStream.range(40, 80)
                .mapToDouble(i -> least(low -> score(kind, low, (100 - i / 4.0) / 100)))
                .min()
                .orElseThrow();

        assertThat(1 / robust.efficiency())
                .isCloseTo(score(kind, level(plan, 0), plan.levels().get(0).fraction()), within(1e-5));
        assertThat(1 / robust.efficiency()).isCloseTo(best, within(5e-4));
        assertThat(robust.plainEfficiency()).isLessThan(robust.efficiency());
        assertThat(plan.sensitivity().stream().mapToDouble(Plan.Case::bestValue).toArray())
                .containsExactly(BESTS, within(1e-2));
    }

    @Test
    void aBudgetBuysTheBestWholeNumberOfUnits() {
        Plan.Spending spent = PERDURE.plan(censored(-7).withDuration(100).withBudget(BUDGET))
                .budget()
                .orElseThrow();
        double best = IntStream.range(60, 180)
                .mapToDouble(units -> least(x -> leastVariance(-7, x, (1000 - 5.0 * units) / 100)) / units)
                .min()
                .orElseThrow();

        assertThat(spent.variance()).isCloseTo(best, withinPercentage(1e-3));
        assertThat(spent.cost()).isCloseTo(1000, within(1e-9));
    }

    @Test
    void whereTimeIsFreeTheTestRunsForAsLongAsItMay() {
        Plan.Spending spent = PERDURE.plan(censored(-7).withBudget(new Experiment.Budget(0.7, 0.1, 0)))
                .budget()
                .orElseThrow();

        assertThat(spent.units()).as("0.7 / 0.1 is just under 7 in doubles").isEqualTo(7);
        assertThat(spent.duration()).isEqualTo(1);
    }

    @Test
    void theCurveOfMoneyFallsThroughTheBudgetsOwnVarianceOnAnyThreads() {
        Experiment experiment = censored(-7)
                .withDuration(100)
                .withBudget(BUDGET)
                .withSensitivity("mean:x", -7)
                .withHedging(Experiment.Hedging.AVERAGE);
        Plan plan = PERDURE.plan(experiment);
        double[] variances = PERDURE.withThreads(8)
                .curves(experiment, plan)
                .varianceByMoney()
                .orElseThrow()
                .y();

        assertThat(variances[variances.length / 2])
                .isCloseTo(plan.budget().orElseThrow().variance(), withinPercentage(0.1));
        assertThat(Arrays.stream(variances).boxed().toList()).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(variances)
                .isEqualTo(PERDURE.curves(experiment, plan)
                        .varianceByMoney()
                        .orElseThrow()
                        .y());
    }

    @Test
    void whatCannotBeHedgedOrBoughtIsRefused() {
        Experiment hedged = censored(-7).withHedging(Experiment.Hedging.WORST);

        assertRefused("missing-key", "sensitivity", () -> PERDURE.plan(hedged));
        assertRefused(
                "too-large",
                "sensitivity",
                () -> PERDURE.plan(hedged.withSensitivity(
                        "mean:x", IntStream.range(0, 251).asDoubleStream().toArray())));
        assertRefused(
                "contradiction",
                "test.budget",
                () -> PERDURE.plan(censored(-7).withBudget(BUDGET).withUnits(10)));
        assertRefused(
                "bad-value",
                "test.budget",
                () -> PERDURE.plan(censored(-7).withBudget(new Experiment.Budget(9, 5, 1))));
    }
}

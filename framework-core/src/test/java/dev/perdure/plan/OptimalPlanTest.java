package dev.perdure.plan;

import static dev.perdure.plan.ExponentialTests.MODEL;
import static dev.perdure.plan.ExponentialTests.PERDURE;
import static dev.perdure.plan.ExponentialTests.censored;
import static dev.perdure.plan.ExponentialTests.failing;
import static dev.perdure.plan.ExponentialTests.least;
import static dev.perdure.plan.ExponentialTests.leastVariance;
import static dev.perdure.plan.ExponentialTests.level;
import static dev.perdure.plan.ExponentialTests.uncensored;
import static dev.perdure.plan.ExponentialTests.variance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.api.DesignCriterion;
import dev.perdure.api.Extension;
import dev.perdure.curve.PlanCurves;
import dev.perdure.plugin.ExtraPlugins;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Known optima, most of them for {@link ExponentialTests}. */
class OptimalPlanTest {
    private static double[] shares(Plan plan) {
        return plan.levels().stream().mapToDouble(Plan.Level::fraction).toArray();
    }

    @Test
    void extrapolationSharesFollowLagrangesPolynomials() {
        // Hoel and Levine: the line through 1 and 2 is 2 y₁ − y₂ at 0.
        Plan plan = PERDURE.plan(uncensored().withUnits(30));

        assertThat(new double[] {level(plan, 0), level(plan, 1)}).containsExactly(1, 2);
        assertThat(shares(plan)).containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-5));
        assertThat(plan.levels()).extracting(each -> each.units().orElseThrow()).containsExactly(20L, 10L);
        assertThat(plan.value()).isCloseTo(9, within(1e-6));
        assertThat(plan.precision().orElseThrow().factor())
                .isCloseTo(Math.exp(1.959964 * Math.sqrt(9.0 / 30)), within(1e-5));
    }

    @Test
    void aSlopeOrADeterminantSplitsTheUnitsBetweenTheEnds() {
        Plan slope =
                PERDURE.plan(uncensored().withCriterion(Choice.of("coefficient").with("of", "mean:x")));
        Plan joint = PERDURE.plan(uncensored().withCriterion(Choice.of("d-optimal")));

        assertThat(shares(slope)).containsExactly(new double[] {0.5, 0.5}, within(1e-5));
        assertThat(slope.value()).isCloseTo(4, within(1e-6));
        assertThat(shares(joint)).containsExactly(new double[] {0.5, 0.5}, within(1e-5));
        assertThat(joint.value()).isCloseTo(2, within(1e-6));
    }

    @Test
    void twoStressesGetTheFactorialDesignOrWithThreeLevelsThreeCorners() {
        Experiment square = Experiment.of(
                        MODEL.withStress("y", "linear"),
                        uncensored().assumptions().withCoefficient("mean:y", -1))
                .withRange("x", 0, 1)
                .withRange("y", 0, 1)
                .withDuration(1e6)
                .withCriterion(Choice.of("d-optimal"));
        Plan plan = PERDURE.plan(square);

        assertThat(shares(plan)).containsExactly(new double[] {0.25, 0.25, 0.25, 0.25}, within(1e-4));
        assertThat(plan.value()).isCloseTo(Math.cbrt(16), within(1e-6));
        assertThat(PERDURE.plan(square.withLevels(3)).value()).isCloseTo(Math.cbrt(27), within(1e-6));
    }

    @Test
    void anUnknownSpreadAddsItsOwnVariance() {
        Assumptions values = Assumptions.none()
                .withCoefficient("mu:intercept", 3)
                .withCoefficient("mu:x", -1)
                .withParameter("sigma", 0.5);
        Plan plan = PERDURE.plan(Experiment.of(Model.of("log-normal").withStress("x", "linear"), values)
                .withUse(Condition.of("x", 0))
                .withRange("x", 1, 2)
                .withDuration(1e6));

        assertThat(plan.value()).isCloseTo(0.25 * (9 + 1.2815516 * 1.2815516 / 2), within(1e-5));
        assertThat(plan.quantile()).isCloseTo(Math.exp(3 - 0.5 * 1.2815516), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, -7, -10})
    void underCensoringTheLowLevelIsTheBestOfAllAndTheEquivalenceTheoremHolds(double slope) {
        Plan plan = PERDURE.plan(censored(slope).withUnits(50));
        double low = level(plan, 0);
        double high = level(plan, 1);
        double atLow = shares(plan)[0] * failing(slope, low, 1);
        double atHigh = shares(plan)[1] * failing(slope, high, 1);
        // M⁻¹h is proportional to (Σwx², −Σwx), and the sensitivity is F(x) (f(x)ᵀM⁻¹h)² / hᵀM⁻¹h.
        double tilt = (atLow * low + atHigh * high) / (atLow * low * low + atHigh * high * high);

        assertThat(plan.value()).isCloseTo(variance(low, atLow, high, atHigh), withinPercentage(1e-6));
        assertThat(plan.value()).isCloseTo(least(x -> leastVariance(slope, x, 1)), withinPercentage(1e-3));
        assertThat(-least(x -> -failing(slope, x, 1) * plan.value() * Math.pow(1 - tilt * x, 2)))
                .isCloseTo(1, within(1e-4));
        assertThat(plan.efficiencyBound()).isBetween(0.999, 1.0);
        assertThat(plan.levels().get(0).chanceOfNoFailures())
                .isCloseTo(
                        Math.pow(
                                1 - failing(slope, low, 1),
                                plan.levels().get(0).units().orElseThrow()),
                        withinPercentage(1e-7));
    }

    @Test
    void whereAccelerationIsWeakTheSingularPlanAtUseIsBest() {
        Plan plan = PERDURE.plan(censored(-1));

        assertThat(plan.levels()).hasSize(1);
        assertThat(level(plan, 0)).isZero();
        assertThat(plan.value()).isCloseTo(1 / failing(-1, 0, 1), withinPercentage(1e-4));
        assertThat(plan.warnings()).extracting(Warning::code).containsExactly("test-at-use");
    }

    @Test
    void oneInspectionHasTheBinomialsInformation() {
        DoubleUnaryOperator information = x -> Math.exp(2 * (7 * x - 6)) * (1 - failing(-7, x, 1)) / failing(-7, x, 1);
        Plan plan = PERDURE.plan(censored(-7)
                .withInspections(1)
                .withGivenShare(Condition.of("x", 0.5), 0.7, Double.NaN)
                .withGivenShare(Condition.of("x", 1), 0.3, Double.NaN));

        assertThat(plan.value())
                .isCloseTo(
                        variance(0.5, 0.7 * information.applyAsDouble(0.5), 1, 0.3 * information.applyAsDouble(1)),
                        withinPercentage(1e-7));
    }

    @Test
    void aGivenPlanIsJudgedAgainstTheBest() {
        Plan plan = PERDURE.plan(uncensored()
                .withGivenUnits(Condition.of("x", 1), 5, Double.NaN)
                .withGivenUnits(Condition.of("x", 2), 5, Double.NaN));

        assertThat(plan.value()).isCloseTo(4 / 0.5 + 1 / 0.5, within(1e-6));
        assertThat(plan.efficiency()).isCloseTo(0.9, within(1e-6));
        // The sensitivity at 1 is (2 / 0.5)² / 10.
        assertThat(plan.efficiencyBound()).isCloseTo(1 / 1.6, within(1e-6));
    }

    @Test
    void setPointsAndListedSharesAreTriedInEveryCombination() {
        double best = DoubleStream.of(0.2, 0.5, 0.8)
                .flatMap(x -> DoubleStream.of(0.6, 0.9)
                        .map(share -> variance(x, share * failing(-7, x, 1), 1, (1 - share) * failing(-7, 1, 1))))
                .min()
                .orElseThrow();
        Experiment onSetPoints = censored(-7).withCandidates("x", 0.2, 0.5, 0.8, 1);

        assertThat(PERDURE.plan(onSetPoints.withFractions(0.6, 0.9)).value()).isCloseTo(best, withinPercentage(1e-6));
        assertThat(PERDURE.plan(onSetPoints).value())
                .isCloseTo(
                        DoubleStream.of(0.2, 0.5, 0.8)
                                .map(x -> leastVariance(-7, x, 1))
                                .min()
                                .orElseThrow(),
                        withinPercentage(1e-5));
    }

    @Test
    void aCompromiseHasItsMiddleMidwayAndTheBestLowLevelForThat() {
        Plan plan = PERDURE.plan(censored(-7).withCompromise(0.2).withFractions(0.6));

        assertThat(shares(plan)).containsExactly(new double[] {0.6, 0.2, 0.2}, within(1e-12));
        assertThat(level(plan, 1)).isCloseTo((level(plan, 0) + 1) / 2, within(1e-9));
        assertThat(plan.value())
                .isCloseTo(
                        least(x -> variance(
                                x,
                                0.6 * failing(-7, x, 1),
                                (x + 1) / 2,
                                0.2 * failing(-7, (x + 1) / 2, 1),
                                1,
                                0.2 * failing(-7, 1, 1))),
                        withinPercentage(1e-3));
        assertThat(plan.compromise()).isEmpty();
        assertThat(PERDURE.plan(censored(-7)).compromise().orElseThrow().levels())
                .hasSize(3);
    }

    @Test
    void aStepPlanChangesAtTheBestTime() {
        // Bai, Kim and Lee: each step's information is the chance of failing during it.
        Plan plan =
                PERDURE.plan(censored(-7).withStep().withCandidates("x", 0.6, 1).withUnits(100));
        double change = plan.steps().get(0).length();

        assertThat(plan.value())
                .isCloseTo(
                        least(t -> variance(
                                0.6, failing(-7, 0.6, t), 1, (1 - failing(-7, 0.6, t)) * failing(-7, 1, 1 - t))),
                        withinPercentage(1e-3));
        assertThat(plan.steps().get(0).expectedFailures()).isCloseTo(100 * failing(-7, 0.6, change), within(1e-7));
        assertThat(plan.steps().get(1).length()).isCloseTo(1 - change, within(1e-12));
    }

    @Test
    void aSampleSizeIsTheLeastThatGivesThePrecision() {
        Plan plan =
                PERDURE.plan(uncensored().withPrecision(0.5, 0.95).withSensitivity("mean:intercept", 6 + Math.log(2)));
        double units = 1.959964 * 1.959964 * 9 / 0.25;

        assertThat(plan.sampleSize().orElseThrow().nominal()).isEqualTo((long) Math.ceil(units));
        assertThat(plan.sampleSize().orElseThrow().worstCase()).isEqualTo((long) Math.ceil(units));
        assertThat(plan.sampleSize().orElseThrow().conservative())
                .as("for twice the life")
                .isEqualTo((long) Math.ceil(4 * units));
        assertThat(plan.warnings()).extracting(Warning::code).contains("conservative-size");
    }

    @Test
    void theCurvesAreTheSensitivityAndTheValueByLowLevel() {
        Experiment experiment = uncensored();
        PlanCurves.Along along =
                PERDURE.curves(experiment, PERDURE.plan(experiment)).stresses().get(0);

        assertThat(along.worth().x()).hasSizeGreaterThan(60);
        assertThat(along.worth().y())
                .containsExactly(
                        Arrays.stream(along.worth().x())
                                .map(x -> Math.pow(3 - 2 * x, 2))
                                .toArray(),
                        within(1e-4));
        assertThat(along.valueByLowLevel().y()[32])
                .as("at 1.5")
                .isCloseTo(Math.pow(3.5 / 0.5, 2), withinPercentage(1e-3));
    }

    @Test
    void aPluginsCriterionNeedsNoSlope(@TempDir Path folder) {
        Plan plan = ExtraPlugins.load(folder, TwoVariances.class)
                .plan(uncensored().withCriterion(Choice.of("two-variances")));

        // The sum is (4 + 1) / w₁ + (1 + 1) / w₂.
        assertThat(plan.value()).isCloseTo(Math.pow(Math.sqrt(5) + Math.sqrt(2), 2), within(1e-6));
    }

    /** The variance of the log life at use, plus that of the slope. */
    public static final class TwoVariances extends ExtraPlugins.Empty {
        @Override
        public List<Extension<DesignCriterion>> criteria() {
            DesignCriterion sum =
                    (information, context) -> information.variance(context.quantileGradient(0.5, Map.of("x", 0)))
                            + information.variance(context.coefficientGradient("mean:x"));
            return List.of(Extension.of("two-variances", "", sum));
        }
    }
}

package dev.perdure.plan;

import static dev.perdure.plan.ExponentialTests.MODEL;
import static dev.perdure.plan.ExponentialTests.PERDURE;
import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** From statements to coefficients, for the model of {@link ExponentialTests}. */
class AssumptionsTest {
    private static final Assumptions NONE = Assumptions.none();
    private static final Assumptions AT_USE = NONE.withParameter("mean", 1000);

    private static Experiment under(Assumptions values) {
        return Experiment.of(MODEL, values)
                .withUse(Condition.of("x", 1))
                .withRange("x", 1, 3)
                .withDuration(10);
    }

    /** A mean life of 1,000 at x = 1, and of 10 at x = 3. */
    private static void assertSettles(Assumptions values) {
        Map<String, Double> coefficients = PERDURE.plan(under(values)).coefficients();

        assertThat(coefficients.get("mean:x")).isCloseTo(-Math.log(10), within(1e-9));
        assertThat(coefficients.get("mean:intercept")).isCloseTo(Math.log(1e4), within(1e-9));
    }

    @Test
    void anyTwoStatementsSettleALine() {
        assertSettles(AT_USE.withParameterAtMax("mean", 10));
        assertSettles(AT_USE.withCoefficient("mean:x", -Math.log(10)));
        assertSettles(AT_USE.withFailProbabilityAtMax(-Math.expm1(-1)));
        assertSettles(NONE.withFailProbabilityAtUse(-Math.expm1(-0.01)).withFailProbabilityAtMax(-Math.expm1(-1)));
        assertSettles(NONE.withFailProbabilityAtUse(-Math.expm1(-0.02))
                .withFailProbabilityBy(20)
                .withParameterAtMax("mean", 10));
    }

    @Test
    void aPilotWithoutStressesIsAtTheTopAndAFitWithThemGivesEverything() {
        Observations pilot = new Lifetimes().failed(4).failed(16).build();
        Observations both = new Lifetimes()
                .at("x", 1)
                .failed(1000)
                .at("x", 3)
                .failed(4)
                .failed(16)
                .build();

        assertSettles(NONE.withFailProbabilityAtUse(-Math.expm1(-0.01))
                .withFit(PERDURE.fit(Model.of("constant-rate"), pilot)));
        assertSettles(NONE.withFit(PERDURE.fit(MODEL, both)));
        assertRefused(
                "unsuited-fit",
                "assume.fit",
                () -> PERDURE.plan(under(AT_USE.withFit(PERDURE.fit(Model.of("rayleigh"), pilot)))));
        assertRefused(
                "unsuited-fit",
                "assume.fit",
                () -> PERDURE.plan(
                        under(NONE.withFit(PERDURE.fit(Model.of("constant-rate").withStress("x", "power"), both)))));
    }

    @Test
    void aThirdStatementMayDifferByItsRoundingAndNoMore() {
        Assumptions two = AT_USE.withParameterAtMax("mean", 10);

        assertThat(PERDURE.plan(under(two.withCoefficient("mean:x", -2.303))).coefficients())
                .containsEntry("mean:x", -2.303);
        assertRefused(
                "contradiction", "assume.parameters", () -> PERDURE.plan(under(two.withCoefficient("mean:x", -2.31))));
    }

    @Test
    void tooFewOrSwappedStatementsAreRefused() {
        assertRefused("unsettled-values", "assume", () -> PERDURE.plan(under(AT_USE)));
        assertRefused("unsettled-values", "assume", () -> PERDURE.plan(under(AT_USE.withFailProbabilityAtUse(0.01))));
        assertRefused(
                "contradiction",
                "assume.failProbability",
                () -> PERDURE.plan(under(NONE.withFailProbabilityAtUse(0.5).withFailProbabilityAtMax(0.1))));
        assertRefused("bad-value", "assume.failProbability.use", () -> NONE.withFailProbabilityAtUse(1));
        assertRefused("bad-value", "assume.failProbability.by", () -> NONE.withFailProbabilityBy(0));
    }

    @Test
    void anotherSlopeKeepsTheLifeAtUseAndEveryCombinationIsTried() {
        Plan plan = PERDURE.plan(under(AT_USE.withCoefficient("mean:x", -2))
                .withSensitivity("mean:x", -2.5, -3)
                .withSensitivity("mean", 1000, 3000));
        double b10 = -1000 * Math.log(0.9);

        assertThat(plan.sensitivity().stream().mapToDouble(Plan.Case::quantile).toArray())
                .containsExactly(new double[] {b10, 3 * b10, b10, 3 * b10}, within(1e-8));
    }
}

package dev.perdure.plan;

import static dev.perdure.plan.ExponentialTests.MODEL;
import static dev.perdure.plan.ExponentialTests.PERDURE;
import static dev.perdure.plan.ExponentialTests.censored;
import static dev.perdure.plan.ExponentialTests.codes;
import static dev.perdure.study.Refusals.assertRefused;
import static dev.perdure.study.Refusals.assertUndetermined;
import static dev.perdure.study.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.study.Condition;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What is refused, and what is warned of, on {@link ExponentialTests}. */
class ExperimentTest {
    private static final Experiment USUAL = censored(-7);

    private static Experiment given(Experiment experiment, double x, double share) {
        return experiment.withGivenShare(Condition.of("x", x), share, Double.NaN);
    }

    private static void assertBadDesign(String key, Experiment experiment) {
        assertRefused("bad-design", key, () -> PERDURE.plan(experiment));
    }

    @Test
    void aBadValueIsRefusedAtOnceUnderItsKey() {
        Map.<String, ThrowingCallable>of(
                        "test.units", () -> USUAL.withUnits(0),
                        "test.duration", () -> USUAL.withDuration(Double.NaN),
                        "test.inspections", () -> USUAL.withInspections(10_001),
                        "test.range", () -> USUAL.withRange("x", 2, 1),
                        "design.levels", () -> USUAL.withLevels(31),
                        "design.middle", () -> USUAL.withCompromise(1),
                        "design.candidates", () -> USUAL.withCandidates("x"),
                        "design.fractions", () -> USUAL.withFractions(0.5, 0),
                        "design.levels.duration", () -> USUAL.withGivenUnits(Condition.NONE, 1, 0),
                        "test.costs.time", () -> USUAL.withBudget(new Experiment.Budget(1, 1, -1)))
                .forEach((key, work) -> assertRefused("bad-value", key, work));
    }

    @Test
    void aChangeLeavesTheOriginalAsItWas() {
        Experiment changed = given(USUAL, 1, 1)
                .withCandidates("x", 1, 0.5, 1)
                .withRange("x", 0, 2)
                .withUnits(4);

        assertThat(changed.candidates()).containsEntry("x", List.of(0.5, 1.0));
        assertThat(changed.given()).hasSize(1);
        assertThat(USUAL.given()).isEmpty();
        assertThat(USUAL.candidates()).isEmpty();
        assertThat(USUAL.ranges()).containsEntry("x", List.of(0.0, 1.0));
    }

    @Test
    void keysOfDifferentKindsOfPlanDoNotMix() {
        assertBadDesign("design", given(USUAL, 1, 1).withLevels(2));
        assertBadDesign("design", USUAL.withStep().withCompromise(0.2));
        assertBadDesign("design.levels", USUAL.withCompromise(0.2).withLevels(4));
        assertBadDesign("design.fractions", USUAL.withFractions(0.5).withLevels(1));
        assertBadDesign("design.fractions", USUAL.withFractions(0.8).withCompromise(0.2));
        assertBadDesign("design.candidates", USUAL.withCandidates("x", 0.5, 2));
        assertBadDesign("design.candidates", USUAL.withCandidates("x", 0.5, 1).withCompromise(0.2));
        assertBadDesign("design.levels", given(USUAL, 1, 0.5).withGivenUnits(Condition.of("x", 0.5), 3, 1));
    }

    @Test
    void givenSharesMayBeRoundedToHundredths() {
        Experiment two = given(given(USUAL, 0.5, 0.33), 0.7, 0.33);

        assertThat(PERDURE.plan(given(two, 1, 0.33)).levels().get(0).fraction()).isCloseTo(1.0 / 3, within(1e-15));
        assertBadDesign("design.levels", given(two, 1, 0.32));
    }

    @Test
    void aPlanThatCannotAnswerIsUndetermined() {
        assertUndetermined("singular-plan", "design", () -> PERDURE.plan(given(USUAL, 1, 1)));
        assertUndetermined("singular-plan", "test.range", () -> PERDURE.plan(USUAL.withRange("x", 1, 1)));
    }

    @Test
    void whatIsMissingIsNamed() {
        Experiment bare = Experiment.of(MODEL, USUAL.assumptions()).withUse(USUAL.use());

        assertRefused("missing-key", "test.duration", () -> PERDURE.plan(bare.withRange("x", 0, 1)));
        assertThat(refusal(() -> PERDURE.plan(bare.withDuration(1))).cause()).startsWith("'test.range' needs");
        assertRefused("bad-value", "test.units", () -> PERDURE.plan(USUAL.withUnits(1)));
        assertRefused("too-large", "test.precision", () -> PERDURE.plan(USUAL.withPrecision(1e-7, 0.95)));
    }

    @Test
    void eachWarningComesOnlyWithItsCause() {
        assertThat(codes(USUAL.withUnits(1000))).isEmpty();
        assertThat(codes(USUAL.withUnits(20))).containsOnly("no-failures-likely");
        assertThat(codes(USUAL.withLevels(3))).containsExactly("fewer-levels");
        assertThat(codes(given(given(USUAL, 0.5, 0.8), 1.1, 0.2))).containsExactly("outside-range");
        assertThat(codes(censored(1).withRange("x", 0.5, 1))).contains("stress-lengthens-life");
        assertThat(codes(censored(-3).withRange("x", 0.01, 1))).containsExactly("test-at-use");
    }
}

package dev.perdure.fit;

import static dev.perdure.study.Refusals.assertRefused;
import static dev.perdure.study.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Setting;
import dev.perdure.study.Condition;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    private static final Questions NONE = Questions.at(Condition.NONE);
    private static final Bounds WALD = Bounds.of(Bounds.Method.WALD);

    @Test
    void aBadValueIsRefusedUnderItsKey() {
        assertRefused("bad-value", "quantiles", () -> NONE.withQuantiles(0.1, 10));
        assertRefused("bad-value", "times", () -> NONE.withTimes(Double.POSITIVE_INFINITY));
        assertRefused("bad-value", "age", () -> NONE.withAge(-1));
        assertRefused("bad-value", "targetLife", () -> NONE.withTargetLife(0));
        assertRefused("bad-value", "confidence", () -> WALD.withConfidence(0.49));
        assertRefused("bad-value", "confidence", () -> WALD.withConfidence(1));
        assertThat(refusal(() -> WALD.withResamples(99)).advice(Setting::toString))
                .isEqualTo("It must be from 100 to 1,000,000.");
    }

    @Test
    void eachChangeKeepsTheRest() {
        Bounds bounds = WALD.withSeed(7)
                .withResamples(100)
                .withSided(Bounds.Sided.LOWER)
                .withConfidence(0.5);
        Questions questions = NONE.withTargetLife(9)
                .withBounds(bounds)
                .withAge(2)
                .withTimes(3)
                .withQuantiles(0.1);

        assertThat(questions.bounds())
                .extracting(Bounds::seed, Bounds::resamples, Bounds::sided, Bounds::confidence)
                .containsExactly(7L, 100, Bounds.Sided.LOWER, 0.5);
        assertThat(questions)
                .extracting(Questions::targetLife, Questions::age, Questions::times, Questions::quantiles)
                .containsExactly(9.0, 2.0, List.of(3.0), List.of(0.1));
    }
}

package dev.perdure.study;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorsTest {
    @ParameterizedTest
    @CsvSource({"2, 1", "1, 1", "0, Infinity", "NaN, 1"})
    void aRangeMustRiseAndEnd(double low, double high) {
        assertRefused("bad-value", "priors", () -> Priors.NONE.with("shape", low, high));
    }

    @Test
    void eachChangeKeepsTheRest() {
        Priors priors = Priors.NONE
                .with("shape", 1, 3)
                .withSeed(9)
                .at(Condition.of("x", 1))
                .with("scale", 5, 6);

        assertThat(priors.ranges().keySet()).containsExactly("shape", "scale");
        assertThat(priors.seed()).isEqualTo(9);
        assertThat(priors.use()).isEqualTo(Condition.of("x", 1));
        assertThat(Priors.NONE.isEmpty()).isTrue();
    }
}

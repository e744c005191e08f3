package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.fit.Bounds;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
    @Test
    void aModelIsNamedWithWhatWasChosenForIt() {
        assertThat(Phrases.model(Model.of("m"))).isEqualTo("m");
        assertThat(Phrases.model(Model.of("m")
                        .withStress("temp", "arrhenius")
                        .withFixed("shape", 2.5)
                        .withThreshold(10)
                        .withRandom(new RandomEffects("lot", List.of()))))
                .isEqualTo(
                        "m (arrhenius in temp; shape fixed at 2.5; failure at a change of 10; random effect by lot)");
    }

    @Test
    void boundsAreNamedByLevelSidesAndMethod() {
        assertThat(Phrases.bounds(Bounds.of(Bounds.Method.WALD))).isEqualTo("95% two-sided Wald");
        assertThat(Phrases.bounds(
                        Bounds.of(Bounds.Method.LIKELIHOOD).withConfidence(0.9).withSided(Bounds.Sided.LOWER)))
                .isEqualTo("90% one-sided likelihood-ratio");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"1|days|1 day", "12|days|12 days", "1|hrs|1 hrs", "5|``|5"})
    void onlyAKnownPluralLosesItsEnding(double count, String unit, String words) {
        assertThat(Phrases.amount(count, unit)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"0.0312|p = 0.031", "0.00009|p < 0.0001"})
    void aPValueHasTwoDigitsOrIsBounded(double p, String words) {
        assertThat(Phrases.probability(p)).isEqualTo(words);
    }

    @Test
    void whatIsAbsentLeavesNoTrace() {
        assertThat(Phrases.at(Condition.NONE)).isEmpty();
        assertThat(Phrases.titled("Life", "")).isEqualTo("Life");
        assertThat(Phrases.withUnit(Double.NaN, "hours")).doesNotContain("hours");
    }
}

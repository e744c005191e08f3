package dev.perdure.internal.shared.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    private static final List<String> KNOWN = List.of("weibull", "lognormal", "time", "lot 1", "censored");

    @ParameterizedTest
    @CsvSource({
        "Wiebul, weibull",
        "tiem, time",
        "logn, lognormal",
        "tame, time",
        "tape,",
        "lot 2,",
        "uncensored,",
        "gamma,"
    })
    void aSlipOfTheHandIsToldFromAnotherName(String typed, String meant) {
        assertThat(Words.nearest(typed, KNOWN)).isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void aSuggestionListsTheChoices() {
        assertThat(Words.suggest("tiem", List.of("time", "age")))
                .isEqualTo("Did you mean 'time'? Choose from: time, age.");
        assertThat(Words.suggest("tiem", List.of())).isEqualTo("There are none to choose from.");
    }

    @Test
    void longListsAndNamesAreCutShort() {
        assertThat(Words.list(Collections.nCopies(23, "a"))).endsWith("a, a and 3 more");
        assertThat(Words.shorten("a".repeat(60))).isEqualTo("a".repeat(60));
        assertThat(Words.shorten("a".repeat(61))).hasSize(60).endsWith("...");
        assertThat(List.of(Words.count(1, "unit"), Words.count(1200, "unit"))).containsExactly("1 unit", "1,200 units");
    }
}

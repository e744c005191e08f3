package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "12|.|12",
                "-0.5|.|-0.5",
                ".5|.|0.5",
                "1,234.5|.|1234.5",
                "1.234,5|,|1234.5",
                "1 234 567|.|1234567",
                "1'234.5|.|1234.5",
                "12,34,567|.|1234567",
                "1.5E+3|.|1500",
                "2d-2|.|0.02",
                "85%|.|0.85",
                "12,5 %|,|0.125",
                "−3|.|-3",
                "１２|.|12",
                "'42|.|42",
                "=\"42\"|.|42"
            })
    void readsNumbersAsTheyAreWritten(String text, char mark, double value) {
        assertThat(Numbers.parse(text, mark)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ".", "-", "1,23", "1.2.3", "12 h", "10²", "1e999", "NaN", "Infinity", "0x10", "1,234 567"})
    void takesNothingElseForANumber(String text) {
        assertThat(Numbers.parse(text, '.')).isNaN();
    }

    @Test
    void roundsAsJavaDoesForAnyNumberOfDigits() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            String text = BigDecimal.valueOf(random.nextLong(1L << random.nextInt(1, 62)), random.nextInt(18))
                    .toPlainString();
            assertThat(Numbers.parse(text, '.')).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(Numbers.parse(text.replace('.', ','), ',')).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void aNumberMayHaveEitherMark() {
        assertThat(List.of("0,5", "0.5")).allMatch(Numbers::isNumber);
        assertThat(Numbers.isNumber("0,5.1")).isFalse();
    }

    @Test
    void zeroAndErrorsAreNotMissing() {
        assertThat(List.of("", "*", "NA", "n/a", "Missing", "—")).allMatch(Numbers::isMissing);
        assertThat(List.of("0", "#N/A", "no")).noneMatch(Numbers::isMissing);
    }
}

package dev.perdure.internal.shared.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "1234.56|1,235",
                "-123456|-123,500",
                "0.0001|0.0001",
                "0.000012345|1.235e-5",
                "9.99999|10",
                "1e10|1e10",
                "NaN|-",
                "Infinity|infinite",
                "-Infinity|-infinite"
            })
    void aNumberHasFourDigits(double value, String text) {
        assertThat(Digits.of(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0.12345, 12.3%", "0.95, 95%", "0.9996, 99.96%", "0.9999994, 99.99994%", "1, 100%", "NaN, -"})
    void aHighShareIsNotShownAsAll(double share, String text) {
        assertThat(Digits.percent(share)).isEqualTo(text);
    }

    @Test
    void whatWasTypedComesBackAsTyped() {
        assertThat(Digits.exact(12345.678)).isEqualTo("12345.678");
        assertThat(Digits.exact(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Digits.bLife(0.07)).isEqualTo("B7");
        assertThat(Digits.whole(-100_000)).isEqualTo("-100,000");
    }
}

package dev.perdure.analysis.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTest {
    @Test
    void markupAndWhatXmlForbidsBecomeText() {
        assertThat(Svg.escape("<a b=\"c\">&'")).isEqualTo("&#60;a b=&#34;c&#34;&#62;&#38;&#39;");
        assertThat(Svg.escape("a\0b\uD800c\n😀")).isEqualTo("a b c\n😀");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"3|3", "3.04|3", "3.06|3.1", "-0.04|0", "-2.5|-2.5", "Infinity|100000", "-1e9|-100000"})
    void aCoordinateHasOneDecimalAndIsFinite(double value, String text) {
        assertThat(Svg.number(value)).isEqualTo(text);
    }

    @Test
    void widthsFollowTheLetters() {
        assertThat(List.of("i", "a", "7", "A", "W").stream().map(Svg::width).toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Svg.width("時間")).isEqualTo(2.0 * Svg.FONT);
    }

    @Test
    void aLongNameKeepsBothEnds() {
        String name = "supplier of the second source, lot 17";
        String shown = Svg.shorten(name, 150);
        assertThat(shown).startsWith("supplier").contains("…").endsWith("lot 17");
        assertThat(Svg.width(shown)).isBetween(130.0, 150.0);
        assertThat(Svg.shorten(name, 1000)).isEqualTo(name);
    }
}

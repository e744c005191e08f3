package dev.perdure.analysis.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void writesATreeInOrderWithNullForWhatIsNotFinite() {
        assertThat(Json.of(Tree.map(
                        "z",
                        2.0,
                        "a",
                        List.of(0.5, Double.NaN, Double.NEGATIVE_INFINITY),
                        "ok",
                        true,
                        "none",
                        Map.of())))
                .isEqualTo("{\n  \"z\": 2,\n  \"a\": [ 0.5, null, null ],\n  \"ok\": true,\n  \"none\": {}\n}\n");
    }

    @Test
    void escapesText() {
        assertThat(Json.of("a\"b\\c\n")).isEqualTo("\"a\\\"b\\\\c\\n\"\n");
    }

    @Test
    void everyNumberReadsBackAsItself() {
        new SplittableRandom(5)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Json.number(value))).isEqualTo(value));
        assertThat(Json.number(1e15)).isEqualTo("1000000000000000");
        assertThat(Json.number(Long.MAX_VALUE)).isEqualTo("9223372036854775807");
    }
}

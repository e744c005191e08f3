package dev.perdure.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConditionTest {
    @Test
    void onlyALoneTemperatureGoesWithoutItsName() {
        Condition hot = Condition.of("oven", 85).withDegrees("oven", "°C");

        assertThat(hot.and("lot", "A")).hasToString("85 °C, lot = A");
        assertThat(hot.and("air", 20).withDegrees("air", "°C")).hasToString("oven = 85 °C, air = 20 °C");
        assertThat(Condition.NONE.under(
                        Profile.named("ramp", List.of("x")).hold(1, 1).build()))
                .hasToString("profile ramp");
        assertThat(Condition.of("profile", "flat")).hasToString("profile = flat");
    }

    @Test
    void neitherOrderNorSymbolsMakeAnotherCondition() {
        Condition one = Condition.of("x", 1).and("y", 2);
        Condition other = Condition.of("y", 2).and("x", 1).withDegrees("x", "K");

        assertThat(one).isEqualTo(other).hasSameHashCodeAs(other).isNotEqualTo(one.and("x", 3));
    }
}

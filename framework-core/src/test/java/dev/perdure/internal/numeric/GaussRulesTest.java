package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GaussRulesTest {
    private static double moment(double[][] rule, int power) {
        return Arrays.stream(rule)
                .mapToDouble(node -> node[1] * Math.pow(node[0], power))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 0", "2, 1", "4, 3", "8, 105", "9, 0"})
    void fiveNodesAreExactUpToTheNinthPower(int power, double normalMoment) {
        assertThat(moment(GaussRules.normal(5), power)).isCloseTo(normalMoment, within(1e-10));
        assertThat(moment(GaussRules.even(5), power)).isCloseTo(1.0 / (power + 1), within(1e-14));
    }
}

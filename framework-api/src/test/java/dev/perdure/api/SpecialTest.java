package dev.perdure.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.gamma.Trigamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the special functions against Commons Numbers. */
class SpecialTest {
    @Test
    void normalTailsMatchErfc() {
        for (double z = -37; z < 37; z += 0.0137) {
            double below = Erfc.value(-z / Math.sqrt(2)) / 2;
            double expected = z < 0 ? Math.log(below) : Math.log1p(-Erfc.value(z / Math.sqrt(2)) / 2);
            assertThat(Special.logNormalCdf(Jet.constant(z)).value()).isCloseTo(expected, withinPercentage(1e-10));
            if (z < 4) {
                assertThat(StandardDistribution.NORMAL.quantile(below)).isCloseTo(z, within(1e-11));
            }
        }
    }

    @Test
    void logGammaCarriesDigammaAndTrigamma() {
        for (double x = 1e-6; x < 1e9; x *= 1.37) {
            Jet jet = Special.logGamma(Jet.variable(x, 0, 1));
            assertThat(jet.value()).isCloseTo(LogGamma.value(x), within(1e-13 * Math.max(1, Math.abs(jet.value()))));
            assertThat(jet.first(0)).isCloseTo(Digamma.value(x), within(1e-8 * Math.max(1, 1 / x)));
            assertThat(jet.second(0, 0)).isCloseTo(Trigamma.value(x), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 0.001, 0.0099, 0.1, 1, 2, 7.5, 140, 3000, 1e5})
    void incompleteGammaMatchesInBothTails(double a) {
        for (double z = -9; z < 12; z += 0.11) {
            double x = Math.max(a, 0.1) * Math.exp(z / Math.sqrt(a + 2));
            double lower = Special.logGammaLower(Jet.constant(a), Jet.constant(Math.log(x)))
                    .value();
            assertThat(Math.exp(lower)).isCloseTo(RegularizedGamma.P.value(a, x), withinPercentage(1e-7));
            if (RegularizedGamma.Q.value(a, x) > 1e-250) {
                Jet upper = Special.logGammaUpper(Jet.variable(a, 0, 1), Jet.constant(Math.log(x)));
                assertThat(upper.value()).isCloseTo(Math.log(RegularizedGamma.Q.value(a, x)), within(1e-9));
                double h = 1e-4 * Math.min(a, Math.sqrt(a));
                double slope =
                        Math.log(RegularizedGamma.Q.value(a + h, x) / RegularizedGamma.Q.value(a - h, x)) / (2 * h);
                assertThat(upper.first(0)).isCloseTo(slope, within(1e-7 * (1 + Math.abs(slope))));
            }
        }
    }
}

package dev.perdure.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class JetTest {
    private final Jet x = Jet.variable(2, 0, 2);
    private final Jet y = Jet.variable(3, 1, 2);

    @Test
    void quotientHasItsTextbookDerivatives() {
        Jet f = x.times(x).dividedBy(y);
        assertThat(new double[] {f.value(), f.first(0), f.first(1), f.second(0, 0), f.second(0, 1), f.second(1, 1)})
                .containsExactly(new double[] {4.0 / 3, 4.0 / 3, -4.0 / 9, 2.0 / 3, -4.0 / 9, 8.0 / 27}, within(1e-14));
    }

    @Test
    void constantsMixWithVariablesOnEitherSide() {
        Jet f = Jet.constant(5).minus(x).times(Jet.constant(2)).plus(y.pow(2));
        assertThat(new double[] {f.value(), f.first(0), f.first(1), f.second(1, 1)})
                .containsExactly(new double[] {15, -2, 6, 2}, within(1e-14));
    }

    @Test
    void complementKeepsItsDerivativesFarIntoTheTail() {
        Jet logCdf = Jet.variable(-600, 0, 1).exp().negate().logComplement();
        assertThat(new double[] {logCdf.value(), logCdf.first(0), logCdf.second(0, 0)})
                .containsExactly(new double[] {-600, 1, 0}, within(1e-12));
    }

    @Test
    void logAddExpDoesNotOverflow() {
        Jet sum = x.times(500).logAddExp(Jet.constant(1000));
        assertThat(sum.value()).isCloseTo(1000 + Math.log(2), within(1e-12));
        assertThat(sum.first(0)).isCloseTo(250, within(1e-10));
    }
}

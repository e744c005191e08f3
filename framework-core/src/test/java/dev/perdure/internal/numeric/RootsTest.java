package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RootsTest {
    @Test
    void aRootIsFoundBetweenEndsInEitherOrder() {
        assertThat(Roots.between(Math::cos, 3, 0, 1e-14)).isCloseTo(Math.PI / 2, within(1e-13));
    }

    @Test
    void anInfiniteValueAtAnEndDoesNoHarm() {
        assertThat(Roots.between(x -> Math.log(x / (1 - x)) - 1, 0, 1, 1e-14))
                .isCloseTo(Math.E / (1 + Math.E), within(1e-13));
    }

    @Test
    void aSearchEndsWhereTheFunctionHasNoValue() {
        assertThat(Roots.between(x -> x > 0.1 && x < 0.9 ? Double.NaN : x - 0.5, 0, 1, 1e-8))
                .isNaN();
        assertThat(Roots.rising(x -> Double.NaN, 0, 1, 100, 1e-8)).isNaN();
        assertThat(Roots.rising(x -> x > 2 ? Double.NaN : x - 5, 0, 1, 100, 1e-8))
                .isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-100, -10, 0, 0.1, 3, 100})
    void aRisingRootIsFoundOnEitherSideAndAtTheEndOfReach(double root) {
        assertThat(Roots.rising(x -> Math.pow(x - root, 3) + x - root, 0, 1, 100, 1e-13))
                .isCloseTo(root, within(1e-12));
    }

    @Test
    void aRootOutOfReachIsInfiniteOnItsSide() {
        assertThat(Roots.rising(x -> x - 101, 0, 1, 100, 1e-13)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Roots.rising(x -> Math.tanh(x) + 2, 0, 1, 100, 1e-13)).isEqualTo(Double.NEGATIVE_INFINITY);
    }

    @Test
    void aGapThatOverflowsIsStillSolvedToFullPrecision() {
        assertThat(Roots.rising(x -> Math.expm1(500 * (x - 4.25)), 1e12)).isCloseTo(4.25, within(1e-13));
    }

    @Test
    void aSearchEndsWhateverItStartsFrom() {
        assertThat(Roots.rising(x -> x - 3, Double.NEGATIVE_INFINITY, 1, 100, 1e-13))
                .isCloseTo(3, within(1e-12));
        assertThat(Roots.rising(x -> 1, Double.NaN, 1, 100, 1e-13)).isNaN();
        assertThat(Roots.rising(x -> 1, 0, 0, 100, 1e-13)).isNaN();
        assertThat(Roots.rising(x -> 1, 0, Double.NaN, 100, 1e-13)).isNaN();
        assertThat(Roots.between(Math::signum, Double.NEGATIVE_INFINITY, 1, 1e-13))
                .isNaN();
    }
}

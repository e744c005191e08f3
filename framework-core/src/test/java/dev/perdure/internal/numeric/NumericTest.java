package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericTest {
    private static Climb climb(DoubleFunction<double[]> valueSlopeBend, double start) {
        return Newton.climb(
                at -> {
                    double[] there = valueSlopeBend.apply(at[0]);
                    return new Quadratic(there[0], new double[] {there[1]}, new double[][] {{-there[2]}});
                },
                new boolean[1],
                new double[] {start});
    }

    @ParameterizedTest
    @ValueSource(doubles = {-30, 0, 25})
    void newtonFindsAPeakFromFarAway(double start) {
        Climb climb = climb(x -> new double[] {3 * x - Math.exp(x), 3 - Math.exp(x), -Math.exp(x)}, start);
        assertThat(climb.isPeak()).isTrue();
        assertThat(climb.at[0]).isCloseTo(Math.log(3), within(1e-10));
    }

    @Test
    void newtonTellsAnAsymptoteAndNoValueFromAPeak() {
        Climb endless = climb(x -> new double[] {-Math.exp(-x), Math.exp(-x), -Math.exp(-x)}, 0);
        assertThat(endless.end).isEqualTo(Climb.End.PLATEAU);
        assertThat(endless.drift[0]).isPositive();
        assertThat(climb(x -> new double[] {Double.NaN, 0, 0}, 0).end).isEqualTo(Climb.End.UNDEFINED);
    }

    @Test
    void choleskyDoesNotDependOnUnits() {
        Cholesky factor = Cholesky.of(new double[][] {{4e-30, 2}, {2, 2e30}});
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(4), within(1e-12));
        assertThat(factor.inverse()[0][1]).isCloseTo(-0.5, within(1e-12));
        assertThat(Cholesky.of(new double[][] {{1e30, 1e30}, {1e30, 1e30}})).isNull();
    }

    @Test
    void aRisingRootIsFoundOrSaidToBeOutOfReach() {
        assertThat(Roots.rising(x -> x * x * x - 1000, 0, 1, 100, 1e-13)).isCloseTo(10, within(1e-12));
        assertThat(Roots.rising(x -> Math.tanh(x) - 2, 0, 1, 100, 1e-13)).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void theBoxMinimiserEndsExactlyOnAFace() {
        double[] least = BoxMinimiser.minimise(
                BoxMinimiser.differenced(x -> Math.pow(x[0] - 2, 2) + Math.pow(x[1] - 0.3 * x[0], 2)),
                new double[] {0.2, 0.9},
                1e-14);
        assertThat(least[0]).isEqualTo(1);
        assertThat(least[1]).isCloseTo(0.3, within(1e-6));
    }

    @Test
    void theFirstJobsFaultIsThrownOnAnyNumberOfThreads() {
        assertThatThrownBy(() -> Parallel.map(500, 4, i -> {
                    if (i >= 17) {
                        throw new IllegalStateException("job " + i);
                    }
                    return i;
                }))
                .hasMessage("job 17");
    }

    @Test
    void aRootSearchEndsWhereTheFunctionHasNoValue() {
        assertThat(Roots.between(x -> x > 0.1 && x < 0.9 ? Double.NaN : x - 0.5, 0, 1, 1e-8))
                .isNaN();
    }
}

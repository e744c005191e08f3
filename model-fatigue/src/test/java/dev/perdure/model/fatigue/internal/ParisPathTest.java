package dev.perdure.model.fatigue.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Jet;
import dev.perdure.api.Point;
import dev.perdure.internal.law.Covariates;
import dev.perdure.internal.law.ParameterValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParisPathTest {
    private static double rise(double rate, double exponent, double start, double time) {
        ParisPath path = new ParisPath(false);
        Point at = new ParameterValues(path.parameters(), false)
                .set(new double[] {Math.log(rate), Math.log(exponent)}, Covariates.NONE);
        return path.rise(Jet.constant(time), Jet.constant(start), at).value();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.995, 1, 1.02, 2.6})
    void itSolvesTheLawAsSmallStepsDo(double exponent) {
        double size = 0.9;
        double step = 1e-6;
        for (int k = 0; k < 100_000; k++) {
            size += step * 3.6 * Math.pow(size + step / 2 * 3.6 * Math.pow(size, exponent), exponent);
        }
        assertThat(rise(3.6, exponent, 0.9, 0.1)).isCloseTo(size - 0.9, within(1e-9));
    }

    @Test
    void aSquareLawBlowsUpAtOneOverRateTimesStart() {
        assertThat(rise(0.5, 2, 4, 0.499)).isCloseTo(4 / 0.002 - 4, within(1e-6));
        assertThat(rise(0.5, 2, 4, 0.501)).isInfinite();
    }
}

package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-6, -1.3, 0, 0.4, 3})
    void theNormalLawAgreesWithALibrarys(double z) {
        NormalDistribution normal = new NormalDistribution();

        assertThat(Statistics.normalCdf(z)).isCloseTo(normal.cumulativeProbability(z), withinPercentage(1e-10));
        assertThat(Statistics.normalDensity(z)).isCloseTo(normal.density(z), withinPercentage(1e-10));
        assertThat(Statistics.normalQuantile(normal.cumulativeProbability(z))).isCloseTo(z, within(1e-11));
    }

    @Test
    void criticalValuesAreTheTables() {
        assertThat(Statistics.criticalZ(0.95, true)).isCloseTo(1.959964, within(1e-6));
        assertThat(Statistics.criticalZ(0.95, false)).isCloseTo(1.644854, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 3, 500})
    void chiSquareTailsOfEvenDegreesAreClosedForms(double x) {
        assertThat(Statistics.chiSquareTail(x, 2)).isCloseTo(Math.exp(-x / 2), withinPercentage(1e-9));
        assertThat(Statistics.chiSquareTail(x, 4)).isCloseTo((1 + x / 2) * Math.exp(-x / 2), withinPercentage(1e-9));
        assertThat(Statistics.chiSquareTail(-x, 1)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"0, 10", "0.25, 10", "0.375, 15", "0.5, 20", "0.7, 52", "1, 60"})
    void aPercentileLiesBetweenPlottingPositions(double p, double expected) {
        assertThat(Statistics.percentile(new double[] {10, 20, 60}, p)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aPercentileBesideAnInfiniteValueIsInfinite() {
        double[] sorted = {Double.NEGATIVE_INFINITY, 1, Double.POSITIVE_INFINITY};

        assertThat(Statistics.percentile(sorted, 0.4)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Statistics.percentile(sorted, 0.5)).isEqualTo(1);
        assertThat(Statistics.percentile(sorted, 0.6)).isEqualTo(Double.POSITIVE_INFINITY);
    }
}

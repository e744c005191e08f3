package dev.perdure.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudentComponentTest {
    private static final TDistribution STUDENT = new TDistribution(4);

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.2, 0.5, 0.99})
    void itsPointsAndDensityAreStudentsWithFourDegrees(double share) {
        StudentComponent component =
                StudentComponent.of(new double[] {5}, new double[][] {{4}}, 0).orElseThrow();
        double[] point = component.at(new double[] {share});
        double t = (point[0] - 5) / (2 * 0.9);

        assertThat(STUDENT.cumulativeProbability(t)).isCloseTo(share, within(1e-8));
        assertThat(component.density(point))
                .isCloseTo(STUDENT.density(t) / STUDENT.density(0) / 2, withinPercentage(1e-9));
    }

    @Test
    void thereIsNoneWithoutATrueCovariance() {
        assertThat(StudentComponent.of(new double[2], new double[][] {{1, 1}, {1, 1}}, 0))
                .isEmpty();
    }
}

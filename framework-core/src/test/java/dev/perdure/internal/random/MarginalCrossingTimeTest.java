package dev.perdure.internal.random;

import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.BruteForce.phi;
import static dev.perdure.internal.random.MarginalLifeTest.assertLaw;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.LifeModel;
import dev.perdure.internal.law.Law;
import dev.perdure.study.Model;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The time at which a straight path with random effects reaches 30. Its parameters are the rate, the start and the noise. */
class MarginalCrossingTimeTest {
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private static LifeModel crossing(String path, String... affects) {
        return MarginalLifeTest.marginal(
                Model.of(path).withFailureLevel(30),
                MarginalLifeTest.fiveUnits().build(),
                affects);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 9, 25})
    void aLognormalRateGivesALognormalLife(double time) {
        assertLaw(
                crossing("line", "rate"),
                new double[] {Math.log(2), 10, 0, Math.log(0.3)},
                time,
                1e-7,
                (at, by) -> phi((at[0] + Math.log(by / (30 - at[1]))) / Math.exp(at[3])));
    }

    @ParameterizedTest
    @CsvSource({"0.5,6", "-1,13"})
    void aNormalRateAndStartGiveBernsteinsLaw(double correlation, double time) {
        assertLaw(
                crossing("normal-line", "rate", "start"),
                new double[] {2, 10, 0, Math.log(0.4), Math.log(3), correlation},
                time,
                1e-7,
                (at, by) -> {
                    double ofRate = by * Math.exp(at[3]);
                    double ofStart = Math.exp(at[4]);
                    return phi((at[0] * by + at[1] - 30)
                            / Math.sqrt(ofRate * ofRate + ofStart * ofStart + 2 * Math.tanh(at[5]) * ofRate * ofStart));
                });
    }

    /** Given the rate, the start is normal. */
    private static double underBothEffects(double[] at, double time) {
        return normalMean(
                0.02,
                z -> phi((Math.exp(at[0] + Math.exp(at[3]) * z) * time
                                + at[1]
                                + Math.tanh(at[5]) * Math.exp(at[4]) * z
                                - 30)
                        * Math.cosh(at[5])
                        / Math.exp(at[4])));
    }

    /** The wider the rate's spread, the more the boundary between failed and working units bends. */
    @ParameterizedTest
    @CsvSource({"0.02,0.5,0.3,9.7", "0.1,1,-0.5,9", "0.15,4,0.2,12", "0.6,3,0.4,5", "0.6,3,-0.4,20", "0.9,3,0,2"})
    void aLognormalRateAndANormalStartAreAveragedAlongTheBoundary(
            double ofRate, double ofStart, double correlation, double time) {
        assertLaw(
                crossing("line", "rate", "start"),
                new double[] {Math.log(2), 10, 0, Math.log(ofRate), Math.log(ofStart), correlation},
                time,
                1e-6,
                MarginalCrossingTimeTest::underBothEffects);
    }

    @Test
    void withoutAnySpreadEveryUnitFailsAtOneTime() {
        Law law = new Law(crossing("line", "rate", "start"), new double[] {Math.log(2), 10, 0, NONE, NONE, 0}, 0);
        assertThat(law.cdf(9.9)).isZero();
        assertThat(law.cdf(10.1)).isEqualTo(1);
        assertThat(law.quantile(0.1)).isCloseTo(10, within(1e-4));
        assertThat(Arrays.copyOf(law.quantileGradient(0.1), 2))
                .containsExactly(new double[] {-1, -1 / 20.0}, within(1e-4));
    }

    @Test
    void aSpreadInTheStartAloneIsKept() {
        Law law =
                new Law(crossing("line", "rate", "start"), new double[] {Math.log(2), 10, 0, NONE, Math.log(4), 0}, 0);
        assertThat(law.cdf(8)).isCloseTo(phi(-1), within(1e-9));
    }
}

package dev.perdure.internal.paths;

import static dev.perdure.BruteForce.deltaError;
import static dev.perdure.BruteForce.integral;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

/** A straight path, which is a linear regression or a linear mixed model. */
class PathsTest {
    private static final Model LINE = Model.of("line");
    private static final double[] TIMES = {0, 1, 2, 3, 4, 5};
    private static final double[] VALUES = {10.3, 11.6, 14.4, 15.7, 18.5, 19.6};

    private static Readings specimens(DoubleUnaryOperator reading) {
        Readings readings = new Readings().destructive();
        IntStream.range(0, TIMES.length)
                .forEach(i -> readings.add("S" + i, TIMES[i], reading.applyAsDouble(VALUES[i])));
        return readings;
    }

    /** The logarithm of the rate, the start, and the logarithm of the noise. */
    private static double[] leastSquares() {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, TIMES.length).forEach(i -> line.addData(TIMES[i], VALUES[i]));
        return new double[] {
            Math.log(line.getSlope()), line.getIntercept(), Math.log(line.getSumSquaredErrors() / 6) / 2
        };
    }

    @Test
    void aDestructiveTestIsLeastSquaresAndLifeTheShareOfReadingsPastFailure() {
        Fit fit = fit(LINE.withFailureLevel(30), specimens(value -> value));
        double[] line = leastSquares();
        assertThat(coefficients(fit)).containsExactly(line, within(1e-7));
        Answers answers = fit.predict(PLAIN.withQuantiles(0.025));
        assertThat(answers.quantiles().get(0).value().estimate())
                .isCloseTo((30 - line[1] - Z * Math.exp(line[2])) / Math.exp(line[0]), within(1e-6));
        assertThat(answers.remainingLife()).isEmpty();
    }

    @Test
    void readingsThatFallAreTheMirrorImage() {
        Fit fit = fit(LINE.withThreshold(15), specimens(value -> 100 - value).falling());
        double[] line = leastSquares();
        assertThat(coefficients(fit)).containsExactly(new double[] {line[0], 100 - line[1], line[2]}, within(1e-7));
        assertThat(fit.headline(PLAIN.withQuantiles(0.5)).orElseThrow().estimate())
                .isCloseTo(15 / Math.exp(line[0]), within(1e-6));
    }

    @Test
    void aLogarithmicResponseKeepsTheDensityOfTheReadingsThemselves() {
        Model logged = Model.of(Choice.of("line").with("response", "log")).withFailureLevel(Math.exp(30));
        Fit fit = fit(logged, specimens(Math::exp));
        assertThat(coefficients(fit)).containsExactly(leastSquares(), within(1e-7));
        assertThat(fit.logLikelihood())
                .isCloseTo(
                        -6 * leastSquares()[2]
                                - 3 * Math.log(2 * Math.PI)
                                - 3
                                - Arrays.stream(VALUES).sum(),
                        within(1e-7));
        assertThat(badInput(() -> fit(logged, specimens(value -> value - 11))).code())
                .isEqualTo("impossible-change");
    }

    @Test
    void aWrongDirectionOrLevelIsRefused() {
        assertThat(badInput(() -> fit(LINE.withThreshold(5), specimens(value -> -value)))
                        .code())
                .isEqualTo("wrong-direction");
        assertThat(badInput(() -> fit(LINE.withFailureLevel(9), specimens(value -> value)))
                        .key())
                .contains("failureLevel");
    }

    /** Each unit starts from its own level and rises by 2, with errors of +e, −2e and +e. */
    private static Readings parallel(double... starts) {
        Readings readings = new Readings();
        for (int unit = 0; unit < starts.length; unit++) {
            readings.add("U" + unit, 0, starts[unit] + 0.5)
                    .add("U" + unit, 1, starts[unit] + 1)
                    .add("U" + unit, 2, starts[unit] + 4.5);
        }
        return readings;
    }

    private static final Model RANDOM_START =
            LINE.withFailureLevel(30).withRandom(new RandomEffects("", List.of("start")));

    // The noise has a variance of 1.5 / 2, and the units' means one of 5.
    private static final double START_VARIANCE = 5 - 0.75 / 3;

    @Test
    void parallelPathsGiveTheAnalysisOfCovarianceAndANormalLife() {
        Fit fit = fit(RANDOM_START, parallel(7, 9, 11, 13));
        assertThat(coefficients(fit))
                .containsExactly(
                        new double[] {Math.log(2), 10, Math.log(0.75) / 2, Math.log(START_VARIANCE) / 2}, within(1e-6));
        // Life ends by the true path, so the noise has no part in it.
        assertThat(fit.headline(PLAIN.withQuantiles(0.025)).orElseThrow().estimate())
                .isCloseTo((20 - Z * Math.sqrt(START_VARIANCE)) / 2, within(1e-5));
    }

    @Test
    void aUnitsRemainingLifeFollowsItsOwnShrunkenStart() {
        Fit fit = fit(RANDOM_START, parallel(7, 9, 11, 13));
        Estimate left =
                fit.predict(PLAIN).remainingLife().get(3).quantiles().get(0).value();
        // Its mean reading is 15, at a mean time of 1.
        ToDoubleFunction<double[]> kept = at -> 1 / (1 + Math.exp(2 * (at[2] - at[3])) / 3);
        ToDoubleFunction<double[]> logLeft = at ->
                Math.log((30 - at[1] - kept.applyAsDouble(at) * (15 - Math.exp(at[0]) - at[1])) / Math.exp(at[0]) - 2);
        double ownError = Math.sqrt(0.95 * 0.75 / 3) / 2 / left.estimate();
        assertThat(Math.log(left.estimate())).isCloseTo(logLeft.applyAsDouble(coefficients(fit)), within(1e-6));
        assertThat(Math.log(left.upper() / left.estimate()))
                .isCloseTo(
                        Z * Math.hypot(ownError, deltaError(logLeft, coefficients(fit), fit.covariance())),
                        within(1e-4));
    }

    /** Against the quantiles of the rate's posterior, which a normal law of the same two moments misses by 0.02. */
    @Test
    void aRateThatFewReadingsLeaveSkewedGivesThatRemainingLife() {
        Model known = LINE.withThreshold(10)
                .withFixed("rate", 1)
                .withFixed("start", 0)
                .withFixed("noise", 0.4)
                .withFixed("sd[rate]", 0.4);
        Fit fit = fit(
                known,
                new Readings()
                        .add("a", 1, 0.7)
                        .add("a", 2, 1.7)
                        .add("b", 1, 1.2)
                        .add("b", 2, 2.5));
        DoubleUnaryOperator posterior = effect -> Math.exp(
                -(effect * effect + Math.pow(0.7 - Math.exp(effect), 2) + Math.pow(1.7 - 2 * Math.exp(effect), 2))
                        / 0.32);
        assertThat(fit.predict(PLAIN.withQuantiles(0.1, 0.9))
                        .remainingLife()
                        .get(0)
                        .quantiles())
                .hasSize(3)
                .allSatisfy(life -> assertThat(
                                integral(Math.log(10 / (2 + life.value().estimate())), 3, 2000, posterior)
                                        / integral(-3, 3, 2000, posterior))
                        .isCloseTo(life.p(), within(0.004)));
    }

    private static Readings fanningOut() {
        Readings readings = new Readings();
        double[] rates = {1, 1.5, 2.5, 4};
        for (int k = 0; k < 16; k++) {
            readings.add("U" + k / 4, k % 4, rates[k / 4] * (k % 4) + (k % 4 == 0 ? 0 : 0.2 * Math.sin(k)));
        }
        return readings;
    }

    @Test
    void repeatedReadingsHaveARateForEachUnitAndSoALognormalLife() {
        Fit fit = fit(LINE.withThreshold(10).withFixed("start", 0), fanningOut());
        double[] at = coefficients(fit);
        Answers answers = fit.predict(PLAIN.withQuantiles(0.025));
        assertThat(fit.coefficients()).containsOnlyKeys("rate:intercept", "noise:intercept", "sd[rate]:intercept");
        assertThat(answers.quantiles().get(0).value().estimate())
                .isCloseTo(10 * Math.exp(-at[0] - Z * Math.exp(at[2])), within(1e-7));
        assertThat(answers.meanLife().orElseThrow().estimate())
                .isCloseTo(10 * Math.exp(-at[0] + Math.exp(2 * at[2]) / 2), within(1e-5));
        assertThat(answers.remainingLife().get(3).quantiles().get(0).value().estimate())
                .isZero();
        assertThat(codes(answers.warnings())).doesNotContain("known-start");
    }

    @Test
    void aStartThatEveryUnitReadsExactlyShouldBeFixed() {
        assertThat(warnings(fit(LINE.withThreshold(10), fanningOut()))).contains("known-start");
    }
}

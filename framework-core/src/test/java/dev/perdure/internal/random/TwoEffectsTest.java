package dev.perdure.internal.random;

import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.gradient;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.problem;
import static dev.perdure.Fits.undetermined;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.api.Notice;
import dev.perdure.api.Problem;
import dev.perdure.api.Setting;
import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A random rate and a random start of a straight path: a linear mixed model, whose readings are jointly normal. */
class TwoEffectsTest {
    private static final Model MIXED =
            Model.of("normal-line").withFailureLevel(60).withRandom(new RandomEffects("", List.of("rate", "start")));
    private static final double[] STARTS = {8, 13, 9, 11, 7, 12};
    private static final double[] RATES = {2.5, 4, 3.5, 2.8, 2, 4.4};

    /** At times 0, 1, 2 and 3. The errors are orthogonal to a line, so each unit's own line is exact. */
    private static double[] path(double start, double rate) {
        return new double[] {start + 0.3, start + rate - 0.3, start + 2 * rate - 0.3, start + 3 * rate + 0.3};
    }

    private static Readings readings(double[] starts, double[] rates) {
        Readings readings = new Readings();
        for (int k = 0; k < 4 * starts.length; k++) {
            readings.add("U" + k / 4, k % 4, path(starts[k / 4], rates[k / 4])[k % 4]);
        }
        return readings;
    }

    /** In the rate, the start, the logarithms of the noise and of the two spreads, and the correlation's link. */
    private static double jointlyNormal(double[] at) {
        double both = Math.tanh(at[5]) * Math.exp(at[3] + at[4]);
        return IntStream.range(0, STARTS.length)
                .mapToDouble(unit -> logNormal(
                        path(STARTS[unit] - at[1], RATES[unit] - at[0]),
                        (s, t) -> s * t * Math.exp(2 * at[3])
                                + (s + t) * both
                                + Math.exp(2 * at[4])
                                + (s.equals(t) ? Math.exp(2 * at[2]) : 0)))
                .sum();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.8, 0, 0.4})
    void theValueAndTheCurvatureAreExactAwayFromTheMaximum(double correlation) {
        Problem problem = problem(MIXED, readings(STARTS, RATES).build());
        double[] at = {2.9, 10.5, -0.6, -0.4, 0.5, correlation};
        assertThat(problem.logLikelihood(at)).isCloseTo(jointlyNormal(at), within(1e-9));
        assertThat(flat(problem.information(at)))
                .containsExactly(flat(curvature(TwoEffectsTest::jointlyNormal, at)), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void eitherSpreadMayBeZero(int spread) {
        double[] at = {2.9, 10.5, -0.6, -0.4, 0.5, 0};
        at[spread] = Double.NEGATIVE_INFINITY;
        assertThat(problem(MIXED, readings(STARTS, RATES).build()).logLikelihood(at))
                .isCloseTo(jointlyNormal(at), within(1e-9));
    }

    @Test
    void theFitIsTheMaximumAndEachUnitHasItsBestLinearPredictor() {
        Fit fit = fit(MIXED, readings(STARTS, RATES));
        double[] at = coefficients(fit);
        assertThat(gradient(TwoEffectsTest::jointlyNormal, at)).containsExactly(new double[6], within(1e-4));
        double both = Math.tanh(at[5]) * Math.exp(at[3] + at[4]);
        RealMatrix prior =
                MatrixUtils.createRealMatrix(new double[][] {{Math.exp(2 * at[3]), both}, {both, Math.exp(2 * at[4])}});
        RealMatrix own =
                MatrixUtils.createRealMatrix(new double[][] {{14, 6}, {6, 4}}).scalarMultiply(Math.exp(-2 * at[2]));
        RealMatrix left = MatrixUtils.inverse(MatrixUtils.inverse(prior).add(own));
        double[] effects = left.multiply(own).operate(new double[] {RATES[0] - at[0], STARTS[0] - at[1]});
        Answers answers = fit.predict(PLAIN.withQuantiles(0.025));
        assertThat(answers.groups())
                .filteredOn(each -> each.group().equals("U0"))
                .zipSatisfy(List.of(0, 1), (found, i) -> {
                    assertThat(found.effect()).isCloseTo(effects[i], within(1e-7));
                    assertThat(found.sd()).isCloseTo(Math.sqrt(left.getEntry(i, i)), within(1e-7));
                });
        // By its own B2.5 life, its true path is 1.96 of its own standard deviations short of failure.
        double[] when = {
            3 + answers.remainingLife().get(0).quantiles().get(0).value().estimate(), 1
        };
        double sd = Math.sqrt(left.operate(when)[0] * when[0] + left.operate(when)[1]);
        assertThat((at[0] + effects[0]) * when[0] + at[1] + effects[1] + Z * sd).isCloseTo(60, within(1e-5));
    }

    @Test
    void aSpreadThatTheDataLacksEndsAtZeroAndLeavesTheOther() {
        double[] alike = {3, 3, 3, 3, 3, 3};
        Fit ofStarts = fit(MIXED, readings(STARTS, alike));
        assertThat(coefficients(ofStarts)[3]).isEqualTo(Double.NEGATIVE_INFINITY);
        // The starts have a variance of 14/3, of which a quarter of the noise's 0.12 is not their own.
        assertThat(Math.exp(2 * coefficients(ofStarts)[4])).isCloseTo(14 / 3.0 - 0.03, within(1e-4));
    }

    @Test
    void effectsThatMoveAsOneAreRefused() {
        Notice refusal = undetermined(() -> fit(
                MIXED,
                readings(
                        STARTS,
                        Arrays.stream(STARTS).map(start -> 10 - start / 2).toArray())));
        assertThat(refusal.cause()).contains("their correlation runs to -1");
    }

    @Test
    void eachSpreadIsReportedForItsOwnParameterAndTheGroupsAreUnits() {
        Answers answers = fit(MIXED, readings(STARTS, RATES)).predict(PLAIN);
        assertThat(answers.spreads())
                .containsExactly(
                        new Answers.Spread("unit", "rate", false, parameter(answers, "sd[rate]")),
                        new Answers.Spread("unit", "start", false, parameter(answers, "sd[start]")));
    }

    @Test
    void twoEffectsNeedFiveUnits() {
        Notice refusal = undetermined(() -> fit(MIXED, readings(Arrays.copyOf(STARTS, 4), RATES)));
        assertThat(refusal.cause()).contains("4 groups by unit", "at least 5");
        assertThat(refusal.settings()).contains(Setting.of("fixed", "sd[rate]", "VALUE"));
    }

    @Test
    void aFixedStartThatVariesStillLearnsFromTheReadingsAtTimeZero() {
        double[] at = {2.9, 10.5, -0.6, -0.4, 0.5, 0.2};
        assertThat(problem(
                                MIXED.withFixed("start", 10.5),
                                readings(STARTS, RATES).build())
                        .logLikelihood(at))
                .isCloseTo(jointlyNormal(at), within(1e-9));
    }
}

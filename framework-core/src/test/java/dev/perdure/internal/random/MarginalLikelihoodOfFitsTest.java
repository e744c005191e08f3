package dev.perdure.internal.random;

import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.deltaError;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.highest;
import static dev.perdure.BruteForce.inverse;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.problem;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.TimeCensored;
import dev.perdure.api.Problem;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fits with random effects, against the analysis of variance and integrals by brute force. */
class MarginalLikelihoodOfFitsTest {
    private static final RandomEffects BY_LOT = new RandomEffects("lot", List.of());

    // The lots' means are 2, 5, 6 and 11. The mean square within them is 1, and their own variance is 10.5.
    private static final double[][] LOGS = {{1, 2, 3}, {4, 5, 6}, {5, 6, 7}, {10, 11, 12}};
    private static final double BETWEEN = 10.5 - 1.0 / 3;

    private static Lifetimes lots(double[][] values, DoubleUnaryOperator toTime) {
        Lifetimes lives = new Lifetimes();
        for (int lot = 0; lot < values.length; lot++) {
            lives.in("L" + lot);
            Arrays.stream(values[lot]).map(toTime).forEach(lives::failed);
        }
        return lives;
    }

    private static Fit lognormalLots() {
        return fit(LOGNORMAL.withRandom(BY_LOT), lots(LOGS, Math::exp));
    }

    /** In the mean and the logarithms of the two standard deviations. */
    private static double oneWayLayout(double[] at) {
        return Arrays.stream(LOGS)
                .mapToDouble(lot -> logNormal(
                        Arrays.stream(lot).map(y -> y - at[0]).toArray(),
                        (i, j) -> Math.exp(2 * at[2]) + (i.equals(j) ? Math.exp(2 * at[1]) : 0)))
                .sum();
    }

    @Test
    void balancedNormalLotsGiveTheAnalysisOfVariance() {
        Fit fit = lognormalLots();
        double[] expected = {6, 0, Math.log(BETWEEN) / 2};
        assertThat(coefficients(fit)).containsExactly(expected, within(1e-6));
        assertThat(fit.logLikelihood()).isCloseTo(oneWayLayout(expected) - 72, within(1e-8));
        assertThat(flat(fit.covariance()))
                .containsExactly(
                        flat(inverse(curvature(MarginalLikelihoodOfFitsTest::oneWayLayout, expected))), within(1e-4));
    }

    @Test
    void onPlainTimeTheSpreadIsInTheUnitOfTime() {
        Fit fit = fit(Model.of("normal").withRandom(BY_LOT), lots(LOGS, y -> 1e6 * y));
        Answers.Spread spread = fit.predict(PLAIN).spreads().get(0);
        assertThat(spread.isFactor()).isFalse();
        assertThat(spread.value().estimate()).isCloseTo(1e6 * Math.sqrt(BETWEEN), withinPercentage(1e-4));
    }

    @Test
    void eachLotsEffectIsItsMeanShrunkTowardsTheOthers() {
        Answers answers = lognormalLots().predict(PLAIN);
        double kept = BETWEEN / 10.5;
        assertThat(answers.groups().stream()
                        .mapToDouble(Answers.GroupEffect::effect)
                        .toArray())
                .containsExactly(new double[] {-4 * kept, -kept, 0, 5 * kept}, within(1e-5));
        assertThat(answers.groups()).extracting(Answers.GroupEffect::group).containsExactly("L0", "L1", "L2", "L3");
        assertThat(answers.groups().get(0).sd()).isCloseTo(Math.sqrt(kept / 3), within(1e-5));
        assertThat(answers.spreads())
                .extracting(Answers.Spread::by, Answers.Spread::parameter, Answers.Spread::isFactor)
                .containsExactly(tuple("lot", "mu", true));
        assertThat(Arrays.stream(ordered(answers.spreads().get(0).value()))
                        .map(Math::log)
                        .toArray())
                .containsExactly(ordered(parameter(answers, "sd[mu]")), within(1e-12));
    }

    @Test
    void aUnitFromANewLotHasBothVariances() {
        Fit fit = lognormalLots();
        Answers answers = fit.predict(PLAIN.withQuantiles(0.025));
        ToDoubleFunction<double[]> logLife = at -> at[0] - Z * Math.sqrt(Math.exp(2 * at[1]) + Math.exp(2 * at[2]));
        double expected = logLife.applyAsDouble(coefficients(fit));
        assertThat(Math.log(answers.quantiles().get(0).value().estimate())).isCloseTo(expected, within(1e-6));
        assertThat(Math.log(answers.quantiles().get(0).value().lower()))
                .isCloseTo(expected - Z * deltaError(logLife, coefficients(fit), fit.covariance()), within(1e-5));
    }

    @Test
    void lotsThatAreAlikeEndWithoutASpread() {
        double[][] alike = {{1, 2, 3}, {1.1, 2.1, 3.1}, {0.9, 1.9, 2.9}};
        Fit fit = fit(LOGNORMAL.withRandom(BY_LOT), lots(alike, Math::exp));
        assertThat(coefficients(fit)[2]).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(fit.logLikelihood())
                .isCloseTo(fit(LOGNORMAL, lots(alike, Math::exp)).logLikelihood(), within(1e-9));
        assertThat(fit.predict(PLAIN).groups())
                .hasSize(3)
                .allSatisfy(lot -> assertThat(lot.effect()).isZero());
    }

    @Test
    void theLikelihoodBoundsOfTheMeanAllowForTheLots() {
        Fit fit = fit(LOGNORMAL.withRandom(BY_LOT).withFixed("sigma", 1), lots(LOGS, Math::exp));
        // The lots' means are four normal values with an unknown variance.
        double half = Math.sqrt(10.5 * Math.expm1(Z * Z / 4));
        Estimate median = fit.headline(boundedBy(Bounds.Method.LIKELIHOOD).withQuantiles(0.5))
                .orElseThrow();
        assertThat(Arrays.stream(ordered(median)).map(Math::log).toArray())
                .containsExactly(new double[] {6 - half, 6, 6 + half}, within(1e-4));
    }

    @Test
    void censoredWeibullLotsHaveTheIntegralsMaximum() {
        Random random = new Random(5);
        List<TimeCensored> lots = DoubleStream.of(4, 7, 11, 18, 30)
                .mapToObj(scale -> TimeCensored.drawn(random, 5, scale, 2, 15))
                .toList();
        Lifetimes lives = new Lifetimes();
        IntStream.range(0, lots.size()).forEach(lot -> lots.get(lot).addTo(lives.in("L" + lot)));
        ToDoubleFunction<double[]> marginal = at -> lots.stream()
                .mapToDouble(lot ->
                        Math.log(normalMean(0.1, z -> Math.exp(lot.weibull(at[0] + Math.exp(at[2]) * z, at[1])))))
                .sum();
        Fit fit = fit(WEIBULL.withRandom(BY_LOT), lives);
        assertThat(fit.logLikelihood()).isCloseTo(marginal.applyAsDouble(coefficients(fit)), within(1e-3));
        assertThat(marginal.applyAsDouble(coefficients(fit)))
                .isCloseTo(highest(marginal, 2.5, 0.5, -0.5), within(1e-4));
    }

    @Test
    void aWeightBelongsToAWholeLotAndNoRowHasAScoreOfItsOwn() {
        Problem problem =
                problem(LOGNORMAL.withRandom(BY_LOT), lots(LOGS, Math::exp).build());
        double[] at = {5, 0.1, 1};
        assertThat(problem.reweight(row -> 2.5).logLikelihood(at))
                .isCloseTo(2.5 * (oneWayLayout(at) - 72), within(1e-8));
        assertThat(badInput(() -> problem.reweight(row -> row)).code()).isEqualTo("unsuited-estimator");
        assertThat(badInput(() -> problem.score(0, at)).code()).isEqualTo("unsuited-estimator");
    }

    @Test
    void aRowsCountBelongsInsideItsLotsIntegral() {
        Model known = LOGNORMAL
                .withRandom(BY_LOT)
                .withFixed("mu", 0)
                .withFixed("sigma", 1)
                .withFixed("sd[mu]", 2);
        assertThat(fit(known, new Lifetimes().in("a").count(3).failed(1)).logLikelihood())
                .isCloseTo(logNormal(new double[3], (i, j) -> i.equals(j) ? 5 : 4), within(1e-9));
    }

    @Test
    void manyLotsAreSummedInPartsWithTheSameBitsOnAnyThreads() {
        double[][] many = IntStream.range(0, 80).mapToObj(lot -> LOGS[lot % 4]).toArray(double[][]::new);
        Observations data = lots(many, Math::exp).build();
        Fit alone = PERDURE.fit(LOGNORMAL.withRandom(BY_LOT), data);
        assertThat(alone.logLikelihood()).isCloseTo(20 * lognormalLots().logLikelihood(), within(1e-7));
        assertThat(alone.covariance()[0][0]).isCloseTo(10.5 / 80, within(1e-6));
        assertThat(PERDURE.withThreads(3)
                        .fit(LOGNORMAL.withRandom(BY_LOT), data)
                        .coefficients())
                .isEqualTo(alone.coefficients());
    }

    private static Lifetimes copies(int lots) {
        return lots(IntStream.range(0, lots).mapToObj(lot -> LOGS[lot % 4]).toArray(double[][]::new), Math::exp);
    }

    @Test
    void aSpreadThatIsEstimatedFromFewLotsGetsAWarning() {
        assertThat(warnings(fit(LOGNORMAL.withRandom(BY_LOT), copies(9)))).containsExactly("few-groups");
        assertThat(warnings(fit(LOGNORMAL.withRandom(BY_LOT), copies(230)))).isEmpty();
        assertThat(warnings(fit(LOGNORMAL.withRandom(BY_LOT).withFixed("sd[mu]", 3), copies(9))))
                .isEmpty();
    }

    private static double errorOfMu(Model model, Bounds.Method method) {
        Estimate median = fit(model.withRandom(BY_LOT).withFixed("sigma", 1), copies(4))
                .headline(PLAIN.withQuantiles(0.5).withBounds(Bounds.of(method).withResamples(100)))
                .orElseThrow();
        return Math.log(median.upper() / median.lower()) / (2 * Z);
    }

    /** Weights or draws for each unit would give errors of about half the size. */
    @Test
    void resamplingTakesWholeLots() {
        Model known = LOGNORMAL.withFixed("sd[mu]", 3);
        assertThat(errorOfMu(known, Bounds.Method.BOOTSTRAP)).isCloseTo(Math.sqrt(10.5 / 5), withinPercentage(25));
        assertThat(errorOfMu(known, Bounds.Method.CALIBRATED))
                .isCloseTo(Math.sqrt((9 + 1 / 3.0) / 4), withinPercentage(25));
    }
}

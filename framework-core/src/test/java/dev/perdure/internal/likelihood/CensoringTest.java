package dev.perdure.internal.likelihood;

import static dev.perdure.BruteForce.argMax;
import static dev.perdure.BruteForce.curvature;
import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.inverse;
import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.TimeCensored;
import dev.perdure.api.Problem;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Each way of watching a life, against the exponential's closed forms and Weibull's likelihood written out. */
class CensoringTest {
    private static double mean(Lifetimes lives) {
        return Math.exp(coefficients(fit(EXPONENTIAL, lives))[0]);
    }

    @Test
    void lateEntryCountsOnlyTheTimeWatched() {
        assertThat(mean(new Lifetimes()
                        .entry(100)
                        .failed(130)
                        .entry(50)
                        .survived(200)
                        .failed(20)))
                .isCloseTo(100, within(1e-8));
    }

    @Test
    void oneInspectionGivesTheBinomialEstimate() {
        assertThat(mean(new Lifetimes().count(3).failedBetween(0, 10).count(7).survived(10)))
                .isCloseTo(-10 / Math.log(0.7), within(1e-8));
    }

    @Test
    void anIntervalIsCutToItsWindow() {
        // Within (5, 25], 8 fail in the first half and 2 in the second, so exp(-10 / mean) = 1/4.
        Lifetimes lives = new Lifetimes()
                .entry(5)
                .limit(25)
                .count(8)
                .failedBetween(0, 15)
                .entry(5)
                .limit(25)
                .count(2)
                .failedBetween(15, 99);
        assertThat(mean(lives)).isCloseTo(10 / Math.log(4), within(1e-8));
    }

    @Test
    void aHairlineIntervalActsAsAnExactTime() {
        Lifetimes lives = new Lifetimes().failedBetween(30, 30 + 1e-11).failed(10);
        assertThat(mean(lives)).isCloseTo(20, within(1e-8));
        assertThat(fit(EXPONENTIAL, lives).logLikelihood())
                .isCloseTo(Math.log((30 + 1e-11) - 30) - 2 * Math.log(20) - 2, within(1e-9));
    }

    private static double everyKindOfRow(double[] at) {
        DoubleUnaryOperator survival = time -> Math.exp(-Math.pow(time / Math.exp(at[0]), Math.exp(at[1])));
        DoubleBinaryOperator between =
                (from, to) -> Math.log(survival.applyAsDouble(from) - survival.applyAsDouble(to));
        DoubleUnaryOperator density = time -> new TimeCensored(1e9, time).weibull(at[0], at[1]);
        return density.applyAsDouble(40)
                + 3 * between.applyAsDouble(90, 1e9)
                + between.applyAsDouble(0, 25)
                + 2 * between.applyAsDouble(10, 30)
                + between.applyAsDouble(120, 150)
                + density.applyAsDouble(70)
                - between.applyAsDouble(50, 1e9)
                + density.applyAsDouble(15)
                - between.applyAsDouble(0, 60)
                + between.applyAsDouble(45, 80)
                - between.applyAsDouble(20, 80);
    }

    @Test
    void everyKindOfRowAddsItsOwnProbability() {
        Fit fit = fit(
                WEIBULL,
                new Lifetimes()
                        .failed(40)
                        .count(3)
                        .survived(90)
                        .failedBetween(0, 25)
                        .count(2)
                        .failedBetween(10, 30)
                        .failedBetween(120, 150)
                        .entry(50)
                        .failed(70)
                        .limit(60)
                        .failed(15)
                        .entry(20)
                        .limit(80)
                        .survived(45));
        double[] best = argMax(CensoringTest::everyKindOfRow, 4, 0);
        assertThat(coefficients(fit)).containsExactly(best, within(1e-5));
        assertThat(fit.logLikelihood()).isCloseTo(everyKindOfRow(best), within(1e-9));
        assertThat(flat(fit.covariance()))
                .containsExactly(flat(inverse(curvature(CensoringTest::everyKindOfRow, best))), within(1e-5));
    }

    @Test
    void intervalsFarInEitherTailKeepTheirDigits() {
        Model known = EXPONENTIAL.withFixed("mean", 1);
        assertThat(fit(known, new Lifetimes().failedBetween(900, 901)).logLikelihood())
                .isCloseTo(-900 + Math.log(1 - Math.exp(-1)), within(1e-9));
        assertThat(fit(known, new Lifetimes().failedBetween(1e-30, 3e-30)).logLikelihood())
                .isCloseTo(Math.log(2e-30), within(1e-9));
    }

    @Test
    void onPlainTimeAFailureBeforeAnInspectionMayLieBeforeZero() {
        Model known = Model.of("normal").withFixed("mu", 1).withFixed("sigma", 2);
        assertThat(fit(known, new Lifetimes().failedBetween(0, 2)).logLikelihood())
                .isCloseTo(Math.log(phi(0.5)), within(1e-12));
    }

    @Test
    void aCauseFoundAtAnInspectionTakesItsShareOfTheInterval() {
        // The rates are 1/10 and 1/30, so cause a has 3/4 of the failures at any time.
        Model known = Model.of("competing-rates").withFixed("scale[a]", 10).withFixed("scale[b]", 30);
        Lifetimes lives = new Lifetimes()
                .cause("a")
                .failedBetween(0, 3)
                .cause("b")
                .failedBetween(3, 15)
                .cause("b")
                .failed(6)
                .failed(9);
        double expected = Math.log(0.75 * (1 - Math.exp(-0.4)))
                + Math.log(0.25 * (Math.exp(-0.4) - Math.exp(-2)))
                + Math.log(1.0 / 30)
                - 0.8
                + Math.log(4.0 / 30)
                - 1.2;
        assertThat(fit(known, lives).logLikelihood()).isCloseTo(expected, within(1e-9));
    }

    @Test
    void anIntervalThatEndsBeforeLivesStartIsImpossible() {
        Problem problem = problem(
                Model.of("threshold"),
                new Lifetimes().failedBetween(1, 2).failed(9).build());
        assertThat(problem.logLikelihood(new double[] {0, 0, Math.log(5)})).isEqualTo(Double.NEGATIVE_INFINITY);
    }
}

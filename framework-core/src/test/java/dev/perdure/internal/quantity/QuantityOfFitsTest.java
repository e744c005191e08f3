package dev.perdure.internal.quantity;

import static dev.perdure.BruteForce.deltaError;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.parameter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;

/** Each quantity and its Wald bounds, against its formula and the delta method by differences. */
class QuantityOfFitsTest {
    private static final double BOLTZMANN = 8.617333262e-5;
    private static final Questions AT_USE = Questions.at(Condition.of("celsius", 40));
    private static final Fit FIT = fit(
            WEIBULL.withStress("celsius", "arrhenius"),
            new Lifetimes()
                    .at("celsius", 80)
                    .failed(900)
                    .failed(1500)
                    .failed(2300)
                    .count(2)
                    .survived(2500)
                    .at("celsius", 120)
                    .failed(90)
                    .failed(170)
                    .failed(210)
                    .failed(340));

    private static double logScale(double[] at, double celsius) {
        return at[0] + at[1] / (BOLTZMANN * (celsius + 273.15));
    }

    private static double hazardBy(double[] at, double time) {
        return Math.pow(time / Math.exp(logScale(at, 40)), Math.exp(at[2]));
    }

    private static void assertWald(
            Fit fit, Estimate value, DoubleUnaryOperator link, ToDoubleFunction<double[]> working) {
        double centre = working.applyAsDouble(coefficients(fit));
        double half = Z * deltaError(working, coefficients(fit), fit.covariance());
        assertThat(Arrays.stream(ordered(value)).map(link).toArray())
                .containsExactly(new double[] {centre - half, centre, centre + half}, within(1e-4 * half));
    }

    @Test
    void aQuantileAndTheMeanAreBoundedOnLogTime() {
        Answers answers = FIT.predict(AT_USE.withQuantiles(0.1));
        assertWald(
                FIT,
                answers.quantiles().get(0).value(),
                Math::log,
                at -> logScale(at, 40) + Math.log(-Math.log(0.9)) / Math.exp(at[2]));
        assertWald(
                FIT,
                answers.meanLife().orElseThrow(),
                Math::log,
                at -> logScale(at, 40) + Gamma.logGamma(1 + Math.exp(-at[2])));
        assertWald(FIT, parameter(answers, "scale"), Math::log, at -> logScale(at, 40));
    }

    @Test
    void aProbabilityIsBoundedOnTheModelsPaper() {
        Answers answers = FIT.predict(AT_USE.withTimes(9000));
        assertWald(
                FIT,
                answers.failProbabilities().get(0).value(),
                p -> Math.log(-Math.log1p(-p)),
                at -> Math.log(hazardBy(at, 9000)));
        assertWald(
                FIT,
                answers.reliabilities().get(0).value(),
                p -> -Math.log(-Math.log(p)),
                at -> -Math.log(hazardBy(at, 9000)));
    }

    @Test
    void anAgedUnitsLifeCountsFromItsAge() {
        Answers answers = FIT.predict(AT_USE.withAge(20_000).withQuantiles(0.5).withTimes(5000));
        assertWald(
                FIT,
                answers.failProbabilities().get(0).value(),
                p -> Math.log(-Math.log1p(-p)),
                at -> Math.log(hazardBy(at, 25_000) - hazardBy(at, 20_000)));
        assertWald(
                FIT,
                answers.quantiles().get(0).value(),
                Math::log,
                at -> Math.log(
                        Math.exp(logScale(at, 40)) * Math.pow(hazardBy(at, 20_000) + Math.log(2), Math.exp(-at[2]))
                                - 20_000));
    }

    @Test
    void anAccelerationFactorIsTheRatioOfScales() {
        Answers answers = FIT.predict(Questions.at(Condition.of("celsius", 80)));
        assertThat(answers.accelerationFactors()).hasSize(1);
        assertWald(
                FIT,
                answers.accelerationFactors().get(0).value(),
                Math::log,
                at -> logScale(at, 80) - logScale(at, 120));
        assertThat(answers.effects().get(0).name()).isEqualTo("activation energy (eV)");
        assertWald(FIT, answers.effects().get(0).value(), value -> value, at -> at[1]);
    }

    @Test
    void theThermalIndexIsTheTemperatureOfTheTargetLife() {
        Answers.Temperature index = FIT.predict(AT_USE.withQuantiles(0.1).withTargetLife(20_000))
                .temperature()
                .orElseThrow();
        assertThat(index.symbol()).isEqualTo("°C");
        assertWald(
                FIT,
                index.value(),
                value -> value,
                at -> at[1] / BOLTZMANN / (Math.log(20_000) - Math.log(-Math.log(0.9)) / Math.exp(at[2]) - at[0])
                        - 273.15);
    }

    @Test
    void aTargetLifeNeedsAStressAndANewUnit() {
        assertThat(badInput(() -> FIT.predict(AT_USE.withAge(5).withTargetLife(100)))
                        .key())
                .contains("targetLife");
        assertThat(badInput(() -> fit(EXPONENTIAL, failures(3)).predict(PLAIN.withTargetLife(100)))
                        .cause())
                .contains("none that is a number");
    }

    @Test
    void onPlainTimeBoundsAreSymmetricAndALifeMayBeNegative() {
        Fit fit = fit(Model.of("normal"), failures(1, 3, 9, 15));
        Answers answers = fit.predict(PLAIN.withQuantiles(0.025));
        assertWald(fit, answers.quantiles().get(0).value(), life -> life, at -> at[0] - Z * Math.exp(at[1]));
        assertWald(fit, answers.meanLife().orElseThrow(), life -> life, at -> at[0]);
        assertThat(codes(answers.warnings())).contains("negative-life");
    }

    @Test
    void aCauseHasItsShareAndItsOwnLife() {
        Fit fit = fit(
                Model.of("competing-rates"),
                new Lifetimes()
                        .cause("a")
                        .count(6)
                        .failed(10)
                        .cause("b")
                        .count(2)
                        .failed(30));
        Answers.Cause cause = Objects.requireNonNull(
                fit.predict(PLAIN.withQuantiles(0.5)).causes().get("a"));
        assertThat(cause.share().estimate()).isCloseTo(0.75, within(1e-8));
        assertWald(fit, cause.share(), p -> Math.log(p / (1 - p)), at -> at[1] - at[0]);
        assertWald(fit, cause.quantiles().get(0).value(), Math::log, at -> at[0] + Math.log(Math.log(2)));
    }

    @Test
    void whereMostNeverFailTheAccelerationIsThatOfThoseWhoDo() {
        Lifetimes lives = new Lifetimes()
                .at("x", 0)
                .failed(10)
                .failed(30)
                .count(8)
                .survived(1e4)
                .at("x", 1)
                .failed(1)
                .failed(3)
                .count(8)
                .survived(1e4);
        Fit fit = fit(Model.of("limited").withStress("x", "linear"), lives);
        Estimate factor = fit.predict(Questions.at(Condition.of("x", 0)))
                .accelerationFactors()
                .get(0)
                .value();
        assertThat(factor.estimate()).isCloseTo(10, within(1e-6));
        assertWald(fit, factor, Math::log, at -> -at[1]);
    }
}

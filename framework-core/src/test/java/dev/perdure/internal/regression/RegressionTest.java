package dev.perdure.internal.regression;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.LOGNORMAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressionTest {
    private static final Model LINEAR = EXPONENTIAL.withStress("s", "linear");

    private static Lifetimes twoLevels(double low, double high) {
        return new Lifetimes().at("s", low).failed(800).at("s", high).failed(50);
    }

    private static double meanAt(Fit fit, Condition use) {
        return parameter(fit.predict(Questions.at(use)), "mean").estimate();
    }

    @ParameterizedTest
    @CsvSource({"arrhenius,50,150", "eyring,50,150", "power,2,5", "linear,-1,4", "reciprocal,2,5", "logit,0.5,0.85"})
    void eachRelationPassesThroughTwoLevelsWithItsOwnSlope(String relation, double low, double high) {
        DoubleUnaryOperator term = s -> switch (relation) {
            case "arrhenius", "eyring" -> 1 / (8.617333262e-5 * (s + 273.15));
            case "power" -> Math.log(s);
            case "linear" -> s;
            case "reciprocal" -> 1 / s;
            default -> Math.log(s / (1 - s));
        };
        Fit fit = fit(EXPONENTIAL.withStress("s", relation), twoLevels(low, high));
        double ratio = relation.equals("eyring") ? 16 * (low + 273.15) / (high + 273.15) : 16;
        assertThat(fit.coefficients().get("mean:s"))
                .isCloseTo(
                        Math.log(ratio) / (term.applyAsDouble(low) - term.applyAsDouble(high)), withinPercentage(1e-7));
        assertThat(meanAt(fit, Condition.of("s", low))).isCloseTo(800, within(1e-6));
    }

    @Test
    void aFixedSlopeOrInterceptLeavesTheOtherToTheData() {
        Lifetimes lives = new Lifetimes().at("s", 2).failed(100).failed(300);
        assertThat(fit(LINEAR.withFixed("mean:s", -1), lives).coefficients().get("mean:intercept"))
                .isCloseTo(Math.log(200) + 2, within(1e-9));
        assertThat(fit(LINEAR.withFixed("mean:intercept", 7), lives)
                        .coefficients()
                        .get("mean:s"))
                .isCloseTo((Math.log(200) - 7) / 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"KELVIN,323.15,423.15", "FAHRENHEIT,122,302"})
    void theUnitOfATemperatureChangesNoCoefficient(Stress.Unit unit, double low, double high) {
        Fit celsius = fit(EXPONENTIAL.withStress("s", "arrhenius"), twoLevels(50, 150));
        Fit other = fit(EXPONENTIAL.withStress(Stress.of("s", "arrhenius").in(unit)), twoLevels(low, high));
        assertThat(coefficients(other)).containsExactly(coefficients(celsius), within(1e-8));
        assertThat(warnings(other)).doesNotContain("temperature-unit");
    }

    @Test
    void kelvinsThatWereReadAsCelsiusGetAWarning() {
        assertThat(warnings(fit(EXPONENTIAL.withStress("s", "arrhenius"), twoLevels(323, 423))))
                .contains("temperature-unit");
    }

    @Test
    void eachLevelOfACategoryHasItsOwnLife() {
        Fit fit = fit(
                EXPONENTIAL.withStress("maker", "category"),
                new Lifetimes()
                        .at("maker", "b")
                        .failed(10)
                        .failed(30)
                        .at("maker", "a")
                        .failed(7)
                        .at("maker", "c")
                        .failed(90)
                        .survived(60));
        assertThat(Stream.of("a", "b", "c")
                        .mapToDouble(maker -> meanAt(fit, Condition.of("maker", maker)))
                        .toArray())
                .containsExactly(new double[] {7, 20, 150}, within(1e-7));
        assertThat(badInput(() -> meanAt(fit, Condition.of("maker", "d"))).code())
                .isEqualTo("unknown-name");
    }

    @Test
    void anInteractionLetsFourCornersEachHaveTheirOwnLife() {
        Lifetimes corners = new Lifetimes()
                .at("s", 0)
                .at("t", 0)
                .failed(100)
                .at("s", 1)
                .failed(50)
                .at("t", 1)
                .failed(2)
                .at("s", 0)
                .failed(20);
        Fit fit = fit(LINEAR.withStress("t", "linear").withInteraction("s", "t"), corners);
        assertThat(coefficients(fit))
                .containsExactly(
                        new double[] {Math.log(100), Math.log(0.5), Math.log(0.2), Math.log(0.2)}, within(1e-8));
    }

    @Test
    void lognormalLivesGiveLeastSquaresHoweverFarTheStressIsFromZero() {
        double[] logs = {5.1, 4.2, 4.4, 2.9, 2.4};
        SimpleRegression line = new SimpleRegression();
        Lifetimes lives = new Lifetimes();
        for (int i = 0; i < logs.length; i++) {
            line.addData(1e6 + i, logs[i]);
            lives.at("s", 1e6 + i).failed(Math.exp(logs[i]));
        }
        Fit fit = fit(LOGNORMAL.withStress("s", "linear"), lives);
        assertThat(coefficients(fit)[0]).isCloseTo(line.getIntercept(), withinPercentage(1e-6));
        assertThat(coefficients(fit)[1]).isCloseTo(line.getSlope(), within(1e-8));
        assertThat(Math.sqrt(fit.covariance()[1][1]))
                .isCloseTo(line.getSlopeStdErr() * Math.sqrt(3.0 / 5), within(1e-6));
    }

    @Test
    void aConditionNeedsEveryStressAndNoOther() {
        Fit fit = fit(LINEAR, twoLevels(1, 2));
        assertThat(badInput(() -> fit.predict(PLAIN.withQuantiles(0.1))).code()).isEqualTo("missing-key");
        assertThat(badInput(() -> meanAt(fit, Condition.of("s", 1).and("t", 2))).code())
                .isEqualTo("unknown-name");
    }

    @Test
    void whatIsFixedMustExistAndBeInItsRange() {
        Lifetimes lives = twoLevels(1, 2);
        assertThat(badInput(() -> fit(LINEAR.withFixed("mean:t", 1), lives)).code())
                .isEqualTo("unknown-name");
        assertThat(badInput(() -> fit(LINEAR.withFixed("mean", 1), lives)).code())
                .isEqualTo("contradiction");
        assertThat(badInput(() -> fit(WEIBULL.withFixed("shape", -1), lives)).code())
                .isEqualTo("bad-value");
    }
}

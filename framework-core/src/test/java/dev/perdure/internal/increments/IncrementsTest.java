package dev.perdure.internal.increments;

import static dev.perdure.BruteForce.flat;
import static dev.perdure.BruteForce.logNormal;
import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** A Wiener process, whose estimates and first passage have closed forms. */
class IncrementsTest {
    private static final Model WIENER = Model.of("wiener");

    /** From these starts, changes of 3, 1, 2 and 6 over spans of 1, 1, 2 and 2: a drift of 2, and a variance of 1.5. */
    private static Readings twoUnits(double first, double second, int sign) {
        return new Readings()
                .add("A", 0, first)
                .add("A", 1, first + sign * 3)
                .add("A", 2, first + sign * 4)
                .add("B", 0, second)
                .add("B", 2, second + sign * 2)
                .add("B", 4, second + sign * 8);
    }

    private static double crossedBy(double time, double distance) {
        double spread = Math.sqrt(1.5 * time);
        return phi((2 * time - distance) / spread)
                + Math.exp(4 * distance / 1.5) * phi(-(2 * time + distance) / spread);
    }

    private static double median(Answers.RemainingLife unit) {
        return unit.quantiles().get(0).value().estimate();
    }

    @Test
    void driftAndVarianceAreThoseOfTheChanges() {
        Fit fit = fit(WIENER.withThreshold(10), twoUnits(0, 0, 1));
        assertThat(coefficients(fit)).containsExactly(new double[] {Math.log(2), Math.log(1.5) / 2}, within(1e-8));
        assertThat(fit.logLikelihood()).isCloseTo(-2 * Math.log(2 * Math.PI * 1.5) - Math.log(2) - 2, within(1e-9));
        assertThat(flat(fit.covariance())).containsExactly(new double[] {1.5 / 6 / 4, 0, 0, 1 / 8.0}, within(1e-6));
        assertThat(fit.data().increments()).isEqualTo(4);
    }

    @Test
    void lifeIsTheFirstPassageOfTheThreshold() {
        Answers answers = fit(WIENER.withThreshold(10), twoUnits(0, 0, 1))
                .predict(PLAIN.withQuantiles(0.1).withTimes(4));
        assertThat(crossedBy(answers.quantiles().get(0).value().estimate(), 10)).isCloseTo(0.1, within(1e-8));
        assertThat(answers.failProbabilities().get(0).value().estimate()).isCloseTo(crossedBy(4, 10), within(1e-8));
        assertThat(answers.meanLife().orElseThrow().estimate()).isCloseTo(5, within(1e-6));
    }

    @Test
    void eachUnitHasWhatIsLeftOfTheDistanceToGo() {
        List<Answers.RemainingLife> units =
                fit(WIENER.withThreshold(7), twoUnits(0, 0, 1)).predict(PLAIN).remainingLife();
        assertThat(units)
                .extracting(Answers.RemainingLife::unit, Answers.RemainingLife::time, Answers.RemainingLife::change)
                .containsExactly(tuple("A", 2.0, 4.0), tuple("B", 4.0, 8.0));
        assertThat(crossedBy(median(units.get(0)), 3)).isCloseTo(0.5, within(1e-8));
        assertThat(median(units.get(1))).isZero();
    }

    @Test
    void aUnitThatCrossedAndCameBackHasFailed() {
        Readings readings =
                new Readings().add("A", 1, 6).add("A", 2, 4).add("B", 1, 1).add("B", 2, 4);
        List<Answers.RemainingLife> units =
                fit(WIENER.withThreshold(5), readings).predict(PLAIN).remainingLife();
        assertThat(median(units.get(0))).isZero();
        assertThat(median(units.get(1))).isPositive();
    }

    @Test
    void aFailureLevelIsReachedFromEachUnitsOwnStart() {
        Answers answers = fit(
                        WIENER.withFailureLevel(90), twoUnits(99.5, 100.5, -1).falling())
                .predict(PLAIN.withTimes(4));
        assertThat(answers.failProbabilities().get(0).value().estimate()).isCloseTo(crossedBy(4, 10), within(1e-8));
        assertThat(crossedBy(median(answers.remainingLife().get(0)), 5.5)).isCloseTo(0.5, within(1e-8));
        assertThat(crossedBy(median(answers.remainingLife().get(1)), 2.5)).isCloseTo(0.5, within(1e-8));
    }

    @Test
    void startsThatDifferByMoreThanAFifthOfTheDistanceGetAWarning() {
        Model toLevel = WIENER.withFailureLevel(110);
        assertThat(warnings(fit(toLevel, twoUnits(98.9, 101.1, 1)))).contains("starts-differ");
        assertThat(warnings(fit(toLevel, twoUnits(99.1, 100.9, 1)))).doesNotContain("starts-differ");
        assertThat(warnings(fit(WIENER.withThreshold(10), twoUnits(90, 110, 1))))
                .doesNotContain("starts-differ");
    }

    @Test
    void aPowerOfTimeIsTheSameProcessOnAnotherClock() {
        Readings onRoots =
                new Readings().add("A", 1, 3).add("A", 4, 4).add("B", 4, 2).add("B", 16, 8);
        Fit fit = fit(
                Model.of(Choice.of("wiener").with("time", "power"))
                        .withFixed("power", 0.5)
                        .withThreshold(10),
                onRoots);
        assertThat(coefficients(fit)).containsExactly(new double[] {Math.log(2), Math.log(1.5) / 2}, within(1e-8));
        assertThat(fit.headline(PLAIN.withTimes(25)).orElseThrow().estimate())
                .isCloseTo(crossedBy(5, 10), within(1e-8));
    }

    @Test
    void stressThatSpeedsUpWearShortensLife() {
        Readings readings = new Readings()
                .at("volts", 1)
                .add("A", 1, 1.5)
                .add("A", 2, 2)
                .at("volts", 2)
                .add("B", 1, 7)
                .add("B", 2, 16);
        Fit fit = fit(WIENER.withThreshold(50).withStress("volts", "power"), readings);
        assertThat(fit.coefficients().get("drift:volts")).isCloseTo(3, within(1e-8));
        assertThat(fit.predict(Questions.at(Condition.of("volts", 0.5)))
                        .meanLife()
                        .orElseThrow()
                        .estimate())
                .isCloseTo(400, within(1e-3));
    }

    @Test
    void aDriftForEachUnitIsIntegratedOverItsIncrements() {
        double[][] changes = {{0.9, 1.2, 1}, {2.3, 1.8, 2.1}, {3.6, 4.1, 4.2}, {1.4, 1.7, 1.3}};
        Readings readings = new Readings();
        for (int k = 0; k < 12; k++) {
            readings.add(
                    "U" + k / 3,
                    k % 3 + 1,
                    Arrays.stream(changes[k / 3]).limit(k % 3 + 1).sum());
        }
        Fit fit = fit(WIENER.withThreshold(20).withRandom(new RandomEffects("", List.of())), readings);
        double[] at = coefficients(fit);
        DoubleUnaryOperator drift = z -> Math.exp(at[0] + Math.exp(at[2]) * z);
        double marginal = Arrays.stream(changes)
                .mapToDouble(unit -> Math.log(normalMean(
                        0.01,
                        z -> Math.exp(Arrays.stream(unit)
                                .map(change -> logNormal(change, drift.applyAsDouble(z), Math.exp(at[1])))
                                .sum()))))
                .sum();
        assertThat(fit.logLikelihood()).isCloseTo(marginal, within(1e-3));
        assertThat(fit.predict(PLAIN).meanLife().orElseThrow().estimate())
                .isCloseTo(20 * Math.exp(-at[0] + Math.exp(2 * at[2]) / 2), withinPercentage(1e-3));
    }
}

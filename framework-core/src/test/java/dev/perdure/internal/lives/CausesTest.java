package dev.perdure.internal.lives;

import static dev.perdure.BruteForce.integral;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Fit;
import dev.perdure.study.Model;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Lives that end by one of several causes. */
class CausesTest {
    private static final Model RATES = Model.of("competing-rates");

    private static Lifetimes twoCauses(int ofA, int ofB) {
        return new Lifetimes()
                .cause("a")
                .count(ofA)
                .failed(10)
                .cause("b")
                .count(ofB)
                .failed(20);
    }

    @Test
    void eachCauseIsFittedAsIfTheOthersWereSurvivors() {
        Lifetimes both = new Lifetimes().survived(80);
        Lifetimes early = failures(3, 11, 40).survived(80);
        Lifetimes late = failures(52, 61, 75).survived(80);
        DoubleStream.of(3, 11, 40).forEach(time -> both.cause("early").failed(time));
        DoubleStream.of(52, 61, 75).forEach(time -> both.cause("late").failed(time));
        DoubleStream.of(3, 11, 40).forEach(late::survived);
        DoubleStream.of(52, 61, 75).forEach(early::survived);
        double[] first = coefficients(fit(WEIBULL, early));
        double[] second = coefficients(fit(WEIBULL, late));
        assertThat(coefficients(fit(Model.of("competing"), both)))
                .containsExactly(new double[] {first[0], second[0], first[1], second[1]}, within(1e-7));
    }

    @Test
    void failuresWithoutACauseAreSharedOutInProportion() {
        // There are 20 failures in a time of 400, and of those with a cause 3 in 5 are by a.
        Fit fit = fit(RATES, twoCauses(9, 6).count(5).failed(38));
        assertThat(coefficients(fit))
                .containsExactly(new double[] {Math.log(400 / 12.0), Math.log(400 / 8.0)}, within(1e-8));
        assertThat(warnings(fit)).containsExactly("unknown-cause");
    }

    @Test
    void aCauseWithFewerThanFiveFailuresGetsAWarning() {
        assertThat(warnings(fit(RATES, twoCauses(20, 4)))).containsExactly("few-failures-of-cause");
        assertThat(warnings(fit(RATES, twoCauses(20, 5)))).isEmpty();
    }

    @Test
    void aCausesShareAmongOldUnitsIsTheIntegralOfItsDensityFromThere() {
        Model known = Model.of("competing")
                .withFixed("scale[a]", 30)
                .withFixed("shape[a]", 1)
                .withFixed("scale[b]", 20)
                .withFixed("shape[b]", 3);
        DoubleUnaryOperator survival = time -> Math.exp(-time / 30 - Math.pow(time / 20, 3));
        Answers.Cause cause = Objects.requireNonNull(
                fit(known, twoCauses(1, 1)).predict(PLAIN.withAge(15)).causes().get("a"));
        assertThat(cause.share().estimate())
                .isCloseTo(integral(15, 90, 500, survival) / 30 / survival.applyAsDouble(15), within(1e-7));
    }

    @Test
    void aModelWithoutCausesSeesOnlyTheTimes() {
        Fit fit = fit(EXPONENTIAL, twoCauses(2, 2));
        assertThat(coefficients(fit)[0]).isCloseTo(Math.log(15), within(1e-9));
        assertThat(fit.predict(PLAIN).causes()).isEmpty();
    }
}

package dev.perdure.internal.bounds;

import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.fit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.curve.Curve;
import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calibrated bounds where exact ones are known. The tolerances are three standard errors of the simulation. */
class CalibratedBoundsTest {
    private static final Model CONSTANT_RATE = WEIBULL.withFixed("shape", 1);
    private static final double AT_THE_MEAN = 1 - Math.exp(-1);
    private static final Questions ASKED = Questions.at(Condition.NONE)
            .withBounds(Bounds.of(Bounds.Method.CALIBRATED).withConfidence(0.9).withResamples(8000));

    @ParameterizedTest
    @ValueSource(longs = {0, 15})
    void aConstantRateStoppedAtAFailureHasChiSquareBounds(long survivors) {
        Lifetimes lives = new Lifetimes()
                .failed(10)
                .failed(25)
                .failed(65)
                .count(survivors)
                .survived(65);
        Estimate mean = fit(CONSTANT_RATE, lives)
                .headline(ASKED.withQuantiles(AT_THE_MEAN))
                .orElseThrow();
        ChiSquaredDistribution exact = new ChiSquaredDistribution(6);
        double twiceTheTime = 2 * (100 + 65.0 * survivors);
        assertThat(exact.cumulativeProbability(twiceTheTime / mean.lower())).isCloseTo(0.95, within(0.0075));
        assertThat(exact.cumulativeProbability(twiceTheTime / mean.upper())).isCloseTo(0.05, within(0.0075));
    }

    @Test
    void aLognormalMedianHasStudentsBounds() {
        Lifetimes lives = new Lifetimes();
        IntStream.of(1, 2, 3, 6).forEach(y -> lives.failed(Math.exp(y)));
        Estimate median = PERDURE.fit(Model.of("log-normal"), lives.build())
                .headline(ASKED.withQuantiles(0.5))
                .orElseThrow();
        double se = Math.sqrt(14.0 / 3 / 4);
        TDistribution exact = new TDistribution(3);
        assertThat(exact.cumulativeProbability((Math.log(median.lower()) - 3) / se))
                .isCloseTo(0.05, within(0.0075));
        assertThat(exact.cumulativeProbability((Math.log(median.upper()) - 3) / se))
                .isCloseTo(0.95, within(0.0075));
    }

    @ParameterizedTest
    @EnumSource(Bounds.Method.class)
    void aBandHasTheBoundsOfTheTable(Bounds.Method method) {
        Fit fit = PERDURE.fit(
                Model.of("log-extreme"),
                new Lifetimes()
                        .failed(10)
                        .failed(25)
                        .failed(45)
                        .failed(65)
                        .survived(70)
                        .build());
        Questions questions = ASKED.withBounds(Bounds.of(method).withResamples(200));
        Curve band = PERDURE.curves(fit, questions).reliability();
        // Every fifth point is worked out, and those between are interpolated.
        for (int i = 10; i < band.x().length - 10; i += 15) {
            Estimate table = fit.headline(questions.withTimes(band.x()[i])).orElseThrow();
            assertThat(band.lower()[i]).isCloseTo(1 - table.upper(), within(1e-6));
            assertThat(band.upper()[i]).isCloseTo(1 - table.lower(), within(1e-6));
        }
    }

    @Test
    void oneFailureByTheClockGetsNoNarrowerBoundsThanTheLikelihoods() {
        Fit fit = PERDURE.fit(
                Model.of("log-extreme"),
                new Lifetimes().failed(40).count(19).survived(54).build());
        Function<Bounds.Method, Double> lower = method -> fit.headline(
                        ASKED.withQuantiles(0.1).withBounds(Bounds.of(method).withResamples(100)))
                .orElseThrow()
                .lower();
        assertThat(lower.apply(Bounds.Method.CALIBRATED) >= lower.apply(Bounds.Method.LIKELIHOOD))
                .isFalse();
    }
}

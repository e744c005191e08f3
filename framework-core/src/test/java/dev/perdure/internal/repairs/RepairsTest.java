package dev.perdure.internal.repairs;

import static dev.perdure.BruteForce.normalMean;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.badInput;
import static dev.perdure.Fits.boundedBy;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.ordered;
import static dev.perdure.Fits.parameter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.data.Lifetimes;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.study.Model;
import dev.perdure.study.RandomEffects;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Poisson processes of repairs, against Crow's closed forms for the power law. */
class RepairsTest {
    private static final double[] AGES = {12, 45, 60, 78, 91, 96};
    private static final double SHAPE =
            6 / Arrays.stream(AGES).map(age -> Math.log(100 / age)).sum();

    private static Fit fitted(Model model, Lifetimes log) {
        return PERDURE.fit(model, log.buildRepairs());
    }

    private static Answers.Repairs repairs(Fit fit, Questions questions) {
        return fit.predict(questions).repairs().orElseThrow();
    }

    @Test
    void oneSystemHasCrowsEstimates() {
        Fit fit = fitted(WEIBULL, failures(AGES).survived(100));
        Answers.Repairs repairs = repairs(fit, PLAIN.withTimes(200));
        assertThat(fit.isOfRepairs()).isTrue();
        assertThat(coefficients(fit))
                .containsExactly(new double[] {Math.log(100) - Math.log(6) / SHAPE, Math.log(SHAPE)}, within(1e-8));
        assertThat(repairs.today().rate().estimate()).isCloseTo(6 * SHAPE / 100, within(1e-9));
        assertThat(repairs.atTimes().get(0).expected().estimate()).isCloseTo(6 * Math.pow(2, SHAPE), within(1e-7));
        assertThat(fit.headline(PLAIN)).contains(repairs.today().timeBetweenFailures());
    }

    @Test
    void theCountAndTheTrendEachHaveTheErrorOfSixEvents() {
        Answers.Repairs repairs = repairs(fitted(WEIBULL, failures(AGES).survived(100)), PLAIN);
        double factor = Math.exp(Z / Math.sqrt(6));
        assertThat(ordered(repairs.today().expected()))
                .containsExactly(new double[] {6 / factor, 6, 6 * factor}, within(1e-4));
        assertThat(ordered(repairs.trend()))
                .containsExactly(new double[] {SHAPE / factor, SHAPE, SHAPE * factor}, within(1e-4));
        assertThat(ordered(repairs.growthRate().orElseThrow()))
                .containsExactly(new double[] {1 - SHAPE * factor, 1 - SHAPE, 1 - SHAPE / factor}, within(1e-4));
    }

    @Test
    void withoutAnEndTheWatchStopsAtTheLastRepair() {
        assertThat(Math.exp(coefficients(fitted(WEIBULL, failures(AGES)))[1]))
                .isCloseTo(
                        6 / Arrays.stream(AGES).map(age -> Math.log(96 / age)).sum(), within(1e-8));
    }

    @Test
    void fromAnAgeOnlyTheLaterRepairsCount() {
        Answers.RepairsBy next = repairs(
                        fitted(WEIBULL, failures(AGES).survived(100)),
                        PLAIN.withAge(100).withTimes(50))
                .atTimes()
                .get(0);
        assertThat(next.expected().estimate()).isCloseTo(6 * Math.pow(1.5, SHAPE) - 6, within(1e-7));
        assertThat(next.timeBetweenFailures().estimate())
                .isCloseTo(150 / (6 * SHAPE * Math.pow(1.5, SHAPE)), within(1e-6));
    }

    @Test
    void aConstantRatePoolsTheSystemsAndHasNoTrendToBound() {
        Lifetimes log = new Lifetimes()
                .ofSystem("a")
                .failed(5)
                .failed(30)
                .survived(50)
                .ofSystem("b")
                .survived(70)
                .ofSystem("c")
                .entry(20)
                .failed(25)
                .entry(20)
                .survived(50);
        Fit fit = fitted(EXPONENTIAL, log);
        Answers.Repairs repairs = repairs(fit, PLAIN);
        assertThat(fit.logLikelihood()).isCloseTo(-3 * Math.log(50) - 3, within(1e-9));
        assertThat(repairs.today().time()).isEqualTo(70);
        assertThat(repairs.trend().estimate()).isCloseTo(1, within(1e-9));
        assertThat(repairs.trend().lower()).isNaN();
        assertThat(repairs.growthRate()).isEmpty();
    }

    @Test
    void theLikelihoodBoundsOfTheCountArePoissons() {
        Estimate count = repairs(fitted(WEIBULL, failures(AGES).survived(100)), boundedBy(Bounds.Method.LIKELIHOOD))
                .today()
                .expected();
        for (double bound : new double[] {count.lower(), count.upper()}) {
            assertThat(6 * Math.log(6 / bound) + bound - 6).isCloseTo(Z * Z / 2, within(1e-5));
        }
    }

    private static Lifetimes fleet(int... counts) {
        Lifetimes log = new Lifetimes();
        for (int system = 0; system < counts.length; system++) {
            log.ofSystem("S" + system);
            IntStream.rangeClosed(1, counts[system]).forEach(k -> log.failed(100.0 * k / (k + 1)));
            log.survived(100);
        }
        return log;
    }

    @Test
    void countsThatScatterMoreThanPoissonsGetAWarning() {
        assertThat(codes(fitted(EXPONENTIAL, fleet(1, 2, 16, 3, 14)).doubts(List.of())))
                .contains("systems-differ");
        assertThat(codes(fitted(EXPONENTIAL, fleet(5, 8, 6, 11, 6)).doubts(List.of())))
                .doesNotContain("systems-differ");
    }

    @Test
    void aRateForEachSystemIsAPoissonLognormalMixture() {
        int[] counts = {1, 2, 16, 3, 14};
        Fit fit = fitted(EXPONENTIAL.withRandom(new RandomEffects("", List.of())), fleet(counts));
        double[] at = coefficients(fit);
        DoubleUnaryOperator rate = z -> Math.exp(-at[0] - Math.exp(at[1]) * z);
        double marginal = IntStream.of(counts)
                .mapToDouble(count -> Math.log(normalMean(
                        0.05, z -> Math.pow(rate.applyAsDouble(z), count) * Math.exp(-100 * rate.applyAsDouble(z)))))
                .sum();
        assertThat(fit.logLikelihood()).isCloseTo(marginal, within(1e-3));
        assertThat(repairs(fit, PLAIN).today().rate().estimate()).isCloseTo(normalMean(0.05, rate), within(1e-8));
    }

    private static Estimate resampledMean(Lifetimes log) {
        return parameter(
                fitted(EXPONENTIAL, log)
                        .predict(PLAIN.withBounds(
                                Bounds.of(Bounds.Method.BOOTSTRAP).withResamples(300))),
                "mean");
    }

    @Test
    void theBootstrapWeighsTenSystemsWholeAndFewerByRepair() {
        Estimate ofTen = resampledMean(fleet(3, 3, 3, 3, 3, 3, 3, 3, 3, 3));
        assertThat(ordered(ofTen)).containsExactly(new double[] {100 / 3.0, 100 / 3.0, 100 / 3.0}, within(1e-4));
        Estimate ofNine = resampledMean(fleet(3, 3, 3, 3, 3, 3, 3, 3, 3));
        assertThat(Math.log(ofNine.upper() / ofNine.lower())).isCloseTo(2 * Z / Math.sqrt(27), withinPercentage(15));
    }

    @Test
    void aRepairAfterTheEndOfItsWatchIsRefused() {
        assertThat(badInput(() -> new Lifetimes().survived(10).failed(12).buildRepairs())
                        .code())
                .isEqualTo("bad-row");
    }

    @Test
    void aRowOfSeveralSystemsCannotShareOneRandomEffect() {
        Lifetimes log = fleet(1, 2, 9).ofSystem("spares").count(5).survived(100);
        assertThat(badInput(() -> fitted(EXPONENTIAL.withRandom(new RandomEffects("", List.of())), log))
                        .cause())
                .contains("stands for several systems");
    }

    @Test
    void theMeanNumberIsAveragedOverBothEffects() {
        Model known = WEIBULL.withRandom(new RandomEffects("", List.of("scale", "shape")))
                .withFixed("scale", 50)
                .withFixed("shape", 1)
                .withFixed("sd[scale]", 0.3)
                .withFixed("sd[shape]", 0.1)
                .withFixed("correlation[scale,shape]", 0);
        double expected = normalMean(
                0.2,
                ofScale -> normalMean(0.2, ofShape -> Math.pow(2 * Math.exp(0.3 * ofScale), Math.exp(0.1 * ofShape))));
        assertThat(repairs(fitted(known, fleet(1, 2)), PLAIN).today().expected().estimate())
                .isCloseTo(expected, within(1e-7));
    }
}

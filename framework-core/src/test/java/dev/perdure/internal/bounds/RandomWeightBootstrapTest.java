package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.phi;
import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.PLAIN;
import static dev.perdure.Fits.WEIBULL;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.failures;
import static dev.perdure.Fits.fit;
import static dev.perdure.Fits.parameter;
import static dev.perdure.Fits.undetermined;
import static dev.perdure.Surface.quantity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.SmallModels;
import dev.perdure.TimeCensored;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.data.Readings;
import dev.perdure.fit.Answers;
import dev.perdure.fit.Bounds;
import dev.perdure.fit.Estimate;
import dev.perdure.fit.Fit;
import dev.perdure.fit.Questions;
import dev.perdure.internal.numeric.Workers;
import dev.perdure.study.Model;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class RandomWeightBootstrapTest {
    private static Questions resampled(int times) {
        return PLAIN.withBounds(Bounds.of(Bounds.Method.BOOTSTRAP).withResamples(times));
    }

    @Test
    void boundsFollowTheRatioOfGammaWeights() {
        // The refitted mean is 10 (1 + G80 / G20), and G80 / G20 is 4 times an F(160, 40) variable.
        Estimate mean = parameter(
                fit(EXPONENTIAL, new Lifetimes().count(20).failed(10).count(80).survived(10))
                        .predict(resampled(20_000)),
                "mean");
        FDistribution ratio = new FDistribution(160, 40);
        double bias = new NormalDistribution().inverseCumulativeProbability(ratio.cumulativeProbability(1));
        assertThat(mean.lower())
                .isCloseTo(10 + 40 * ratio.inverseCumulativeProbability(phi(2 * bias - Z)), withinPercentage(1.5));
        assertThat(mean.upper())
                .isCloseTo(10 + 40 * ratio.inverseCumulativeProbability(phi(2 * bias + Z)), withinPercentage(1.5));
    }

    /** A fit of 0 whose refits are these values of the coefficient in turn, where NaN is one without a maximum. */
    private static Fit refittedAs(IntToDoubleFunction refit) {
        AtomicInteger calls = new AtomicInteger(-1);
        return PERDURE.fit(EXPONENTIAL, failures(1, 2).build(), SmallModels.estimator(problem -> {
            int call = calls.getAndIncrement();
            double value = call < 0 ? 0 : refit.applyAsDouble(call);
            if (Double.isNaN(value)) {
                throw new UndeterminedException("No maximum.");
            }
            return problem.accept(new double[] {value}, new double[][] {{1}});
        }));
    }

    private static Answers losing(int lost) {
        return refittedAs(call -> call < lost ? Double.NaN : Math.sin(call)).predict(resampled(200));
    }

    @Test
    void aTenthOfTheRefitsMayBeLostWithAWarning() {
        assertThat(codes(losing(0).warnings())).doesNotContain("resamples-lost");
        assertThat(losing(20).warnings())
                .anySatisfy(warning ->
                        assertThat(warning.message()).startsWith("20 of 200 bootstrap refits had no maximum"));
        assertThat(parameter(losing(20), "mean").lower()).isBetween(Math.exp(-1), 1.0);
    }

    @Test
    void oneMoreThanATenthIsRefused() {
        Notice refusal = undetermined(() -> losing(21));
        assertThat(refusal.code()).isEqualTo("resamples-lost");
        assertThat(refusal.toString()).contains("Only 179 of 200");
    }

    @Test
    void aBiasInTheRefitsIsTakenOutTwice() {
        // Refits that are normal about 0.3 say that the estimate is 0.3 too high itself.
        NormalDistribution refits = new NormalDistribution(0.3, 1);
        Estimate mean = parameter(
                refittedAs(call -> refits.inverseCumulativeProbability((call + 0.5) / 1000))
                        .predict(resampled(1000)),
                "mean");
        assertThat(Math.log(mean.lower())).isCloseTo(-0.3 - Z, within(0.05));
        assertThat(Math.log(mean.upper())).isCloseTo(-0.3 + Z, within(0.01));
    }

    @Test
    void aSeedFixesTheBoundsOnAnyNumberOfThreads() {
        Observations data = failures(3, 7, 8, 15).survived(20).build();
        Answers alone = PERDURE.fit(WEIBULL, data).predict(resampled(100));
        assertThat(PERDURE.withThreads(3)
                        .fit(WEIBULL, data)
                        .predict(resampled(100))
                        .parameters())
                .isEqualTo(alone.parameters());
        assertThat(PERDURE.fit(WEIBULL, data)
                        .predict(PLAIN.withBounds(resampled(100).bounds().withSeed(2)))
                        .parameters())
                .isNotEqualTo(alone.parameters());
    }

    @Test
    void refitsMayEndAtALimit() {
        Fit fit = fit(Model.of("limited"), new TimeCensored(30, 2, 3, 7, 9, 14, 22, 99, 99, 99, 99).lifetimes());
        Answers answers = fit.predict(resampled(100));
        assertThat(parameter(answers, "fraction").upper()).isEqualTo(1);
        assertThat(answers.meanLife().orElseThrow().upper()).isNaN();
        assertThat(codes(answers.warnings())).doesNotContain("resamples-lost");
    }

    /** Units whose ten increments are nearly alike, so that only a weight for each unit shows their scatter. */
    private static double widthOfDrift(int units) {
        Readings readings = new Readings();
        for (int unit = 0; unit < units; unit++) {
            for (int time = 1; time <= 9; time++) {
                readings.add("U" + unit, time, time * (unit % 2 == 0 ? 9 : 11));
            }
        }
        Estimate drift =
                parameter(fit(Model.of("wiener").withThreshold(1), readings).predict(resampled(300)), "drift");
        return (drift.upper() - drift.lower()) / (2 * Z);
    }

    /** A mean of n values that are 1 from it has a standard deviation of 1 / √(n + 1) under these weights. */
    @Test
    void tenUnitsAreWeightedWholeAndFewerByIncrement() {
        assertThat(widthOfDrift(10)).isCloseTo(1 / Math.sqrt(11), withinPercentage(15));
        assertThat(widthOfDrift(9)).isCloseTo(1 / Math.sqrt(82), withinPercentage(15));
    }

    /** Over refits of 1, 2 and so on up to 199, whose quantile p is 200 p. */
    private static double[] bounds(double estimate, Quantity quantity, double... zs) {
        AtomicInteger refits = new AtomicInteger();
        RandomWeightBootstrap bootstrap = new RandomWeightBootstrap(
                random -> Optional.of(new double[] {refits.incrementAndGet()}),
                resampled(199).bounds(),
                Workers.ONE);
        return new BootstrapBounds(bootstrap, new double[] {estimate}).bounds(quantity, zs);
    }

    @Test
    void aRefitThatTiesWithTheEstimateCountsHalfBelowIt() {
        assertThat(bounds(100, Quantity.coefficient(0), -Z, Z, Double.NaN))
                .containsExactly(new double[] {5, 195, Double.NaN}, within(1e-9));
    }

    @Test
    void anEstimateBeyondEveryRefitHasTheLastAsItsBounds() {
        assertThat(bounds(500, Quantity.coefficient(0), -Z, Z)).containsExactly(199, 199);
        assertThat(bounds(-500, Quantity.coefficient(0), -Z, Z)).containsExactly(1, 1);
    }

    @Test
    void aQuantityNeedsAValueAtNineRefitsInTen() {
        assertThat(bounds(100, quantity(x -> x[0].minus(19.5).log()), -Z)[0]).isFinite();
        assertThat(bounds(100, quantity(x -> x[0].minus(20.5).log()), -Z)[0]).isNaN();
    }
}

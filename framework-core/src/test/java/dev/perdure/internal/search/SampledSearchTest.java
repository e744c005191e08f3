package dev.perdure.internal.search;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.coefficients;
import static dev.perdure.Fits.fit;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Surface;
import dev.perdure.TimeCensored;
import dev.perdure.api.Jet;
import dev.perdure.fit.Fit;
import dev.perdure.internal.numeric.Climb;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An objective of many terms is searched on a sample, and the answer must still be that of all terms. */
class SampledSearchTest {
    private static final int TERMS = 16_000;
    private static final int SAMPLE = 4000;

    private static Function<Jet[], Jet> peakAt(double place) {
        return x -> x[0].minus(place).minus(x[0].minus(place).exp());
    }

    @ParameterizedTest
    @CsvSource({"12000,false", "12001,true"})
    void onlyALargeObjectiveIsSampledAndThenNeedsOneShortClimb(int terms, boolean sampled) {
        Surface surface = Surface.of(peakAt(8), 0).alsoFrom(1).alsoFrom(2).ofTerms(terms, peakAt(8.01));
        assertThat(surface.top().coefficients()[0]).isCloseTo(8, within(1e-9));
        assertThat(surface.passesOver(SAMPLE) > 0).isEqualTo(sampled);
        assertThat(surface.passes() <= 3).isEqualTo(sampled);
    }

    @ParameterizedTest
    @CsvSource({"399990,false", "400000,true"})
    void aVeryLargeOneIsFinishedOnATenthFirst(int terms, boolean staged) {
        Surface surface = Surface.of(peakAt(8), 0).ofTerms(terms, peakAt(8.01));
        assertThat(surface.top().coefficients()[0]).isCloseTo(8, within(1e-9));
        assertThat(surface.passesOver(terms / 10) > 0).isEqualTo(staged);
    }

    private static Function<Jet[], Jet> twoBells(double atZero) {
        return x -> bell(x[0], 0).times(atZero).plus(bell(x[0], 20).times(100));
    }

    /** In a quarter of the terms, 15 lower in the sample's own terms is 60 lower in the whole's. */
    @ParameterizedTest
    @CsvSource({"41,0,2", "39,20,1"})
    void aSamplesSecondMaximumIsFollowedUpUnlessItIsHopeless(double inSample, double place, int peaks) {
        Surface surface =
                Surface.of(twoBells(110), 19.5).alsoFrom(0.5).alsoFrom(20.5).ofTerms(TERMS, twoBells(inSample));
        assertThat(surface.top().coefficients()[0]).isCloseTo(place, within(1e-8));
        assertThat(MultiStart.peaks(surface.objective())).hasSize(peaks);
    }

    @Test
    void termsThatTheSampleLacksCanStopARise() {
        assertThat(Surface.of(x -> x[0].minus(square(x[0]).times(0.1)), 0)
                        .ofTerms(TERMS, x -> x[0])
                        .top()
                        .coefficients()[0])
                .isCloseTo(5, within(1e-8));
    }

    @Test
    void whereASampleLeadsAstrayAllTermsStartAfreshUntilOneFindsAMaximum() {
        // Past 30 the whole has no value, so a climb from the sample's end goes nowhere.
        Surface surface = Surface.of(x -> x[0].negate().plus(30).log().times(5).plus(x[0]), 40)
                .alsoFrom(25)
                .alsoFrom(0)
                .ofTerms(TERMS, x -> x[0]);
        assertThat(surface.top().coefficients()[0]).isCloseTo(25, within(1e-8));
        assertThat(surface.passes()).isLessThan(6);
    }

    @Test
    void aSampleWithoutAnyValueLeavesTheSearchToAllTerms() {
        assertThat(Surface.of(peakAt(2), 0)
                        .ofTerms(TERMS, x -> Jet.constant(Double.NaN))
                        .top()
                        .coefficients()[0])
                .isCloseTo(2, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"0.96,true", "0.94,false"})
    void aRiseThatAllTermsBearOutCostsOnePassOverThem(double slope, boolean borneOut) {
        Surface surface =
                Surface.of(x -> x[0].times(slope), 0).alsoFrom(1).alsoFrom(2).ofTerms(TERMS, x -> x[0]);
        assertThat(surface.top().climb().end).isEqualTo(Climb.End.RISING);
        assertThat(surface.passes() == 1).isEqualTo(borneOut);
    }

    private static Surface levelAt(double height, Function<Jet[], Jet> sample) {
        Surface surface = Surface.of(x -> Jet.constant(height), 0).ofTerms(TERMS, sample);
        IntStream.range(1, 100).forEach(surface::alsoFrom);
        return surface;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-100, -200})
    void twoClimbsThatAgreeOnARidgeAreEnough(double height) {
        Surface surface = levelAt(height, x -> Jet.constant(-100));
        assertThat(surface.top().value()).isEqualTo(height);
        assertThat(surface.passesOver(SAMPLE)).isBetween(10, 20);
        assertThat(surface.passes()).isLessThan(height == -100 ? 10 : 20);
    }

    @Test
    void climbsThatStallAtDifferentHeightsAreNotEnough() {
        Function<Jet[], Jet> terraces =
                x -> x[0].value() < 5 ? Jet.constant(Math.floor(x[0].value()) - 9) : bell(x[0], 8);
        assertThat(Surface.of(terraces, 0)
                        .alsoFrom(1)
                        .alsoFrom(7.5)
                        .ofTerms(TERMS, terraces)
                        .top()
                        .isPeak())
                .isTrue();
    }

    @Test
    void aSamplesSpikeSaysNothingOfTheWholesLocalMaxima() {
        Surface surface = Surface.of(x -> x[0].plus(bell(x[0], 0).times(9)), -1)
                .ofTerms(TERMS, x -> x[0])
                .withSpikeWhere(at -> at[0] > 20);
        assertThat(surface.top().isPeak()).isTrue();
    }

    @Test
    void aSampleThatEndsAtALimitNeedsNoClimbInsideOnAllTerms() {
        Function<Jet[], Jet> falling = x -> x[0].exp().negate();
        Surface surface = Surface.of(falling, 0).limited(0, -1).ofTerms(TERMS, falling);
        assertThat(surface.top().coefficients()[0]).isInfinite();
        assertThat(surface.passes()).isLessThan(5);
    }

    @Test
    void realRowsGiveTheMaximumOfThemAll() {
        TimeCensored sample = TimeCensored.drawn(new Random(3), 12_500, 10, 1, 1e9);
        Fit fit = fit(EXPONENTIAL, sample.lifetimes());
        assertThat(coefficients(fit)[0]).isCloseTo(Math.log(sample.exposure() / 12_500), within(1e-10));
        assertThat(fit.covariance()[0][0]).isCloseTo(1 / 12_500.0, withinPercentage(1e-3));
    }
}

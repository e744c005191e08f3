package dev.perdure.internal.search;

import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultiStartTest {
    /** Bells at 0 and 20, the first of height 5. */
    private static Surface twoBells(double second, double start) {
        return Surface.of(x -> bell(x[0], 0).times(5).plus(bell(x[0], 20).times(second)), start);
    }

    @ParameterizedTest
    @CsvSource({"3.9,0,false", "4.1,0,true", "5.9,20,true", "6.1,20,false"})
    void theHighestMaximumWinsAndOneWithinOneOfItIsARival(double second, double place, boolean hasRival) {
        for (Surface surface : List.of(
                twoBells(second, 0.5).alsoFrom(19.5), twoBells(second, 19.5).alsoFrom(0.5))) {
            assertThat(surface.top().coefficients()[0]).isCloseTo(place, within(1e-8));
            assertThat(surface.top().hasRival()).isEqualTo(hasRival);
        }
    }

    @Test
    void startsThatMeetAtOneMaximumAreNoRivals() {
        assertThat(twoBells(9, 19.5).alsoFrom(20.7).top().hasRival()).isFalse();
    }

    @Test
    void ofTwoMaximaThatDifferOnlyByRoundingTheFirstIsKept() {
        assertThat(twoBells(5 + 1e-8, 0.5).alsoFrom(19.5).top().coefficients()[0])
                .isCloseTo(0, within(1e-8));
        assertThat(twoBells(5 + 1e-6, 0.5).alsoFrom(19.5).top().coefficients()[0])
                .isCloseTo(20, within(1e-8));
    }

    @Test
    void aHintThatLeadsToAMaximumIsEnough() {
        assertThat(twoBells(9, 19.5).topFrom(0.5).coefficients()[0]).isCloseTo(0, within(1e-8));
    }

    @Test
    void afterAHintThatLeadsNowhereTheFirstStartWithAMaximumIsEnough() {
        assertThat(twoBells(9, 0.5).alsoFrom(19.5).topFrom(500).coefficients()[0])
                .isCloseTo(0, within(1e-8));
    }

    @Test
    void aStartWithoutAValueIsPassedOver() {
        Function<Jet[], Jet> positive = x -> x[0].log().minus(x[0]);
        assertThat(Surface.of(positive, -1).alsoFrom(3).top().coefficients()[0]).isCloseTo(1, within(1e-9));
        assertThat(Surface.of(positive, 3).alsoFrom(-1).top().coefficients()[0]).isCloseTo(1, within(1e-9));
    }

    /** A bell of height 5 at 0, and far from it a rise towards an asymptote. */
    private static Surface besideAnAsymptote(double height, double start) {
        return Surface.of(
                x -> bell(x[0], 0).times(5).plus(logistic(x[0].minus(40)).times(height)), start);
    }

    @Test
    void aMaximumYieldsOnlyToAnAsymptoteThatIsReallyHigher() {
        assertThat(besideAnAsymptote(5.001, 0.5).alsoFrom(41).top().isPeak()).isFalse();
        assertThat(besideAnAsymptote(5 + 1e-8, 0.5).alsoFrom(41).top().isPeak()).isTrue();
        assertThat(besideAnAsymptote(5 + 1e-8, 41).alsoFrom(0.5).top().isPeak()).isTrue();
        assertThat(besideAnAsymptote(4.5, 41).alsoFrom(0.5).top().hasRival()).isFalse();
    }

    @Test
    void oneMaximumIsEnoughWhereNoOtherIsWantedOrPossible() {
        assertThat(twoBells(9, 0.5)
                        .alsoFrom(19.5)
                        .that(Surface.Trait.QUICK)
                        .top()
                        .value())
                .isCloseTo(5, within(1e-9));
        assertThat(twoBells(9, 0.5)
                        .alsoFrom(19.5)
                        .that(Surface.Trait.UNIMODAL)
                        .top()
                        .value())
                .isCloseTo(5, within(1e-9));
    }

    @Test
    void thePeaksAreThoseInsideTheRanges() {
        Surface surface = Surface.of(x -> bell(x[0], 10).plus(bell(x[0], 30)).minus(logistic(x[0].times(4))), 9.5)
                .alsoFrom(-1)
                .alsoFrom(500)
                .alsoFrom(30.5)
                .limited(0, -1);
        assertThat(MultiStart.peaks(surface.objective()).stream()
                        .mapToDouble(peak -> peak.coefficients()[0])
                        .toArray())
                .containsExactly(new double[] {10, 30}, within(1e-8));
    }

    @Test
    void amongSpikesAPlateauNearlyAsHighIsARivalToo() {
        Surface surface = besideAnAsymptote(4.5, 0.5).alsoFrom(41).withSpikeWhere(at -> false);
        assertThat(surface.top().hasRival()).isTrue();
    }

    @Test
    void anImpossibleStartSaysMoreThanOneThatGaveNaN() {
        Function<Jet[], Jet> nowhere = x -> Jet.constant(x[0].value() > 0 ? Double.NaN : Double.NEGATIVE_INFINITY);
        for (Surface surface : List.of(
                Surface.of(nowhere, 1).alsoFrom(-1), Surface.of(nowhere, -1).alsoFrom(1))) {
            assertThat(surface.top().isUndefined()).isTrue();
            assertThat(surface.top().climb().value).isEqualTo(Double.NEGATIVE_INFINITY);
        }
    }

    @Test
    void theAcceleratedParametersSettleBeforeAShapesSlopeIsFreed() {
        // From its own start the slope would climb to a lower maximum at 30.
        Surface surface = Surface.of(
                        x -> {
                            Jet misfit = square(x[0].minus(6));
                            return misfit.plus(square(x[1]))
                                    .times(-0.01)
                                    .plus(bell(x[2].times(4), 0).times(2))
                                    .plus(bell(x[2].dividedBy(3), 10));
                        },
                        0,
                        0,
                        25)
                .accelerated(0)
                .slope(2);
        assertThat(surface.that(Surface.Trait.QUICK).top().coefficients())
                .containsExactly(new double[] {6, 0, 0}, within(1e-6));
    }
}

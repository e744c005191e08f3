package dev.perdure.internal.search;

import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice between a maximum inside a range and one at its limit, on objectives whose maxima are known. */
class BoundarySearchTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void anObjectiveThatRisesAllTheWayEndsExactlyAtTheLimit(double side) {
        Ascent top = Surface.of(
                        x -> x[1].times(-side).exp().plus(square(x[0].minus(2))).negate(), 0, 0)
                .limited(1, side)
                .top();
        assertThat(top.coefficients()[0]).isCloseTo(2, within(1e-9));
        assertThat(top.coefficients()[1]).isEqualTo(side * NEVER);
        assertThat(top.value()).isCloseTo(0, within(1e-12));
    }

    @Test
    void eachOfTwoLimitsIsReachedOrLeftOnItsOwn() {
        Function<Double, Surface> pulledTo = pull -> Surface.of(
                        x -> x[0].exp().plus(square(x[1].exp().minus(pull))).negate(), 0, 0)
                .limited(0, -1)
                .limited(1, -1);
        assertThat(pulledTo.apply(-3.0).top().coefficients()).containsExactly(-NEVER, -NEVER);
        assertThat(pulledTo.apply(3.0).top().coefficients()[0]).isEqualTo(-NEVER);
        assertThat(pulledTo.apply(3.0).top().coefficients()[1]).isCloseTo(Math.log(3), within(1e-9));
    }

    /** From its start it only rises towards the limit, but for a bell of this height that lies 6 the other way. */
    private static Surface withFarBell(double side, double start, double height) {
        return Surface.of(
                        x -> {
                            Jet away = x[0].minus(start).times(-side);
                            return bell(away.times(2), 12).times(height).minus(logistic(away.times(0.5)));
                        },
                        start)
                .limited(0, side);
    }

    @ParameterizedTest
    @CsvSource({"-1,0", "1,0", "-1,2", "1,2"})
    void aHigherMaximumAtTheOtherEndOfTheRangeIsFound(double side, double start) {
        Ascent top = withFarBell(side, start, 3).top();
        assertThat(top.coefficients()[0]).isCloseTo(start - 6 * side, within(0.01));
        assertThat(top.value()).isCloseTo(3 - 1 / (1 + Math.exp(-3)), within(1e-4));
    }

    @Test
    void aLowerMaximumAtTheOtherEndLosesToTheLimit() {
        assertThat(withFarBell(-1, 0, 0.9).top().coefficients()).containsExactly(-NEVER);
    }

    @Test
    void aRefitFromAHintDoesNotLookAtTheOtherEnd() {
        assertThat(withFarBell(-1, 0, 3).topFrom(-1).coefficients()).containsExactly(-NEVER);
        assertThat(withFarBell(-1, 0, 3).topFrom(6.1).coefficients()[0]).isCloseTo(6, within(0.01));
    }

    /** Far from the limit it falls as −u does, so a climb takes it for a slope towards the limit. Its top is at u = 0.0009. */
    private static Surface withBumpBesideTheLimit() {
        return Surface.of(
                        x -> x[0].exp()
                                .times(1e4)
                                .log1p()
                                .times(1e-3)
                                .minus(x[0].exp())
                                .minus(square(x[1].minus(x[0].exp().times(5)))),
                        0,
                        0)
                .limited(0, -1);
    }

    @Test
    void aMaximumJustOffTheLimitIsNotTakenForIt() {
        double[] expected = {Math.log(9e-4), 45e-4};
        assertThat(withBumpBesideTheLimit().top().coefficients()).containsExactly(expected, within(1e-6));
        assertThat(withBumpBesideTheLimit().topFrom(-NEVER, 0).coefficients()).containsExactly(expected, within(1e-6));
    }

    @Test
    void aRiseWithoutEndBeatsAMaximumAtTheLimit() {
        assertThat(Surface.of(x -> logistic(x[0].minus(4)).times(3).minus(logistic(x[0].plus(4))), 0)
                        .limited(0, -1)
                        .top()
                        .isPeak())
                .isFalse();
    }

    /** It has a spike as the coordinate grows, and a bell of this height at 0. */
    private static Surface spiked(double height, double start) {
        return Surface.of(
                        x -> bell(x[0], 0)
                                .times(height)
                                .plus(x[0].minus(6).times(2).exp().log1p())
                                .minus(logistic(x[0].plus(9))),
                        start)
                .withSpikeWhere(at -> at[0] > 20);
    }

    @Test
    void amongSpikesOnlyALocalMaximumCounts() {
        assertThat(spiked(2, 8).top().isPeak()).isFalse();
        assertThat(spiked(2, 8).alsoFrom(0.5).top().coefficients()[0]).isCloseTo(0, within(1e-3));
        assertThat(spiked(2, 0.5).alsoFrom(8).top().coefficients()[0]).isCloseTo(0, within(1e-3));
        assertThat(spiked(0, 8).limited(0, -1).top().coefficients()).containsExactly(-NEVER);
    }

    @Test
    void theOtherEndIsTriedOnlyWhereClimbsAreCheap() {
        assertThat(withFarBell(-1, 0, 3).ofTerms(5000, x -> x[0]).top().coefficients()[0])
                .isFinite();
        assertThat(withFarBell(-1, 0, 3).ofTerms(5001, x -> x[0]).top().coefficients()[0])
                .isInfinite();
    }

    @Test
    void aMaximumJustOffTheLimitIsClimbedToFromThereIfEveryStartFindsALowerOne() {
        Surface surface = Surface.of(
                        x -> {
                            Jet near = logistic(x[0].plus(8));
                            return near.minus(square(near).times(2))
                                    .plus(bell(x[0], 5).times(0.5));
                        },
                        5)
                .limited(0, -1);
        assertThat(surface.top().coefficients()[0]).isCloseTo(-8 - Math.log(3), within(1e-6));
    }

    @Test
    void aMaximumInsideNeedOnlyBeatTheLimitByItsOwnPrecision() {
        DoubleFunction<Surface> higherBy =
                gain -> Surface.of(x -> bell(x[0], 20).times(1 + gain).minus(logistic(x[0].times(3))), 20.5)
                        .limited(0, -1);
        assertThat(higherBy.apply(1e-8).top().coefficients()[0]).isCloseTo(20, within(1e-6));
        assertThat(higherBy.apply(1e-10).top().coefficients()[0]).isInfinite();
    }

    @Test
    void aRefitThatStaysAtTheLimitTriesNoStarts() {
        Surface surface = Surface.of(x -> x[1].exp().plus(square(x[0].minus(2))).negate(), 0, 0)
                .limited(1, -1);
        IntStream.range(0, 50).forEach(start -> surface.alsoFrom(start, 0));
        assertThat(surface.topFrom(2, -NEVER).coefficients()).containsExactly(2, -NEVER);
        assertThat(surface.passes()).isLessThan(20);
    }

    @Test
    void aClimbStopsAsSoonAsItIsOnASpike() {
        assertThat(spiked(0, 8).top().coefficients()[0]).isBetween(20.0, 50.0);
    }
}

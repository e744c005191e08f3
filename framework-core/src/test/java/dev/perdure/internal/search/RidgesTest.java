package dev.perdure.internal.search;

import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import dev.perdure.internal.numeric.Climb;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A maximum must be a peak, and not the end of a ridge or a bump on one. */
class RidgesTest {
    @Test
    void aLevelRidgeHasNoMaximumWhetherStraightOrBent() {
        assertThat(Surface.of(x -> square(x[0].plus(x[1])).negate(), 1, 2).top().isPeak())
                .isFalse();
        assertThat(Surface.of(x -> square(x[0].minus(x[1].exp())).negate(), 1, 2)
                        .logarithmic(1)
                        .top()
                        .isPeak())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aLimitIsAMaximumOnlyIfTheObjectiveFallsOnLeavingIt(double side) {
        DoubleFunction<Surface> falling = slope -> Surface.of(
                        x -> {
                            Jet off = logistic(x[1].times(-side));
                            return square(x[0].minus(off))
                                    .plus(off.times(slope))
                                    .negate();
                        },
                        1,
                        0)
                .limited(1, side);
        assertThat(falling.apply(0).top().isPeak()).isFalse();
        assertThat(falling.apply(1e-6).top().coefficients()[1]).isInfinite();
    }

    private static Surface withError(double error) {
        return Surface.of(x -> square(x[0]).plus(square(x[1].dividedBy(error))).times(-0.5), 1, 1);
    }

    @Test
    void aLogarithmThatIsKnownToNoBetterThanAHundredIsNotKnown() {
        assertThat(withError(90).logarithmic(1).top().isPeak()).isTrue();
        assertThat(withError(110).logarithmic(1).top().isPeak()).isFalse();
        assertThat(withError(110).top().isPeak()).isTrue();
    }

    /** A very narrow ridge along the diagonal, with this height along it. */
    private static Surface narrow(UnaryOperator<Jet> along) {
        return Surface.of(x -> along.apply(x[1]).minus(square(x[0].minus(x[1])).times(1e8)), 0, 0)
                .logarithmic(1);
    }

    @Test
    void aNarrowRidgeThatFallsOnBothSidesHasAMaximum() {
        assertThat(narrow(y -> square(y.minus(0.2)).negate()).top().coefficients())
                .containsExactly(new double[] {0.2, 0.2}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void aNarrowRidgeThatIsLevelOnOneSideOfATinyBumpHasNone(double side) {
        assertThat(narrow(y -> y.value() * side > 0
                                ? bell(y.times(2e3), 0).minus(1).times(5e-7)
                                : square(y).negate())
                        .top()
                        .isPeak())
                .isFalse();
    }

    /** Its curvature promises a fall, and on one side it makes only this share of it. */
    private static Surface fallingBy(double share) {
        return Surface.of(
                        x -> square(x[1].minus(1))
                                .times(x[1].value() > 1.001 ? -share : -1)
                                .times(200)
                                .minus(square(x[0].minus(x[1].times(2)))),
                        0,
                        0)
                .logarithmic(1);
    }

    @Test
    void whereThereMayBeAKinkTheProfileMustReallyFall() {
        assertThat(fallingBy(0.0015).top().isPeak()).isTrue();
        assertThat(fallingBy(0.0025).that(Surface.Trait.KINKED).top().isPeak()).isTrue();
        Ascent level = fallingBy(0.0015).that(Surface.Trait.KINKED).top();
        assertThat(level.climb().end).isEqualTo(Climb.End.PLATEAU);
        // That is 0.3 standard errors along the profile.
        assertThat(level.coefficients()).containsExactly(new double[] {2.03, 1.015}, within(1e-9));
    }

    @Test
    void aLogarithmOnItsWayToALegalLimitMayBeUnknown() {
        Surface faint = Surface.of(x -> bell(x[0], 0).times(5e-5), 0.5).limited(0, -1);
        assertThat(faint.top().coefficients()[0]).isCloseTo(0, within(1e-6));
        assertThat(faint.top().isPeak()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1, 1e30})
    void theFlattestDirectionIsTheLeastEigenvectorAtAnyScale(double scale) {
        double[] singular = Ridges.flattest(new double[][] {{scale, 2 * scale}, {2 * scale, 4 * scale}});
        assertThat(singular[0] / singular[1]).isCloseTo(-2, within(1e-9));
        double[] saddle = Ridges.flattest(new double[][] {{50 * scale, 0}, {0, -0.1 * scale}});
        assertThat(saddle[0] / saddle[1]).isCloseTo(0, within(1e-5));
    }
}

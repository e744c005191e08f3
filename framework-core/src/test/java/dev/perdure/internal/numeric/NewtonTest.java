package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way that a climb ends, and both sides of what tells the ends apart. */
class NewtonTest {
    private static final double UP = Double.POSITIVE_INFINITY;

    private final List<double[]> asked = new ArrayList<>();

    private Climb climb(Function<double[], Quadratic> function, double... start) {
        asked.clear();
        return Newton.climb(Surfaces.noting(asked, function), new boolean[start.length], start);
    }

    private Climb climb(DoubleFunction<Quadratic> function, double start) {
        return climb(Surfaces.curve(function), new double[] {start});
    }

    private static Climb toLimit(Function<double[], Quadratic> function, double[] limits, double... start) {
        return Newton.climb(function, new boolean[start.length], limits, at -> false, start);
    }

    private static Climb toLimit(DoubleFunction<Quadratic> function, double limit, double start) {
        return toLimit(Surfaces.curve(function), new double[] {limit}, new double[] {start});
    }

    private static Climb toHeight(DoubleFunction<Quadratic> function) {
        return Newton.toHeight(Surfaces.curve(function), new boolean[1], new double[1], new double[1]);
    }

    private static double correlation(double pivot) {
        return Math.sqrt(1 - pivot);
    }

    @Test
    void aQuadraticTakesOneStepAndOneLookToConfirmIt() {
        Climb climb = climb(Surfaces.bowl(0.5), 1, -2);

        assertThat(climb.end).isEqualTo(Climb.End.PEAK);
        assertThat(climb.at).containsExactly(new double[2], within(1e-15));
        assertThat(climb.curvature).isDeepEqualTo(new double[][] {{1, 0.5}, {0.5, 1}});
        assertThat(climb.drift).containsExactly(0, 0);
        assertThat(asked).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-300, -30, 0, 25, 300})
    void aPeakIsFoundFromFarAway(double start) {
        Climb climb = climb(Surfaces.logGamma(3), start);

        assertThat(climb.isPeak()).isTrue();
        assertThat(climb.at[0]).isCloseTo(Math.log(3), within(1e-11));
        assertThat(climb.value).isCloseTo(3 * Math.log(3) - 3, within(1e-14));
    }

    @Test
    void aBentValleyIsFollowedToItsPeak() {
        Climb climb = climb(Surfaces.banana(100, 1), -1.2, 1);

        assertThat(climb.isPeak()).isTrue();
        assertThat(climb.at).containsExactly(new double[] {1, 1}, within(1e-10));
    }

    @Test
    void aStartInAHollowClimbsOutUnlessItIsExactlyLevel() {
        DoubleFunction<Quadratic> twoHumps =
                x -> Surfaces.point(x * x / 2 - x * x * x * x / 4, x - x * x * x, 3 * x * x - 1);

        assertThat(climb(twoHumps, -0.01).at[0]).isCloseTo(-1, within(1e-11));
        assertThat(climb(twoHumps, 0).end).isEqualTo(Climb.End.PLATEAU);
    }

    @Test
    void aRefitTakesALongerLastStepOnTrust() {
        Climb refit = Newton.refit(
                Surfaces.noting(asked, Surfaces.curve(Surfaces.parabola(2, 4))), new boolean[1], new double[] {2.0005});

        assertThat(asked).hasSize(1);
        assertThat(refit.at[0]).isCloseTo(2, within(1e-15));
        assertThat(refit.value).isCloseTo(0, within(1e-20));
        assertThat(climb(Surfaces.parabola(2, 4), 2.0005).isPeak()).isTrue();
        assertThat(asked).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"5e-7, 1, 0, 1", "2e-6, 1, 0, 2", "5e-7, 1e6, 0, 2", "5e-7, 1e6, 1e-6, 1"})
    void theLastStepMustBeShortAndPromiseNoMoreThanNoise(double start, double curvature, double noise, int looks) {
        Climb climb = climb(x -> Surfaces.noisy(Surfaces.parabola(0, curvature).apply(x), noise), start);

        assertThat(climb.isPeak()).isTrue();
        assertThat(asked).hasSize(looks);
    }

    @ParameterizedTest
    @CsvSource({"5e-5, PEAK, 5", "2e-4, PLATEAU, 8"})
    void stepsThatNoiseKeepsFromShrinkingEndAtAPeakOnlyIfShort(double step, Climb.End end, int steps) {
        Climb climb = climb(x -> Surfaces.noisy(Surfaces.point(0, 0.1 * step, 0.1), 1e-9), 0);

        assertThat(climb.end).isEqualTo(end);
        assertThat(climb.at[0]).isCloseTo(steps * step, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"5e-11, 0, PLATEAU, 8", "2e-10, 0, RISING, 500", "2e-10, 1e-9, PLATEAU, 8"})
    void aGainWithinTheNoiseIsIdle(double slope, double noise, Climb.End end, double steps) {
        Climb climb = climb(x -> Surfaces.noisy(Surfaces.point(7 + slope * x, slope, slope), noise), 0);

        assertThat(climb.end).isEqualTo(end);
        assertThat(climb.at[0]).isCloseTo(steps, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"NaN, 0, 1", "-Infinity, 0, 1", "0, NaN, 1", "0, 1, Infinity"})
    void aStartWithoutAValueOrItsDerivativesIsUndefined(double value, double slope, double curvature) {
        Climb climb = climb(x -> Surfaces.point(value, slope, curvature), 4);

        assertThat(climb.end).isEqualTo(Climb.End.UNDEFINED);
        assertThat(climb.isPeak()).isFalse();
        assertThat(climb.at).containsExactly(4);
        assertThat(climb.drift).containsExactly(0);
    }

    @Test
    void anAsymptoteIsAPlateauWhoseDriftRunsFromTheLastTellingGain() {
        Climb climb = climb(Surfaces.asymptote(1, 1), 0);

        // The step from x gains 0.63 e⁻ˣ: over 1e-3 up to x = 6, and under 1e-10 from 23. Eight idle steps follow.
        assertThat(climb.end).isEqualTo(Climb.End.PLATEAU);
        assertThat(climb.at[0]).isCloseTo(31, within(1e-9));
        assertThat(climb.drift[0]).isCloseTo(31 - 7, within(1e-9));
    }

    @Test
    void aSlopeWithoutEndIsStillRisingWhenTheStepsRunOut() {
        Climb climb = climb(x -> Surfaces.point(-x, -1, 0), 5);

        assertThat(climb.end).isEqualTo(Climb.End.RISING);
        assertThat(climb.at[0]).isLessThan(-1e6);
        assertThat(climb.value).isEqualTo(-climb.at[0]);
    }

    @Test
    void aSlowClimbSpeedsUpToReachAFarPeak() {
        // Nearly straight, so every step is damped until the peak at 100,000 is near.
        Climb climb = climb(
                x -> {
                    double root = Math.hypot(1, x - 1e5);
                    return Surfaces.point(-root, (1e5 - x) / root, 1 / (root * root * root));
                },
                0);

        assertThat(climb.isPeak()).isTrue();
        assertThat(climb.at[0]).isCloseTo(1e5, within(1e-6));
        assertThat(asked.get(50)[0]).as("early steps keep to the first radius").isLessThan(3 * 50);
        assertThat(asked.size()).isLessThan(200);
    }

    @Test
    void aHopelessPlaceEndsTheClimbAtOnce() {
        Climb climb = Newton.climb(
                Surfaces.curve(x -> Surfaces.point(x / 2, 0.5, 0.5)),
                new boolean[1],
                new double[1],
                at -> at[0] > 6.5,
                new double[] {2});

        assertThat(climb.end).isEqualTo(Climb.End.RISING);
        assertThat(climb.at[0]).isCloseTo(7, within(1e-12));
        assertThat(climb.drift[0]).isCloseTo(5, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1e-3, PLATEAU", "1e-2, RISING"})
    void aClimbThatCannotMoveIsLevelOnlyIfItPromisesNothing(double slope, Climb.End end) {
        Climb climb = climb(x -> Surfaces.point(x == 0 ? 0 : Double.NaN, slope, 1), 0);

        assertThat(climb.end).isEqualTo(end);
        assertThat(climb.at).containsExactly(0);
        assertThat(asked.size()).as("one line search, and no second").isLessThan(40);
    }

    @ParameterizedTest
    @CsvSource({"20, 20", "5, 0"})
    void aLongRiseThatStallsShowsItsWholePathAsDrift(double wall, double drift) {
        Climb climb = climb(x -> Surfaces.point(x <= 3 + wall ? x : Double.NaN, 1, 0), 3);

        assertThat(climb.isPeak()).isFalse();
        assertThat(climb.drift[0]).isCloseTo(drift, within(0.01));
    }

    @Test
    void aLevelRidgeIsNoPeakWhetherStraightOrBent() {
        Climb straight = climb(Surfaces.bowl(1), 1, 2);
        Climb bent = climb(Surfaces.banana(1, 0), 1, 0.5);

        assertThat(straight.end).isEqualTo(Climb.End.PLATEAU);
        assertThat(straight.at[0] + straight.at[1]).isCloseTo(0, within(1e-6));
        assertThat(bent.end).isEqualTo(Climb.End.PLATEAU);
        assertThat(bent.at[1]).isCloseTo(bent.at[0] * bent.at[0], within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"1e-5, PEAK", "1e-7, PLATEAU"})
    void aBumpOnAPlainIsNoPeak(double curvature, Climb.End end) {
        assertThat(climb(Surfaces.sum(Surfaces.parabola(0, 1), Surfaces.parabola(0, curvature)), 1, 1).end)
                .isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({"1e-2, PEAK, 1", "1e-4, PEAK, 3", "1e-10, PEAK, 3", "1e-12, PLATEAU, 9"})
    void aNarrowPeakCountsOnceItsPivotHasHeldSteady(double pivot, Climb.End end, int looks) {
        assertThat(climb(Surfaces.bowl(correlation(pivot)), 0, 0).end).isEqualTo(end);
        assertThat(asked).hasSize(looks);
    }

    @ParameterizedTest
    @CsvSource({"1.005, PEAK", "0.995, PEAK", "1.02, PLATEAU", "0.98, PLATEAU"})
    void aPivotThatKeepsChangingIsARidges(double factor, Climb.End end) {
        Climb climb = climb(
                at -> Surfaces.bowl(correlation(1e-4 * Math.pow(factor, asked.size())))
                        .apply(at),
                0,
                0);

        assertThat(climb.end).isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({"5e-6, PEAK", "5e-5, PLATEAU"})
    void aSteadyPivotNeedsShortStepsToo(double step, Climb.End end) {
        double r = correlation(1e-4);
        Climb climb = climb(
                at -> Surfaces.noisy(
                        new Quadratic(0, new double[] {step, r * step}, new double[][] {{1, r}, {r, 1}}), 1e-9),
                0,
                0);

        assertThat(climb.end).isEqualTo(end);
    }

    @ParameterizedTest
    @CsvSource({"1e-8, 1, true, PLATEAU", "1e-8, 1, false, PEAK", "1e-8, 1e5, true, PEAK", "1e-5, 1, true, PEAK"})
    void aTinyPivotIsRoundingWhereALogarithmIsAllButUnknown(
            double pivot, double scale, boolean logarithmic, Climb.End end) {
        // The variance of each coordinate is 1 / (scale × pivot).
        double cross = scale * correlation(pivot);
        Climb climb = Newton.climb(
                at -> new Quadratic(0, new double[2], new double[][] {{scale, cross}, {cross, scale}}),
                new boolean[] {false, logarithmic},
                new double[2]);

        assertThat(climb.end).isEqualTo(end);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void aRunToALimitEndsAfterTwoStepsNearIt(double side) {
        Climb climb = toLimit(Surfaces.asymptote(0.01, side), side * UP, side / 2);

        assertThat(climb.end).isEqualTo(Climb.End.NEARING_LIMIT);
        assertThat(climb.at[0]).isCloseTo(4.5 * side, within(1e-9));
        assertThat(climb.drift[0]).isCloseTo(side, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0, PLATEAU",
        "1, -Infinity, PLATEAU",
        "1.5, Infinity, PLATEAU",
        "1.4, Infinity, NEARING_LIMIT",
        "0.85, Infinity, NEARING_LIMIT",
        "0.8, Infinity, PLATEAU"
    })
    void onlyStepsOfAboutOneTowardsALegalLimitAreSuchARun(double rate, double limit, Climb.End end) {
        assertThat(toLimit(Surfaces.asymptote(1, rate), limit, 0.5).end).isEqualTo(end);
    }

    @Test
    void aRunToALimitGoesOnWhileThereIsSomethingToGain() {
        // A step promises 100 e⁻ˣ, which is under 0.05 from x = 7.6.
        assertThat(toLimit(Surfaces.asymptote(100, 1), UP, 5).at[0]).isCloseTo(9, within(1e-9));
    }

    @Test
    void aRunToALimitIsOfOneCoordinateWhileTheOthersRest() {
        DoubleFunction<Quadratic> running = Surfaces.asymptote(1, 1);
        double[] first = {UP, 0};

        assertThat(toLimit(Surfaces.sum(running, Surfaces.parabola(1, 1)), first, 0, 0).end)
                .isEqualTo(Climb.End.NEARING_LIMIT);
        assertThat(toLimit(Surfaces.sum(running, Surfaces.asymptote(1, -1)), first, 0, 0).end)
                .isEqualTo(Climb.End.PLATEAU);
        assertThat(toLimit(Surfaces.sum(running, running), new double[] {UP, UP}, 0, 0).end)
                .isEqualTo(Climb.End.PLATEAU);
        assertThat(Newton.toHeight(Surfaces.curve(running), new boolean[1], new double[] {UP}, new double[1]).end)
                .isEqualTo(Climb.End.NEARING_LIMIT);
    }

    @ParameterizedTest
    @CsvSource({
        "1e-6, 1e-6, PLATEAU, 20",
        "1e-5, 1e-5, RISING, 500",
        "3e-6, 0.005, PLATEAU, 20",
        "3e-6, 0.02, RISING, 500"
    })
    void whereOnlyTheHeightMattersACrawlIsAPlateau(double gain, double promise, Climb.End end, double steps) {
        Climb climb = toHeight(x -> Surfaces.point(1 + gain * x, promise, promise));

        assertThat(climb.end).isEqualTo(end);
        assertThat(climb.at[0]).isCloseTo(steps, within(1e-9));
        assertThat(climb.drift[0]).isCloseTo(end == Climb.End.PLATEAU ? 0 : steps, within(1e-9));
    }

    @Test
    void whereThePlaceMattersACrawlGoesOn() {
        assertThat(climb(x -> Surfaces.point(1e-6 * x, 1e-6, 1e-6), 0).end).isEqualTo(Climb.End.RISING);
    }

    @Test
    void anEndCanTakeAnotherFunctionsValue() {
        Climb other = climb(Surfaces.parabola(2, 1), 0).with(Surfaces.point(7, 0, 3));

        assertThat(other.isPeak()).isTrue();
        assertThat(other.at).containsExactly(2);
        assertThat(other.value).isEqualTo(7);
        assertThat(other.curvature[0]).containsExactly(3);
    }
}

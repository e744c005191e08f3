package dev.perdure.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Single steps, whose ends can be worked out by hand. */
class TrustRegionTest {
    private final List<double[]> asked = new ArrayList<>();

    private TrustRegion from(double start, boolean logarithmic, DoubleFunction<Quadratic> function) {
        TrustRegion path = new TrustRegion(
                Surfaces.noting(asked, Surfaces.curve(function)), new boolean[] {logarithmic}, new double[] {start});
        asked.clear();
        return path;
    }

    private static boolean step(TrustRegion path, boolean slow) {
        double curvature = path.here.curvature[0][0];
        return path.advance(curvature > 0 ? new double[] {path.here.gradient[0] / curvature} : null, slow);
    }

    private double[] tried() {
        return asked.stream().mapToDouble(at -> at[0]).toArray();
    }

    /** The radius lets Newton's step through up to that length, and no further. */
    private static void assertRadius(TrustRegion path, double radius) {
        double slope = path.here.gradient[0];
        assertThat(path.promisedGain(new double[] {0.999 * radius})).isEqualTo(slope * (0.999 * radius));
        assertThat(path.promisedGain(new double[] {1.001 * radius}) / slope).isLessThanOrEqualTo(radius);
    }

    @ParameterizedTest
    @CsvSource({"1, false, 3", "2.5, false, 5", "2.5, true, 10", "3, false, 6"})
    void aGoodStepIsTakenWholeAndWidensTheRadius(double length, boolean slow, double radius) {
        TrustRegion path = from(0, false, x -> Surfaces.point(x / 4, 0.25, 0.25 / length));

        assertThat(path.advance(new double[] {length}, slow)).isTrue();
        assertThat(tried()).containsExactly(length);
        assertRadius(path, radius);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3, 1e-9, -1e-2})
    void aStepBeyondTheRadiusIsDampedToAtLeastAThirdOfIt(double curvature) {
        for (double slope : new double[] {1e-3, 1, 1e6}) {
            TrustRegion path = from(0, false, x -> Surfaces.point(slope * x, slope, slope * curvature));

            assertThat(path.promisedGain(null) / slope).isBetween(0.95, 3.0);
        }
    }

    @Test
    void aStepThatNeedsNoDampingGetsLittle() {
        TrustRegion path = from(0, false, Surfaces.parabola(2, 1));

        assertThat(path.promisedGain(null)).isBetween(0.99 * 4, 4.0);
    }

    @Test
    void noDampingHelpsACurvatureAtTheEndOfTheRange() {
        assertThat(from(0, false, x -> Surfaces.point(0, 1, -1e308)).promisedGain(null))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"1, 0.6, 1.2", "0.1, 0.054, 0.375"})
    void aStepPastAWallIsCutBackAndNarrowsTheRadius(double wall, double end, double radius) {
        TrustRegion path = from(0, false, x -> Surfaces.point(x < wall ? x : Double.NaN, 1, 0.5));

        assertThat(step(path, false)).isTrue();
        assertThat(path.at[0]).isCloseTo(end, within(1e-12));
        assertRadius(path, radius);
    }

    @ParameterizedTest
    @CsvSource({"1.1e-4, true, 1", "0.9e-4, false, 0"})
    void aStepMustGainItsShareOfWhatItPromised(double share, boolean moves, double end) {
        // Cut steps are refused too, but for those whose shortfall is lost in rounding.
        TrustRegion path = from(0, false, x -> Surfaces.point(share * 4 * x, 4, 4));
        step(path, false);

        assertThat(asked.size() == 1).isEqualTo(moves);
        assertThat(path.at[0]).isCloseTo(end, within(1e-8));
    }

    @Test
    void aCutStepNeedsOnlyItsOwnShare() {
        TrustRegion path = from(0, false, x -> Surfaces.point(x < 0.5 ? 1.1e-4 * 4 * x : -1, 4, 4));
        step(path, false);

        assertThat(tried()).containsExactly(1, 0.3);
    }

    @Test
    void aLossWithinTheNoiseIsNoReasonToRefuseAStep() {
        TrustRegion rough = from(0, false, x -> Surfaces.noisy(Surfaces.point(-1e-3 * x, 1, 1), 0.01));
        step(rough, false);

        assertThat(rough.at).containsExactly(1);
        assertThat(from(0, false, x -> Surfaces.point(-1e6, 1, 1)).noise())
                .isCloseTo(2e-14 * (1e6 + 1), withinPercentage(1e-9));
    }

    @Test
    void withNowhereToGoItStays() {
        TrustRegion path = from(0, false, x -> Surfaces.point(x == 0 ? 0 : Double.NaN, 1, 1));

        assertThat(step(path, false)).isFalse();
        assertThat(path.at).containsExactly(0);
        assertThat(tried()[asked.size() - 1]).isBetween(1e-15, 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"100, 0.7, 0.5, 2", "100, 0.7, 1, 2", "100, 0.55, 1, 1", "0.9, 0.7, 1, 1", "100, 0.7, 0.25, 2"})
    void aStepThatGainsMuchMoreThanAQuadraticIsDoubledWithinTheRadius(
            double slope, double kept, double length, double end) {
        TrustRegion path = from(0, false, x -> Surfaces.point(50 + kept * slope * x, slope, slope / length));
        step(path, false);

        assertThat(path.at[0]).isCloseTo(end, within(1e-12));
    }

    @Test
    void doublingStopsWhereItGainsNextToNothing() {
        TrustRegion path = from(0, false, x -> Surfaces.point(Math.min(100 * x, 50 + 1e-4 * x), 100, 400));
        step(path, false);

        assertThat(tried()).containsExactly(0.25, 0.5, 1);
        assertThat(path.at).containsExactly(0.5);
    }

    @Test
    void whereAStraightStepFailsOneInTheNaturalValueIsTried() {
        // In u = eˣ this is −(u − 2.1)² / 2, so a bent step is exact. A straight one from u = 1.2 overshoots.
        DoubleFunction<Quadratic> bent = x -> {
            double u = Math.exp(x);
            return Surfaces.point(-(u - 2.1) * (u - 2.1) / 2, (2.1 - u) * u, (2 * u - 2.1) * u);
        };
        TrustRegion path = from(Math.log(1.2), true, bent);

        assertThat(step(path, false)).isTrue();
        assertThat(asked).hasSize(2);
        assertThat(path.at[0]).isCloseTo(Math.log(2.1), within(1e-12));

        TrustRegion straight = from(Math.log(1.2), false, bent);
        step(straight, false);
        assertThat(Math.abs(straight.at[0] - Math.log(2.1))).isGreaterThan(0.01);
    }

    @Test
    void onceABentStepHasWorkedItIsTriedFirst() {
        // With a slope and a curvature of 1, a straight step is 1 and a bent one is ln 1.5.
        double bent = Math.log(1.5);
        TrustRegion path = from(0, true, x -> Surfaces.point(x == 1 ? -1 : x, 1, 1));
        step(path, false);

        assertThat(step(path, false)).isTrue();
        assertThat(tried()).containsExactly(new double[] {1, bent, 2 * bent}, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.3", "0.11, 0.1177830357", "0.2, 0.4054651081"})
    void aBentStepMustKeepATenthOfItsPromise(double kept, double end) {
        // A share s promises 2s and gains 4 × kept × ln(1 + s / 2). The ends: a cut straight step, ln 1.125, ln 1.5.
        TrustRegion path = from(0, true, x -> Surfaces.point(x == 1 ? -1 : kept * 4 * x, 4, 4));
        step(path, false);

        assertThat(path.at[0]).isCloseTo(end, within(1e-10));
    }

    @Test
    void aBentStepGetsThreeTriesAndThenTheStraightOneIsCut() {
        TrustRegion path = from(0, true, x -> Surfaces.point(x == 0 || x == 0.3 ? x : -1, 1, 1));
        step(path, false);

        assertThat(tried())
                .containsExactly(
                        new double[] {1, Math.log1p(0.5), Math.log1p(0.5 / 4), Math.log1p(0.5 / 16), 0.3},
                        within(1e-12));
    }

    @Test
    void aBentStepNeverAsksForANaturalValueBelowZero() {
        // The straight step is −2/3. The bent one is −2 in the natural value, and then a quarter of that.
        TrustRegion path = from(0, true, x -> Surfaces.point(Math.abs(x + 2.0 / 3) < 1e-9 ? -1 : -2 * x, -2, 3));
        step(path, false);

        assertThat(tried()).containsExactly(new double[] {-2.0 / 3, Math.log(0.5)}, within(1e-12));
    }

    @Test
    void withoutAPeakInTheNaturalValueThereIsNoBentStep() {
        TrustRegion path = from(0, true, x -> Surfaces.point(x < -1 ? -9 : -2 * x, -2, 1));
        step(path, false);

        assertThat(tried()).containsExactly(new double[] {-2, -0.6}, within(1e-12));
    }
}

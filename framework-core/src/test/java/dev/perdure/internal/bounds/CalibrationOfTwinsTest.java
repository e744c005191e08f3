package dev.perdure.internal.bounds;

import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.undetermined;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import dev.perdure.fit.Bounds;
import dev.perdure.internal.search.Objective;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Calibration on a standard normal likelihood, with twins whose signed roots are known. */
class CalibrationOfTwinsTest {
    private static final int DRAWS = 100;
    private static final Quantity FIRST = Quantity.coefficient(0);

    /** Its signed root at a value of 5 is this. */
    private static Surface withRoot(double root) {
        return Surface.of(x -> square(x[0].minus(5 + root)).times(-0.5).plus(2), 5);
    }

    /** Twins in turn. Their roots are evenly spread, so that the quantile p of all is p itself. */
    private static Twins inTurn(DoubleFunction<Surface> twin) {
        AtomicInteger drawn = new AtomicInteger();
        return random -> twin.apply(drawn.incrementAndGet() / (DRAWS + 1.0)).objective();
    }

    private static CalibratedBounds prepared(Twins twins, Quantity quantity) {
        CalibratedBounds bounds = new CalibratedBounds(
                withRoot(0).objective(),
                withRoot(0).estimates(),
                twins,
                Bounds.of(Bounds.Method.CALIBRATED).withResamples(DRAWS));
        bounds.prepare(List.of(quantity));
        return bounds;
    }

    /** Roots that are uniform from −1 to 3. */
    private static Twins skewed() {
        return inTurn(p -> withRoot(4 * p - 1));
    }

    @Test
    void estimatesThatRunHighPushBothBoundsDown() {
        CalibratedBounds bounds = prepared(skewed(), FIRST);
        assertThat(bounds.bounds(FIRST, -Z, Z, Double.NaN))
                .containsExactly(new double[] {5 - 2.9, 5 + 0.9, Double.NaN}, within(1e-4));
        assertThat(bounds.warnings()).isEmpty();
    }

    private record Doubtful(Twins twins, boolean cutsATail, OptionalLong roughDegrees) implements Twins {
        @Override
        public Objective draw(RandomGenerator random) {
            return twins.draw(random);
        }
    }

    @Test
    void doubtfulTwinsOnlyEverWidenThePlainOrStudentsBounds() {
        assertThat(prepared(new Doubtful(skewed(), true, OptionalLong.empty()), FIRST)
                        .bounds(FIRST, -Z, Z))
                .containsExactly(new double[] {5 - 2.9, 5 + Z}, within(1e-4));
        assertThat(prepared(new Doubtful(skewed(), false, OptionalLong.of(10)), FIRST)
                        .bounds(FIRST, -Z, Z))
                .containsExactly(new double[] {5 - 2.9, 5 + 2.228139}, within(1e-4));
    }

    private static CalibratedBounds losing(int lost) {
        AtomicInteger drawn = new AtomicInteger();
        return prepared(
                inTurn(p ->
                        drawn.getAndIncrement() < lost ? Surface.of(x -> Jet.constant(Double.NaN), 0) : withRoot(1)),
                FIRST);
    }

    @Test
    void overAFifthOfTheTwinsLostGetsAWarningAndOverThreeFifthsARefusal() {
        assertThat(losing(20).warnings()).isEmpty();
        assertThat(losing(21).warnings().get(0).message()).startsWith("21 of the 100 data sets");
        assertThat(losing(60).bounds(FIRST, -Z)[0]).isCloseTo(4, within(1e-4));
        assertThat(undetermined(() -> losing(61)).code()).isEqualTo("resamples-lost");
    }

    @Test
    void aTwinWithoutAMaximumHasTheRootOfItsSupremum() {
        // It rises by 0.5 from the true value on.
        CalibratedBounds bounds = prepared(inTurn(p -> Surface.of(x -> logistic(x[0].minus(5)), 5)), FIRST);
        assertThat(bounds.bounds(FIRST, -Z)[0]).isCloseTo(4, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"50,4,0", "51,3.040036,1"})
    void aQuantityThatMostTwinsGiveNoRootKeepsItsPlainBoundAndSaysSo(int without, double bound, int warnings) {
        // These twins have a maximum at 6, and no value at the truth.
        Surface gapped = Surface.of(
                x -> x[0].value() < 5.5
                        ? Jet.constant(Double.NaN)
                        : square(x[0].minus(6)).negate(),
                6);
        CalibratedBounds bounds = prepared(inTurn(p -> p * (DRAWS + 1) < without + 0.5 ? gapped : withRoot(1)), FIRST);
        assertThat(bounds.bounds(FIRST, -Z)[0]).isCloseTo(bound, within(1e-4));
        assertThat(codes(bounds.warnings())).hasSize(warnings).isSubsetOf("not-calibrated");
    }

    @Test
    void aQuantityThatNothingMovesNeedsNoCalibration() {
        Quantity constant = quantity(x -> Jet.constant(3));
        CalibratedBounds bounds = prepared(skewed(), constant);
        assertThat(bounds.bounds(constant, -Z, Z)).containsExactly(3, 3);
        assertThat(bounds.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"COSTLY", "QUICK"})
    void theConstrainedMaximumOfATwinMayLieAtALimit(Surface.Trait trait) {
        // Inside the range its estimate is 7. At the limit, 0.5 lower and across a deep valley, it is the true 5.
        Surface twin = Surface.of(
                        x -> {
                            Jet inside = logistic(x[1].plus(6).times(3));
                            return square(x[0].minus(inside.times(2)).minus(5))
                                    .times(-0.5)
                                    .plus(bell(x[1], 0).times(9.5))
                                    .minus(inside.times(9));
                        },
                        7,
                        0)
                .limited(1, -1)
                .that(trait);
        Surface fitted =
                Surface.of(x -> square(x[0].minus(5)).plus(square(x[1])).times(-0.5), 5, 0);
        CalibratedBounds bounds = new CalibratedBounds(
                fitted.objective(),
                fitted.estimates(),
                random -> twin.objective(),
                Bounds.of(Bounds.Method.CALIBRATED).withResamples(DRAWS));
        bounds.prepare(List.of(FIRST));
        assertThat(bounds.bounds(FIRST, -Z)[0]).isCloseTo(4, within(1e-4));
    }
}

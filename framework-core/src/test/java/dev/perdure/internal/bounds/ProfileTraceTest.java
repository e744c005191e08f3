package dev.perdure.internal.bounds;

import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.logistic;
import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sure way to a likelihood bound. Each profile has its maximum at 1, and must drop by 2. Passes are its cost. */
class ProfileTraceTest {
    private static Surface profile(UnaryOperator<Jet> ofDistance) {
        return Surface.of(x -> ofDistance.apply(x[0].minus(1)).plus(3), 1.1);
    }

    private static ProfileTrace trace(Surface surface, Quantity quantity, double z) {
        NormalApproximation top = surface.estimates();
        ProfileBranches.Start start =
                new ProfileBranches.Start(surface.objective(), top.coefficients, top.logLikelihood, true);
        return new ProfileTrace(
                start, quantity, top.standardError(quantity), QuadraticPenalty.SOFT, top.logLikelihood, z);
    }

    private static double upper(Surface surface) {
        return trace(surface, Quantity.coefficient(0), 2).run().orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void onAParabolaTheFirstStrideIsTheBound(double z) {
        Surface surface = profile(
                x -> square(x.times(4)).times(-0.5).minus(square(square(x)).times(1e-9)));
        assertThat(trace(surface, Quantity.coefficient(0), z).run().orElseThrow())
                .isCloseTo(1 + z / 4, within(1e-8));
        assertThat(surface.passes()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"3,20", "0.5,28", "0.2,56"})
    void aHeavyTailTakesStridesThatGrow(double weight, int passes) {
        Surface surface = profile(x -> square(x).log1p().times(-weight));
        assertThat(upper(surface)).isCloseTo(1 + Math.sqrt(Math.expm1(2 / weight)), withinPercentage(1e-4));
        assertThat(surface.passes()).isLessThanOrEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"0.05,16", "2,24"})
    void aSteepSideIsBracketedAndRefined(double steepness, int passes) {
        Surface surface =
                profile(x -> square(x).times(-0.5).minus(square(square(x)).times(steepness)));
        assertThat(upper(surface))
                .isCloseTo(1 + Math.sqrt((Math.sqrt(0.25 + 8 * steepness) - 0.5) / 2 / steepness), within(1e-7));
        assertThat(surface.passes()).isLessThanOrEqualTo(passes);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void aLevelProfileEndsSoonAndWithoutABound(double z) {
        Surface surface = profile(x -> bell(x, 0));
        assertThat(trace(surface, Quantity.coefficient(0), z).run()).hasValue(z * Double.POSITIVE_INFINITY);
        assertThat(surface.passes()).isLessThanOrEqualTo(16);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void aQuantityThatReachesTheEndOfItsScaleHasNoBound(double z) {
        Quantity share = quantity(x -> x[0].minus(1).times(10), Math::tanh);
        assertThat(trace(profile(x -> square(x).log1p().times(-0.5)), share, z).run())
                .hasValue(z * Double.POSITIVE_INFINITY);
    }

    @Test
    void aProfileThatFallsForEverButTooSlowlyHasNone() {
        assertThat(upper(profile(x -> square(x.times(1e3)).log1p().times(-0.05))))
                .isInfinite();
    }

    /** The quantity can come no further than this from its estimate, and the profile is level long before. */
    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void aWallIsFoundMoreCloselyForALogarithm(double z) {
        Function<Jet[], Jet> walled = x -> x[0].minus(1)
                .times(6)
                .dividedBy(square(x[0].minus(1)).plus(1).pow(0.5))
                .plus(1);
        Surface surface = profile(x -> square(x).log1p().times(-0.1));
        assertThat(trace(surface, quantity(walled), z).run().orElseThrow()).isCloseTo(1 + 3 * z, within(1e-3));
        assertThat(trace(surface, quantity(walled, Math::exp), z).run().orElseThrow())
                .isCloseTo(1 + 3 * z, within(1e-6));
    }

    @Test
    void aLostTraceKeepsTheFurthestPointThatWasAllowed() {
        ProfileTrace trace = trace(
                profile(x -> x.value() < 1.5 ? square(x).times(-0.5) : Jet.constant(Double.NaN)),
                Quantity.coefficient(0),
                2);
        assertThat(trace.run()).isEmpty();
        assertThat(trace.furthest().coefficients[0]).isCloseTo(2.5, within(0.01));
        assertThat(trace.furthest().logLikelihood)
                .isCloseTo(3 - Math.pow(trace.furthest().coefficients[0] - 1, 2) / 2, within(1e-9));
    }

    @Test
    void aDropThatIsSteeperThanThePenaltyIsJumpedAndNeedsAStifferOne() {
        Surface surface = profile(
                x -> square(x).times(-0.5).minus(logistic(x.minus(1).times(20)).times(3)));
        assertThat(trace(surface, Quantity.coefficient(0), 2).run()).isEmpty();
        assertThat(new ProfileLikelihoodBounds(surface.objective(), surface.estimates())
                        .bound(Quantity.coefficient(0), 2))
                .isCloseTo(2, within(1e-6));
    }
}

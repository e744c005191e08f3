package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.highestBetween;
import static dev.perdure.BruteForce.rootBetween;
import static dev.perdure.Surface.bell;
import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.api.Jet;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick way to a likelihood bound must be right in a handful of passes, or else give up as quickly. */
class VenzonMoolgavkarTest {
    private static OptionalDouble toBound(Surface surface, Quantity quantity, double z) {
        NormalApproximation top = surface.estimates();
        ProfileBranches.Start start =
                new ProfileBranches.Start(surface.objective(), top.coefficients, top.logLikelihood, true);
        return VenzonMoolgavkar.toBound(
                start, quantity, top.standardError(quantity), top.logLikelihood, z, new HashMap<>());
    }

    private static Surface quadratic(double error) {
        return Surface.of(
                x -> square(x[0].minus(1).dividedBy(error))
                        .plus(square(x[1].minus(x[0])))
                        .times(-0.5)
                        .plus(7),
                0,
                0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 0.5})
    void aQuadraticTakesOneStepAndOneToConfirmIt(double z) {
        Surface surface = quadratic(0.75);
        assertThat(toBound(surface, Quantity.coefficient(1), z).orElseThrow()).isCloseTo(1 + 1.25 * z, within(1e-12));
        assertThat(surface.passes()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void aSkewedLikelihoodTakesAFewMore(double z) {
        Surface surface = Surface.of(
                x -> x[0].minus(x[0].exp())
                        .times(4)
                        .minus(square(x[1].minus(square(x[0]).times(0.2)))),
                1,
                1);
        assertThat(toBound(surface, Quantity.coefficient(0), z).orElseThrow())
                .isCloseTo(rootBetween(0, z, x -> 4 * (x - Math.exp(x) + 1) + 2), within(1e-8));
        assertThat(surface.passes()).isLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, 2})
    void aBentQuantityConvergesAsQuickly(double z) {
        Surface surface = Surface.of(x -> square(x[0]).plus(square(x[1])).times(-0.5), 1, 1);
        double bound = toBound(
                        surface, quantity(x -> x[0].plus(square(x[1].plus(1)).times(0.15))), z)
                .orElseThrow();
        double side = Math.signum(z);
        assertThat(side * bound)
                .isCloseTo(
                        highestBetween(
                                -1.5,
                                1.5,
                                angle -> side * (z * Math.cos(angle) + 0.15 * Math.pow(z * Math.sin(angle) + 1, 2))),
                        within(1e-7));
        assertThat(surface.passes()).isLessThanOrEqualTo(5);
    }

    @Test
    void itGivesUpOnALongStepALevelProfileAndGroundWithoutValues() {
        List<Surface> hard = List.of(
                quadratic(1.6),
                Surface.of(x -> bell(x[0], 0), 0.5),
                Surface.of(x -> x[0].value() < 1 ? square(x[0]).times(-0.5) : Jet.constant(Double.NaN), -1),
                Surface.of(
                        x -> square(x[0])
                                .times(-0.5)
                                .minus(x[0].minus(1).times(30).exp()),
                        -1));
        for (Surface surface : hard) {
            assertThat(toBound(surface, Quantity.coefficient(0), 2)).isEmpty();
            assertThat(surface.passes()).isLessThanOrEqualTo(3);
        }
    }
}

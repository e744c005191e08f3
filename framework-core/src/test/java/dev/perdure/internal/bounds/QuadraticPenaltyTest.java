package dev.perdure.internal.bounds;

import static dev.perdure.BruteForce.flat;
import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticPenaltyTest {
    /** The profile of the first coefficient is standard normal, and the second follows it. */
    private static Surface normal() {
        return Surface.of(x -> square(x[0]).plus(square(x[1].minus(x[0]))).times(-0.5), 0, 0);
    }

    @Test
    void itRestsOnTheProfileWhereThePullsBalance() {
        // With x = 1 + 2 × position, the profile pulls back by 2x, and the penalty by 8 × (3 − position).
        Surface surface = normal();
        QuadraticPenalty.Rest rest = new QuadraticPenalty(surface.objective(), Quantity.coefficient(0), 1, 2, 8)
                .rest(3, new double[] {3, 3})
                .orElseThrow();
        assertThat(rest.position).isCloseTo(11 / 6.0, within(1e-12));
        assertThat(rest.at).containsExactly(new double[] {14 / 3.0, 14 / 3.0}, within(1e-12));
        assertThat(rest.logLikelihood).isCloseTo(-98 / 9.0, within(1e-12));
        assertThat(surface.passes()).isEqualTo(2);
    }

    @Test
    void aStiffOneGivesTheProfileAtItsAnchor() {
        QuadraticPenalty stiff =
                new QuadraticPenalty(normal().objective(), Quantity.coefficient(0), 2, 1, QuadraticPenalty.STIFF);
        assertThat(stiff.rest(0, new double[2]).orElseThrow().atAnchor()).isCloseTo(-2, within(2e-5));
    }

    @Test
    void theBendIsTheQuantitysHessianInItsUnit() {
        QuadraticPenalty penalty = new QuadraticPenalty(
                normal().objective(), quantity(x -> square(x[0]).times(x[1])), 0, 2, 8);
        double[] at = {3, 5};
        assertThat(penalty.slope(at)).containsExactly(15, 4.5);
        assertThat(flat(penalty.bend(at, penalty.slope(at)))).containsExactly(new double[] {5, 3, 3, 0}, within(1e-5));
    }

    /** The number of times that a bent quantity's gradient is taken on the way to a rest, which must be the right one. */
    private static int gradientsTaken(Surface surface) {
        Quantity plain =
                quantity(x -> square(x[0].plus(3)).plus(square(x[1].minus(x[0]).plus(4))));
        AtomicInteger taken = new AtomicInteger();
        Quantity counted = new Quantity(
                plain::value,
                at -> {
                    taken.incrementAndGet();
                    return plain.gradient(at);
                },
                y -> y);
        QuadraticPenalty.Rest rest = new QuadraticPenalty(surface.objective(), counted, 25, 10, 8)
                .rest(2, new double[] {1, 2})
                .orElseThrow();
        assertThat(rest.logLikelihood)
                .isCloseTo(-Math.pow(Math.sqrt(25 + 10 * rest.position) - 5, 2) / 2, within(1e-9));
        assertThat(surface.passes()).isLessThanOrEqualTo(6);
        return taken.get();
    }

    @Test
    void aBentQuantityRestsInAFewPassesAndACostlyOneReusesItsBend() {
        assertThat(gradientsTaken(normal().that(Surface.Trait.COSTLY))).isLessThan(gradientsTaken(normal()) - 3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 1})
    void itMayRestExactlyAtALimitAndLeaveItAgain(double side) {
        Surface surface = Surface.of(
                        x -> square(x[0].minus(x[1].times(-side).exp()))
                                .plus(square(x[1].times(-side).exp()))
                                .times(-0.5),
                        0,
                        0)
                .limited(1, side);
        QuadraticPenalty penalty = new QuadraticPenalty(surface.objective(), Quantity.coefficient(0), 0, 1, 8);
        QuadraticPenalty.Rest atLimit = penalty.rest(-1.125, new double[2]).orElseThrow();
        assertThat(atLimit.at[1]).isInfinite();
        assertThat(atLimit.logLikelihood).isCloseTo(-0.5, within(1e-12));
        assertThat(penalty.rest(2.125, atLimit.at).orElseThrow().at).containsExactly(new double[] {2, 0}, within(1e-8));
    }

    @Test
    void aClimbThatRunsAwayHasNoRestAndTheWholeTraceABudget() {
        Surface rising = Surface.of(x -> x[1].minus(square(x[0])), 0, 0);
        QuadraticPenalty penalty = new QuadraticPenalty(rising.objective(), Quantity.coefficient(0), 0, 1, 8);
        for (int attempt = 0; attempt < 6; attempt++) {
            assertThat(penalty.rest(1, new double[2])).isEmpty();
        }
        assertThat(rising.passes()).isBetween(1000, 1201);
    }
}

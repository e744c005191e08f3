package dev.perdure.internal.bounds;

import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.BruteForce;
import dev.perdure.Surface;
import org.junit.jupiter.api.Test;

class ConstrainedMaximumTest {
    private static final Surface FITTED =
            Surface.of(x -> square(x[0]).plus(square(x[1])).times(-8), 1, 1);

    private static double height(Surface twin) {
        DrawnObjective drawn =
                new DrawnObjective(twin.objective(), FITTED.objective().coordinates());
        return new ConstrainedMaximum(FITTED.objective(), FITTED.estimates(), quantity(x -> x[0].plus(x[1].exp())))
                .height(drawn, drawn.at(new double[2]));
    }

    @Test
    void itIsTheHighestPointOfABentConstraintInAFewPasses() {
        Surface twin = Surface.of(
                x -> square(x[0].minus(0.4))
                        .plus(x[1].minus(0.1).exp())
                        .minus(x[1])
                        .times(-8),
                0,
                0);
        assertThat(height(twin))
                .isCloseTo(
                        BruteForce.highestBetween(
                                -1, 1, y -> -8 * (Math.pow(0.6 - Math.exp(y), 2) + Math.exp(y - 0.1) - y)),
                        within(1e-5));
        assertThat(twin.passes()).isLessThanOrEqualTo(4);
    }

    @Test
    void itGivesUpWhereTheMaximumIsFarOff() {
        assertThat(height(
                        Surface.of(x -> square(x[0].minus(9)).plus(square(x[1])).negate(), 0, 0)))
                .isNaN();
    }
}

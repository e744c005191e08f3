package dev.perdure.internal.bounds;

import static dev.perdure.Surface.quantity;
import static dev.perdure.Surface.square;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.Surface;
import dev.perdure.internal.numeric.Workers;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedBoundsTest {
    @Test
    void straightFunctionsOfOneAnotherShareOneSearchAndBentOnesDoNot() {
        Surface surface = Surface.of(x -> x[0].minus(x[0].exp()).times(4).minus(square(x[1].minus(x[0]))), 1, 1);
        BoundMethod profile = new ProfileLikelihoodBounds(surface.objective(), surface.estimates());
        List<Quantity> searched = new ArrayList<>();
        SharedBounds shared = new SharedBounds(
                (asked, zs) -> {
                    searched.add(asked);
                    return profile.bounds(asked, zs);
                },
                surface.estimates(),
                Workers.ONE);
        List<Quantity> quantities = List.of(
                Quantity.coefficient(0),
                quantity(x -> x[0].times(-3).plus(7)),
                quantity(x -> x[0].plus(x[1].times(1e-3))),
                quantity(x -> x[0].plus(square(x[0]).times(1e-3))));
        shared.prepare(quantities);
        for (Quantity each : quantities) {
            assertThat(shared.bounds(each, -2, 2)).containsExactly(profile.bounds(each, -2, 2), within(1e-6));
        }
        assertThat(shared.bounds(quantities.get(1), Double.NaN, 2)[0]).isNaN();
        assertThat(searched).containsExactly(quantities.get(0), quantities.get(2), quantities.get(3));
    }
}

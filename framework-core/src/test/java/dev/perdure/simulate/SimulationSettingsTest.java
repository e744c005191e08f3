package dev.perdure.simulate;

import static dev.perdure.study.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationSettingsTest {
    @Test
    void aBadValueIsRefusedUnderItsKey() {
        assertRefused("bad-value", "simulation.runs", () -> Simulation.of(0));
        assertRefused("bad-value", "simulation.followUp", () -> Simulation.of(5).withFollowUps(1.5));
        assertRefused("bad-value", "quantiles", () -> Simulation.of(5).withQuantiles(1));
    }

    @Test
    void eachChangeKeepsTheRest() {
        Simulation simulation =
                Simulation.of(5).withFollowUps(0.5, 1).withQuantiles(0.01).withSeed(8);

        assertThat(simulation)
                .extracting(Simulation::runs, Simulation::followUps, Simulation::quantiles, Simulation::seed)
                .containsExactly(5, List.of(0.5, 1.0), List.of(0.01), 8L);
    }
}

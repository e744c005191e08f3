package dev.perdure.internal.simulate;

import static dev.perdure.Fits.EXPONENTIAL;
import static dev.perdure.Fits.PERDURE;
import static dev.perdure.Fits.Z;
import static dev.perdure.Fits.codes;
import static dev.perdure.Fits.coefficients;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.data.Observations;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Model;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;

/** Simulated tests of a constant rate, whose estimate has a gamma law. The tolerances are three standard errors. */
class SimulatorTest {
    private static final Experiment TEN_LIVES = Experiment.of(
                    EXPONENTIAL, Assumptions.none().withParameter("mean", 10))
            .withUnits(10)
            .withDuration(1e4);

    private static Simulated.Analysis only(Simulated simulated) {
        return List.copyOf(simulated.analyses().values()).get(0);
    }

    @Test
    void estimatesAndCoverageFollowTheGammaLaw() {
        Simulated.Spread mean = Objects.requireNonNull(only(PERDURE.simulate(TEN_LIVES, Simulation.of(400)))
                .parameters()
                .get("mean"));
        GammaDistribution law = new GammaDistribution(10, 1);
        double factor = Math.exp(Z / Math.sqrt(10));
        assertThat(mean.truth()).isCloseTo(10, within(1e-12));
        assertThat(mean.mean()).isCloseTo(10, within(0.48));
        assertThat(mean.sd()).isCloseTo(Math.sqrt(10), within(0.39));
        assertThat(mean.asymptoticSd()).isCloseTo(Math.sqrt(10), within(1e-6));
        assertThat(mean.coverage()).isCloseTo(law.probability(10 / factor, 10 * factor), within(0.035));
        assertThat(law.cumulativeProbability(mean.percentiles().get(1))).isCloseTo(0.25, within(0.065));
    }

    @Test
    void runsWithoutFailuresAreCountedAndWarnedOf() {
        Simulated simulated = PERDURE.simulate(TEN_LIVES.withDuration(1), Simulation.of(300));
        assertThat(only(simulated).failedRuns() / 300.0).isCloseTo(Math.exp(-1), within(0.084));
        assertThat(codes(simulated.warnings())).contains("failed-runs");
    }

    @Test
    void aDrawnTestIsCensoredAndInspectedAsPlanned() {
        Observations data =
                PERDURE.draw(TEN_LIVES.withUnits(4000).withDuration(10).withInspections(2), 3);
        assertThat(data.counts().exact()).isZero();
        assertThat(data.counts().leftCensored() / 4000.0).isCloseTo(1 - Math.exp(-0.5), within(0.024));
        assertThat(data.counts().rightCensored() / 4000.0).isCloseTo(Math.exp(-1), within(0.023));
    }

    @Test
    void aDrawnProcessGivesBackItsParameters() {
        Model wiener = Model.of("wiener").withThreshold(50);
        Experiment experiment = Experiment.of(
                        wiener, Assumptions.none().withParameter("drift", 2).withParameter("sigma", 0.5))
                .withUnits(50)
                .withDuration(10)
                .withInspections(8);
        double[] found = coefficients(PERDURE.fit(wiener, PERDURE.draw(experiment, 1)));
        assertThat(Math.exp(found[0])).isCloseTo(2, within(1.5 / Math.sqrt(500)));
        assertThat(found[1]).isCloseTo(Math.log(0.5), within(3 / Math.sqrt(800)));
    }

    @Test
    void anotherModelAnalysesTheSameRuns() {
        Simulated both = PERDURE.simulate(
                TEN_LIVES, Simulation.of(10).withModels(List.of(Choice.of("constant-rate"), Choice.of("log-normal"))));
        assertThat(both.analyses()).containsOnlyKeys("constant-rate", "log-normal");
        assertThat(only(both).parameters())
                .isEqualTo(only(PERDURE.simulate(TEN_LIVES, Simulation.of(10))).parameters());
    }
}

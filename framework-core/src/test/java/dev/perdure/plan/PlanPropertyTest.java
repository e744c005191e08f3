package dev.perdure.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.Perdure;
import dev.perdure.internal.numeric.Streams;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import dev.perdure.study.Stress;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random planning problems: the free optimum is proved, and no other plan beats it. */
class PlanPropertyTest {
    private static final Perdure PERDURE = Perdure.load();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("plans", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noPlanBeatsTheFreeOptimum(int seed) {
        RandomGenerator random = Streams.of(5, seed);
        String name = List.of("log-extreme", "log-normal", "log-logistic").get(seed % 3);
        String spread = name.equals("log-normal") ? "sigma" : "shape";
        String location = name.equals("log-normal") ? "mu" : "scale";
        boolean two = seed % 2 == 1;
        boolean changing = seed % 5 == 0;
        Model model = Model.of(name)
                .withStress(Stress.of("x", "linear").affecting(changing ? List.of(location, spread) : List.of()));
        Assumptions values = Assumptions.none()
                .withParameter(spread, random.nextDouble(0.5, 2.5))
                .withFailProbabilityAtUse(Math.pow(10, -random.nextDouble(1, 6)))
                .withFailProbabilityAtMax(random.nextDouble(0.2, 0.999));
        Experiment experiment = two
                ? Experiment.of(
                                model.withStress("y", "linear"),
                                values.withCoefficient(location + ":y", -random.nextDouble(0.2, 1.5)))
                        .withRange("y", random.nextDouble(0.3), 1)
                        .withUse(Condition.of("x", 0).and("y", 0))
                : Experiment.of(model, values).withUse(Condition.of("x", 0));
        experiment = experiment
                .withRange("x", random.nextBoolean() ? 0 : 0.2, 1)
                .withDuration(100)
                .withCriterion(
                        seed % 7 < 2
                                ? Choice.of("d-optimal")
                                : Choice.of("quantile").with("p", Math.pow(10, -random.nextDouble(0.3, 3))));

        Plan free = PERDURE.plan(experiment);
        Plan limited = PERDURE.plan(experiment.withLevels(two ? 3 : 2));
        Plan compromise = PERDURE.plan(experiment.withCompromise(0.2));
        assertThat(free.efficiencyBound()).isGreaterThanOrEqualTo(0.999);
        assertThat(limited.value()).isGreaterThanOrEqualTo(free.value() * free.efficiencyBound() * (1 - 1e-9));
        assertThat(compromise.efficiency()).isBetween(compromise.efficiencyBound() - 1e-3, 1.001);
    }
}

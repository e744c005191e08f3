package dev.perdure.bench;

import dev.perdure.Perdure;
import dev.perdure.data.Lifetimes;
import dev.perdure.data.Observations;
import dev.perdure.internal.answer.Fitted;
import dev.perdure.internal.fit.Estimation;
import dev.perdure.internal.search.Objective;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import dev.perdure.study.Condition;
import dev.perdure.study.Model;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine in a warm process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class EngineBenchmark {
    private static final Model WEIBULL = Model.of("weibull").withStress("celsius", "arrhenius");
    private static final Assumptions VALUES = Assumptions.none()
            .withParameter("shape", 2)
            .withFailProbabilityAtUse(0.001)
            .withFailProbabilityAtMax(0.9);
    private static final Experiment ONE_STRESS = Experiment.of(WEIBULL, VALUES)
            .withUse(Condition.of("celsius", 50))
            .withRange("celsius", 50, 120)
            .withDuration(183);

    private final Perdure perdure = Perdure.load();
    private final Observations small = perdure.draw(ONE_STRESS.withUnits(100), 1);

    /** A million distinct rows, and their maximum. */
    @State(Scope.Benchmark)
    public static class Million {
        private final Objective problem;
        private final double[] at;

        public Million() {
            Random random = new Random(1);
            Lifetimes lives = new Lifetimes();
            for (int i = 0; i < 1_000_000; i++) {
                double life = Math.sqrt(random.nextExponential());
                lives.at("celsius", random.nextDouble(50, 120))
                        .failedBetween(Math.min(life, 1), life < 1 ? life : Double.POSITIVE_INFINITY);
            }
            Estimation fit = Fitted.behind(Perdure.load().fit(WEIBULL, lives.build()));
            problem = fit.evidence().orElseThrow().problem().objective();
            at = problem.coordinates().working(fit.estimates().coefficients);
        }
    }

    @Benchmark
    public Object likelihoodPass(Million million) {
        return million.problem.evaluate(million.at);
    }

    @Benchmark
    public Object smallFit() {
        return perdure.fit(WEIBULL, small);
    }

    @Benchmark
    public Object oneStressPlan() {
        return perdure.plan(ONE_STRESS);
    }

    @Benchmark
    public Object twoStressPlan() {
        return perdure.plan(
                Experiment.of(WEIBULL.withStress("volts", "power"), VALUES.withCoefficient("scale:volts", -2))
                        .withUse(Condition.of("celsius", 50).and("volts", 5))
                        .withRange("celsius", 60, 120)
                        .withRange("volts", 6, 12)
                        .withDuration(183));
    }

    /** One setting of the frailty study: 1,000 runs of 300 systems, each analysed with three models. */
    @Benchmark
    public Object simulation() {
        Assumptions truth = Assumptions.none()
                .withCoefficient("rate[A]:intercept", -0.3)
                .withCoefficient("rate[A]:v", 0.5)
                .withCoefficient("rate[B]:intercept", -0.1)
                .withCoefficient("rate[B]:v", 0.7)
                .withParameter("alpha", 2.0 / 3);
        Experiment test = Experiment.of(Model.of("frailty-gamma").withStress("v", "linear"), truth)
                .withUse(Condition.of("v", 0.2))
                .withGivenUnits(Condition.of("v", 1), 100, 1.479)
                .withGivenUnits(Condition.of("v", 3), 100, 0.4202)
                .withGivenUnits(Condition.of("v", 5), 100, 0.1154);
        return perdure.simulate(
                test,
                Simulation.of(1000)
                        .withModels(Stream.of("frailty-gamma", "frailty-stable", "frailty-none")
                                .map(Choice::of)
                                .toList()));
    }
}

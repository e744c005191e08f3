package dev.perdure.bench;

import dev.perdure.Perdure;
import dev.perdure.fit.Bounds;
import dev.perdure.plan.Assumptions;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Model;
import java.util.Locale;

/** Measures how often 95% bounds hold the truth, for Weibull tests that stop when a quarter of the units should have failed. */
final class Coverage {
    private Coverage() {}

    public static void main(String[] words) {
        int runs = words.length > 0 ? Integer.parseInt(words[0]) : 2000;
        Perdure perdure = Perdure.load();
        System.out.println("| Expected failures | Method | B10 life | Shape | Runs without a fit |");
        for (int failures : new int[] {5, 20, 100}) {
            Experiment test = Experiment.of(
                            Model.of("weibull"),
                            Assumptions.none().withParameter("shape", 2).withFailProbabilityAtUse(0.25))
                    .withDuration(1000)
                    .withUnits(4L * failures);
            for (Bounds.Method method : Bounds.Method.values()) {
                Simulated.Analysis found = perdure.simulate(
                                test,
                                Simulation.of(runs).withBounds(Bounds.of(method).withResamples(1000)))
                        .analyses()
                        .get("weibull");
                System.out.printf(
                        Locale.ROOT,
                        "| %d | %s | %.1f%% | %.1f%% | %d |%n",
                        failures,
                        method.name().toLowerCase(Locale.ROOT),
                        100 * found.quantiles().get(0).value().coverage(),
                        100 * found.parameters().get("shape").coverage(),
                        found.failedRuns());
            }
        }
    }
}

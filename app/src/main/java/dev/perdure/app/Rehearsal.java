package dev.perdure.app;

import dev.perdure.app.internal.cli.Cli;
import dev.perdure.app.internal.cli.Console;
import java.nio.file.Path;
import java.util.List;

/** Runs the examples once, so that the launcher can learn which classes to put in its archive. */
final class Rehearsal {
    private static final List<String> RUNS = List.of(
            "fit motor-insulation.yaml",
            "fit motor-insulation.yaml --json --intervals bootstrap --resamples 100",
            "fit motor-insulation.yaml --intervals wald --stress celsius=arrhenius --use celsius=130 --quantile 0.1 --json",
            "fit field-claims.yaml --json",
            "fit generator-fans.yaml --intervals wald --json",
            "fit led-pilot.yaml --intervals wald",
            "compare motor-insulation.csv --stress celsius=arrhenius --use celsius=130 --quantile 0.1",
            "fit one-hot-oven.yaml",
            "fit resistor-drift.yaml",
            "fit valve-seats.yaml",
            "describe motor-insulation.yaml",
            "demonstrate ten-year-demonstration.yaml",
            "forecast pump-returns.yaml --periods 1",
            "simulate adhesive-plan.yaml --runs 2",
            "plan lab-field-plan.yaml");

    private Rehearsal() {}

    public static void main(String[] unused) {
        Console console = Main.console();
        for (String run : RUNS) {
            String[] words = run.split(" ", -1);
            words[1] = Path.of(System.getProperty("perdure.home", ""), "examples", words[1])
                    .toString();
            Cli.run(List.of(words), console);
        }
        System.exit(0);
    }
}

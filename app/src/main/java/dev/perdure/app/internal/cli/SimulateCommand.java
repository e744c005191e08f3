package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.app.internal.output.Csv;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.output.SimulationSummary;
import dev.perdure.app.internal.report.ResultPlots;
import dev.perdure.app.internal.study.Node;
import dev.perdure.app.internal.study.Study;
import dev.perdure.internal.host.ExtensionPoint;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.internal.simulate.Simulator;
import dev.perdure.internal.simulate.Truth;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Choice;
import java.util.List;
import java.util.stream.Stream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/** {@code perdure simulate}. */
final class SimulateCommand implements Command {
    static final List<Flag> FLAGS = List.of(
            Flag.text("--runs", "N", "simulation.runs", "Simulated tests (default: 1000)"),
            Flag.text("--seed", "N", "simulation.seed", "The random seed (default: 1)"),
            new Flag(
                    "--analyze",
                    Flag.Form.EXTENSIONS,
                    "NAME,NAME",
                    "simulation.analyze",
                    "The models to analyse each run with (default: the true one)"),
            new Flag(
                    "--estimator",
                    Flag.Form.EXTENSIONS,
                    "NAME,NAME",
                    "simulation.estimators",
                    "The estimators to analyse each run with"),
            new Flag(
                    "--follow-up",
                    Flag.Form.LIST,
                    "SHARE",
                    "simulation.followUp",
                    "Shares of the survivors to keep in the data, compared by efficiency"),
            Flag.text("--write-data", "FILE", "", "Write the first run's data as CSV"));

    private static final int BAR_WIDTH = 70;

    private final Inputs inputs;
    private final Publisher publisher;
    private final Console console;
    private final OutputFiles files;

    @Inject
    SimulateCommand(Inputs inputs, Publisher publisher, Console console, OutputFiles files) {
        this.inputs = inputs;
        this.publisher = publisher;
        this.console = console;
        this.files = files;
    }

    @Override
    public int run(Arguments arguments) {
        Inputs.Planned planned = inputs.experiment(arguments);
        Study study = planned.study();
        Experiment experiment = planned.experiment();
        List<Choice> models =
                choices(study, ExtensionPoint.MODEL, study.get("simulation").get("analyze"));
        Simulation trial = study.locating(() -> trial(study).withModels(models));
        Truth truth = study.locating(() -> new Truth(study.catalog(), experiment, study.threads()));
        arguments
                .path("--write-data")
                .ifPresent(path -> files.write(
                        path, Csv.of(study.locating(() -> new Simulator(study.catalog(), truth, trial).firstRun()))));
        Simulated simulated = study.locating(() -> console.terminal()
                ? withBar(study, truth, trial)
                : new Simulator(study.catalog(), truth, trial).run(study.threads()));
        List<Choice> used = Stream.concat(Stream.of(experiment.model().choice()), models.stream())
                .toList();
        return publisher.publish(
                arguments,
                new Outcome(
                        SimulationSummary.json(truth, simulated),
                        SimulationSummary.page(study, truth, trial, simulated),
                        simulated.warnings(),
                        Provenance.of(study, used, null, trial.seed())),
                () -> ResultPlots.simulation(simulated));
    }

    private static <T> List<Choice> choices(Study study, ExtensionPoint<T> point, Node list) {
        return list.items().stream().map(node -> study.choice(point, node)).toList();
    }

    private static Simulation trial(Study study) {
        Node simulation = study.get("simulation");
        Node estimators = simulation.has("estimators") ? simulation.get("estimators") : study.get("estimator");
        return Simulation.of(
                        simulation.has("runs") ? (int) simulation.get("runs").whole(1, Ceilings.RUNS) : 1000)
                .withSeed(simulation.has("seed") ? Study.seed(simulation.get("seed")) : study.seed())
                .withBounds(study.bounds())
                .withEstimators(choices(study, ExtensionPoint.ESTIMATOR, estimators))
                .withFollowUps(simulation.get("followUp").numbers())
                .withQuantiles(
                        study.root().has("quantiles")
                                ? study.questions().quantiles().stream()
                                        .mapToDouble(p -> p)
                                        .toArray()
                                : new double[0]);
    }

    private Simulated withBar(Study study, Truth truth, Simulation trial) {
        try (ProgressBar bar = ProgressBar.builder()
                .setTaskName("Simulating")
                .setInitialMax(trial.runs())
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(
                        new DelegatingProgressBarConsumer(line -> console.err().print("\r" + line), BAR_WIDTH))
                .build()) {
            return new Simulator(study.catalog(), truth, trial.withProgress(bar::step)).run(study.threads());
        } finally {
            console.err().print("\r" + " ".repeat(BAR_WIDTH) + "\r");
        }
    }
}

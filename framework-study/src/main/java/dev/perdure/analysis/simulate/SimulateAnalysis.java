package dev.perdure.analysis.simulate;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.experiment.ExperimentKeys;
import dev.perdure.analysis.internal.keys.Extensions;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.output.Csv;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Location;
import dev.perdure.api.Setting;
import dev.perdure.internal.shared.text.Ceilings;
import dev.perdure.plan.Experiment;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import java.util.List;
import java.util.Map;

/** Shows what a test would really deliver, over many simulated runs. */
public final class SimulateAnalysis extends Analysis<SimulateAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param experiment the test as the study states it
     * @param simulation how it was simulated
     * @param simulated what the runs gave
     */
    public record Findings(Experiment experiment, Simulation simulation, Simulated simulated) {}

    private static final Key RUNS = Key.whole("simulation.runs", 1, Ceilings.RUNS, "Simulated tests")
            .withDefault("1000")
            .titled("Simulated tests");
    private static final Key SEED = Key.whole(
                    "simulation.seed",
                    -RunKeys.LARGEST_SEED,
                    RunKeys.LARGEST_SEED,
                    "The random seed (default: the study's own, or 1)")
            .titled("Seed of the runs");
    private static final Key ANALYZE = Key.extension(
                    "simulation.analyze",
                    ExtensionPoint.MODEL,
                    true,
                    "The models to analyse each run with (default: the true one)")
            .titled("Analyse with models");
    private static final Key ESTIMATORS = Key.extension(
                    "simulation.estimators", ExtensionPoint.ESTIMATOR, true, "The estimators to analyse each run with")
            .withAlias("estimator")
            .titled("Analyse with methods");
    private static final Key FOLLOW_UP = Key.of(
                    "simulation.followUp",
                    Key.Type.WORDS,
                    "SHARE",
                    "Shares of the survivors to keep in the data, compared by efficiency")
            .titled("Follow-up shares");
    private static final Export FIRST_RUN = new Export("write-data", "Write the first run's data as CSV");

    /** Makes one; all are alike. */
    public SimulateAnalysis() {
        super("simulate", "Show what a test would really deliver, over many simulated runs", Input.STUDY);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(
                List.of(
                        RUNS,
                        SEED,
                        ANALYZE,
                        ESTIMATORS,
                        FOLLOW_UP,
                        PriorKeys.PRIORS.withMeaning(
                                "A range for a parameter or coefficient, to analyse each run with"),
                        QuestionKeys.QUANTILES,
                        ModelKeys.ESTIMATOR.withoutAlias(),
                        RunKeys.SEED.withoutAlias()),
                ExperimentKeys.ALL,
                QuestionKeys.BOUNDS,
                RunKeys.ALL));
    }

    @Override
    public String question() {
        return "What would the test deliver?";
    }

    @Override
    public List<String> mainKeys() {
        return List.of(
                "model",
                "stresses",
                "use",
                "test.range",
                "test.units",
                "test.duration",
                "threshold",
                "assume.failProbability.use",
                "assume.failProbability.max",
                "assume.parameters",
                "simulation.runs");
    }

    @Override
    public List<Setting> example() {
        return List.of(RUNS.setting("2000"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        ExperimentKeys.Stated test = ExperimentKeys.read(stated);
        Study study = test.study();
        Experiment experiment = test.experiment();
        Simulation simulation = Simulation.of((int) study.whole(RUNS))
                .withSeed(study.whole(study.has(SEED) ? SEED : RunKeys.SEED))
                .withModels(Extensions.all(study, ANALYZE))
                .withEstimators(Extensions.all(study, study.has(ESTIMATORS) ? ESTIMATORS : ModelKeys.ESTIMATOR))
                .withBounds(QuestionKeys.bounds(study))
                .withFollowUps(study.get(FOLLOW_UP).numbers())
                .withQuantiles(QuestionKeys.shares(study));
        Perdure engine = RunKeys.engine(study);
        Simulated simulated = engine.simulate(experiment, simulation);
        Outcome.Shown shown = new Outcome.Shown(
                SimulationSummary.json(experiment, simulated),
                SimulationSummary.page(study, experiment, simulation, simulated),
                () -> SimulationPlots.of(simulated, RunKeys.timeUnit(study)),
                Map.of(FIRST_RUN.name(), () -> Csv.of(test.planned().table(engine.draw(experiment, simulation)))));
        return Outcome.of(
                        this,
                        stated,
                        new Findings(experiment, simulation, simulated),
                        shown,
                        test.provenance(simulation.models()).withSeed(simulation.seed()))
                .withWarnings(simulated.warnings())
                .withWarnings(test.warnings())
                .withWarnings(QuestionKeys.unusedResamples(study))
                .withWarnings(new UnusedKeys(study)
                        .addIf(
                                isOverridden(study, RunKeys.SEED, SEED),
                                RunKeys.SEED,
                                "'simulation.seed' takes its place.")
                        .addIf(
                                isOverridden(study, ModelKeys.ESTIMATOR, ESTIMATORS),
                                ModelKeys.ESTIMATOR,
                                "'simulation.estimators' takes its place.")
                        .warnings());
    }

    /** What is laid over a study's file is meant to override it. */
    private static boolean isOverridden(Study study, Key general, Key own) {
        return study.has(own)
                && study.get(own)
                        .place()
                        .map(Location::file)
                        .equals(study.get(general).place().map(Location::file));
    }

    @Override
    public List<Export> exports() {
        return List.of(FIRST_RUN);
    }
}

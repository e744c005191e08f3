package dev.perdure.analysis.plan;

import dev.perdure.Perdure;
import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Result;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.experiment.ExperimentKeys;
import dev.perdure.analysis.internal.keys.ModelKeys;
import dev.perdure.analysis.internal.keys.PriorKeys;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.keys.UnusedKeys;
import dev.perdure.analysis.internal.observation.PlannedTest;
import dev.perdure.analysis.internal.output.Outcome;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.api.Setting;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.study.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Finds the best test, or the worth of a given one. */
public final class PlanAnalysis extends Analysis<PlanAnalysis.Findings> {
    /**
     * What it finds.
     *
     * @param experiment the test as the study states it
     * @param plan its plan
     */
    public record Findings(Experiment experiment, Plan plan) {}

    /** Makes one; all are alike. */
    public PlanAnalysis() {
        super("plan", "Find the best test, or the worth of a given one", Input.STUDY);
    }

    @Override
    public List<Key> keys() {
        return join(List.of(ExperimentKeys.ALL, List.of(QuestionKeys.QUANTILES.withoutAlias()), RunKeys.ALL));
    }

    @Override
    public String question() {
        return "Which test?";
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
                "quantiles");
    }

    @Override
    public List<Setting> example() {
        return List.of(Setting.of("test.units", "200"));
    }

    @Override
    protected Result<Findings> analyse(Study stated) {

        ExperimentKeys.Stated test = ExperimentKeys.read(stated);
        Experiment experiment = test.experiment();
        Perdure engine = RunKeys.engine(stated);
        Plan plan = engine.plan(experiment);
        PlannedTest planned = test.planned();

        Map<String, Object> keys = Tree.map(
                "model",
                experiment.model().choice().name(),
                "criterion",
                experiment.criterion().name());
        keys.putAll(QuestionKeys.ageAsKey(experiment.age()));
        keys.putAll(Tree.fields(plan));
        keys.remove("warnings");
        keys.put(
                "steps",
                plan.steps().stream()
                        .map(step -> Tree.map(
                                "at", step.at(), "for", step.length(), "expectedFailures", step.expectedFailures()))
                        .toList());
        return Outcome.of(
                        this,
                        stated,
                        new Findings(experiment, plan),
                        new Outcome.Shown(
                                keys,
                                PlanSummary.page(test.study(), experiment, plan, planned),
                                () -> PlanPlots.of(
                                        plan,
                                        engine.curves(experiment, plan),
                                        experiment.model(),
                                        new SetPoints(test.study(), experiment),
                                        planned,
                                        RunKeys.timeUnit(test.study()))),
                        test.provenance(List.of()))
                .withWarnings(plan.warnings())
                .withWarnings(test.warnings())
                .withWarnings(unusedKeys(stated, experiment))
                .withWarnings(PriorKeys.unused(
                        stated,
                        "The plan is the best for the data alone; 'perdure simulate' shows what it gives with them."));
    }

    private static List<Warning> unusedKeys(Study study, Experiment experiment) {
        OptionalDouble planned = study.catalog()
                .create(ExtensionPoint.CRITERION, experiment.criterion())
                .quantile();
        return new UnusedKeys(study)
                .addIf(
                        Arrays.stream(QuestionKeys.shares(study)).noneMatch(p -> planned.equals(OptionalDouble.of(p))),
                        QuestionKeys.QUANTILES,
                        "The plan is for its 'criterion'.")
                .addIf(
                        study.number(QuestionKeys.CONFIDENCE) != experiment.probability(),
                        QuestionKeys.CONFIDENCE,
                        "A plan's precision has its own level, 'test.precision.probability'.")
                .add(
                        ModelKeys.ESTIMATOR,
                        "A plan is for maximum likelihood on every unit; 'perdure simulate' shows what another method gives.")
                .warnings();
    }
}

package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.app.internal.output.Outcome;
import dev.perdure.app.internal.output.PlanSummary;
import dev.perdure.app.internal.output.Provenance;
import dev.perdure.app.internal.output.Tree;
import dev.perdure.app.internal.report.PlanPlots;
import dev.perdure.app.internal.study.Study;
import dev.perdure.internal.plan.Planner;
import dev.perdure.plan.Experiment;
import dev.perdure.plan.Plan;
import java.util.List;
import java.util.Map;

/** {@code perdure plan}. */
final class PlanCommand implements Command {
    static final List<Flag> TEST = List.of(
            Flag.text("--units", "N", "test.units", "The number of units"),
            Flag.text("--duration", "T", "test.duration", "How long the test runs"),
            Flag.text("--inspections", "N", "test.inspections", "Equally spaced inspections or readings"),
            Flag.text("--levels", "N", "design.levels", "At most this many levels"),
            new Flag(
                    "--criterion",
                    Flag.Form.EXTENSION,
                    "NAME[,OPTION=VALUE]",
                    "criterion",
                    "What the plan should minimise"));

    private final Inputs inputs;
    private final Publisher publisher;

    @Inject
    PlanCommand(Inputs inputs, Publisher publisher) {
        this.inputs = inputs;
        this.publisher = publisher;
    }

    @Override
    public int run(Arguments arguments) {
        Inputs.Planned planned = inputs.experiment(arguments);
        Study study = planned.study();
        Experiment experiment = planned.experiment();
        Planner planner = study.locating(() -> new Planner(study.catalog(), experiment));
        Plan plan = study.locating(() -> planner.plan(study.threads()));
        Map<String, Object> result = Tree.map(
                "model",
                experiment.model().choice().name(),
                "criterion",
                experiment.criterion().name());
        result.putAll(Tree.fields(plan));
        result.remove("warnings");
        return publisher.publish(
                arguments,
                new Outcome(
                        result,
                        PlanSummary.page(study, experiment, planner, plan),
                        plan.warnings(),
                        Provenance.of(study, List.of(experiment.model().choice()), null, study.seed())),
                () -> PlanPlots.of(planner, plan));
    }
}

package dev.perdure.app.internal.cli;

import java.util.List;

/** The commands: their words, help and flags. */
final class Commands {
    /**
     * One command.
     *
     * @param operand what follows its name; in brackets if it may be left out
     */
    record Entry(
            String name,
            String operand,
            String summary,
            String example,
            List<Flag> flags,
            Class<? extends Command> type) {}

    static final List<Entry> ALL = List.of(
            new Entry(
                    "fit",
                    "STUDY|DATA",
                    "Fit a model, and give lives and probabilities with bounds",
                    "perdure fit motors.csv --model NAME --stress temp=arrhenius --use temp=40 --quantile 0.01,0.1",
                    fitting(Flags.MODEL),
                    FitCommand.class),
            new Entry(
                    "compare",
                    "STUDY|DATA",
                    "Fit several models and rank them by AIC",
                    "perdure compare motors.csv --stress temp=arrhenius --use temp=40",
                    fitting(CompareCommand.MODELS),
                    CompareCommand.class),
            new Entry(
                    "predict",
                    "FIT.json",
                    "Answer other questions from a saved fit",
                    "perdure predict fit.json --use temp=55 --at-time 20000 --age 5000",
                    Flags.join(List.of(Flags.QUESTIONS, PredictCommand.FLAGS, Flags.LEVEL, Flags.OUTPUT)),
                    PredictCommand.class),
            new Entry(
                    "forecast",
                    "STUDY|DATA",
                    "Forecast warranty claims",
                    "perdure forecast returns.csv --layout nevada --model NAME --periods 12 --warranty 24",
                    Flags.join(List.of(
                            List.of(Flags.MODEL),
                            ForecastCommand.FLAGS,
                            Flags.STRUCTURE,
                            List.of(Flags.USE),
                            Flags.LEVEL,
                            Flags.BOUNDS,
                            Flags.DATA,
                            Flags.OUTPUT)),
                    ForecastCommand.class),
            new Entry(
                    "plan",
                    "STUDY",
                    "Find the best test, or the worth of a given one",
                    "perdure plan examples/adhesive-plan.yaml --units 200",
                    Flags.join(List.of(List.of(Flags.MODEL, Flags.USE), PlanCommand.TEST, Flags.OUTPUT)),
                    PlanCommand.class),
            new Entry(
                    "simulate",
                    "STUDY",
                    "Show what a test would really deliver, over many simulated runs",
                    "perdure simulate examples/adhesive-plan.yaml --runs 2000",
                    Flags.join(List.of(
                            SimulateCommand.FLAGS,
                            List.of(Flags.MODEL, Flags.USE, Flags.QUANTILE),
                            PlanCommand.TEST,
                            Flags.LEVEL,
                            Flags.BOUNDS.subList(0, 2),
                            Flags.OUTPUT)),
                    SimulateCommand.class),
            new Entry(
                    "models",
                    "[NAME]",
                    "List the plugins and what they bring, or describe one thing",
                    "perdure models arrhenius",
                    List.of(Flags.JSON),
                    ModelsCommand.class),
            new Entry(
                    "new-plugin",
                    "NAME",
                    "Write a plugin project, ready to build",
                    "perdure new-plugin my-model",
                    List.of(Flag.text("--into", "DIR", "", "Where to put its folder (default: here)")),
                    NewPluginCommand.class),
            new Entry(
                    "check-model",
                    "NAME",
                    "Run the contract checks on an installed model",
                    "perdure check-model my-model --plugins target",
                    List.of(Flags.JSON),
                    CheckModelCommand.class),
            new Entry(
                    "completion",
                    "",
                    "Print the tab completion script for bash and zsh",
                    "source <(perdure completion)",
                    List.of(),
                    CompletionCommand.class));

    private Commands() {}

    private static List<Flag> fitting(Flag models) {
        return Flags.join(List.of(
                List.of(models),
                Flags.STRUCTURE,
                Flags.QUESTIONS,
                Flags.LEVEL,
                Flags.BOUNDS,
                Flags.DATA,
                Flags.OUTPUT));
    }
}

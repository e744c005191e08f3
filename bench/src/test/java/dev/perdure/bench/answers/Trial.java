package dev.perdure.bench.answers;

import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** One study, put through the library and every check. */
final class Trial {
    static final String BY_TABLE = ": refused by the table: ";

    private static final int GRID = 800;

    final Scenario scenario;
    final List<String> faults = new ArrayList<>();

    /** Refusals that are rows of the table, and data that determines no fit. */
    final List<String> notes = new ArrayList<>();

    final List<Ledger> ledgers = new ArrayList<>();

    /** Every study that was run, by a name for its file. */
    final Map<String, String> files = new TreeMap<>();

    private final Library library;
    private final long seed;
    private String saved = "";
    private boolean answered;

    Trial(Library library, Set<Level> levels, long seed) {
        this.library = library;
        this.seed = seed;
        scenario = Scenario.of(new Experiment(levels, seed));
    }

    /** Whether the study's own question got an answer. */
    boolean isAnswered() {
        return answered;
    }

    Trial run() {
        ask("fit", "fit", scenario, scenario.study()).ifPresent(fit -> {
            ledgers.add(fit);
            Fitted fitted = Fitted.of(fit.result, scenario.experiment());
            judge(fit, fitted);
            Optional<Ledger> next = followUp(fit.result, fitted);
            next.ifPresent(ledgers::add);
            answered = scenario.has(Level.FIT) || next.isPresent();
            new Identities(this).run(fit.result, new SplittableRandom(seed + 3));
        });
        return this;
    }

    void judge(Ledger fit, Fitted fitted) {
        Experiment experiment = scenario.experiment();
        Estimates estimates = new Estimates(scenario, fit, new Simulation(fitted, seed + 1));
        Optional<GroupPosterior> posterior = Optional.of(experiment)
                .filter(one -> one.sharing.parameters().size() < 2)
                .map(one -> new GroupPosterior(one, fitted.centre(), one.sharing.isNested() ? GRID : 2 * GRID))
                .filter(groups -> Double.isFinite(groups.logLikelihood()));
        new ModelChecks(scenario, estimates, fitted).run(posterior);
        if (scenario.has(Level.REPAIRS)) {
            new RepairChecks(scenario, (Failures) experiment.mechanism, estimates).run();
        } else {
            new LifeChecks(scenario, estimates).run(posterior);
        }
    }

    private Optional<Ledger> followUp(Json fit, Fitted fitted) {
        Map<String, Object> study = scenario.study();
        if (scenario.has(Level.PREDICT)) {
            return ask("predict", "predict", scenario, study)
                    .map(predicted -> Identities.predictEqualsFit(predicted, fit));
        }
        if (scenario.has(Level.COMPARE)) {
            study.put("models", List.of(study.remove("model")));
            return ask("compare", "compare", scenario, study)
                    .map(compared -> Identities.compareEqualsFit(compared, fit));
        }
        if (scenario.has(Level.MAINTAIN)) {
            study.put("costs", Map.of("planned", 1, "failure", ReplacementChecks.FAILURE));
            return ask("maintain", "maintain", scenario, study)
                    .map(found -> new ReplacementChecks(scenario, fitted, seed + 5).run(found));
        }
        if (!scenario.has(Level.FORECAST)) {
            return new DesignChecks(this, fit, fitted, seed + 4).run();
        }
        return ask("forecast", "forecast", scenario, study).map(forecast -> {
            new ForecastChecks(scenario, (Failures) scenario.experiment().mechanism, forecast, seed + 2).run(fitted);
            return Identities.forecastKeepsFit(forecast, fit);
        });
    }

    /** The result, or nothing if there is a fault or a note in its place. */
    Optional<Ledger> ask(String name, String command, Scenario written, Map<String, Object> study) {
        return ask(name, command, written.data(), study);
    }

    Optional<Ledger> ask(String name, String command, String data, Map<String, Object> study) {
        String text = Json.write(study);
        files.put(name + ".json", text.replace("data.csv", name + ".csv"));
        files.put(name + ".csv", data);
        try {
            String result = library.run(command, Map.of("study.json", text, "data.csv", data, "fit.json", saved));
            files.put(name + "-result.json", result);
            saved = name.equals("fit") ? result : saved;
            return Optional.of(new Ledger(name, Json.parse(result), faults));
        } catch (TimeoutException late) {
            faults.add(name + ": no answer within the time limit");
        } catch (ExecutionException thrown) {
            refused(name, thrown.getCause());
        }
        return Optional.empty();
    }

    private void refused(String name, Throwable cause) {
        if (cause instanceof InputException input) {
            RefusalTable.rowOf(input.notice())
                    .ifPresentOrElse(
                            row -> notes.add(name + BY_TABLE + row),
                            () -> faults.add(name + ": refused outside the table: "
                                    + input.notice().code() + ": "
                                    + input.notice().cause()));
        } else if (cause instanceof UndeterminedException undetermined) {
            notes.add(name + ": not determined: " + undetermined.notice().cause());
        } else {
            faults.add(name + ": " + cause + " at "
                    + Arrays.stream(cause.getStackTrace()).limit(2).toList());
        }
    }
}

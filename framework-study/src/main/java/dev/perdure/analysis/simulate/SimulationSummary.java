package dev.perdure.analysis.simulate;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.internal.fits.InferenceWords;
import dev.perdure.analysis.internal.keys.RunKeys;
import dev.perdure.analysis.internal.output.Page;
import dev.perdure.analysis.internal.output.Phrases;
import dev.perdure.analysis.internal.output.Tree;
import dev.perdure.analysis.internal.questions.QuestionKeys;
import dev.perdure.internal.shared.text.Digits;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plan.Experiment;
import dev.perdure.simulate.Simulated;
import dev.perdure.simulate.Simulation;
import dev.perdure.study.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A simulation in an engineer's words, and as JSON keys. */
final class SimulationSummary {
    /** The answer speaks of the outer 5% of the tests, so more lost than that could hide them all. */
    private static final double NOTABLY_LOST = 0.05;

    private SimulationSummary() {}

    static Map<String, Object> json(Experiment experiment, Simulated simulated) {
        Map<String, Object> analyses = new LinkedHashMap<>();
        simulated.analyses().forEach((name, analysis) -> {
            Map<String, Object> fields = Tree.fields(analysis);
            Map<String, Object> causes = new LinkedHashMap<>();
            analysis.causes().forEach((cause, quantiles) -> causes.put(cause, Tree.map("quantiles", quantiles)));
            fields.put("causes", causes);
            analyses.put(name, fields);
        });
        Map<String, Object> json = Tree.map(
                "model", experiment.model().choice().name(), "levels", simulated.levels(), "analyses", analyses);
        json.putAll(QuestionKeys.ageAsKey(experiment.age()));
        return json;
    }

    static Page page(Study study, Experiment experiment, Simulation simulation, Simulated simulated) {
        Model truth = experiment.model();
        String unit = RunKeys.timeUnit(study);
        Page page = new Page(
                RunKeys.title(study, Words.count(simulation.runs(), "simulated test") + " of " + Phrases.model(truth)));
        Map.Entry<String, Simulated.Analysis> first = simulated.analyses().entrySet().stream()
                .filter(entry -> entry.getValue().model().equals(truth.choice().name()))
                .findFirst()
                .orElse(simulated.analyses().entrySet().iterator().next());
        first.getValue().quantiles().stream()
                .findFirst()
                .filter(life -> Double.isFinite(life.value().coverage()))
                .ifPresent(life -> page.answer("Analysed with " + first.getKey()
                        + ", 95% of the tests put the " + Digits.bLife(life.p()) + " life"
                        + Phrases.afterAge(experiment.age(), unit) + " between "
                        + Digits.of(life.value().percentiles().get(0), 3) + " and "
                        + Digits.of(life.value().percentiles().get(4), 3)
                        + (unit.isEmpty() ? "" : " " + unit) + "; the truth is "
                        + Phrases.withUnit(life.value().truth(), unit) + ". The "
                        + InferenceWords.of(truth).bounds(simulation.bounds()) + " bounds held it in "
                        + Digits.percent(life.value().coverage()) + "."));
        if (first.getValue().failedRuns() > NOTABLY_LOST * simulation.runs()) {
            page.answer(" That leaves out the " + Words.count(first.getValue().failedRuns(), "test")
                    + " that could not be fitted.");
        }
        page.text("Test: "
                + simulated.levels().stream()
                        .map(level -> Words.count(level.units(), "unit")
                                + Phrases.at(level.at()) + " for "
                                + Phrases.withUnit(level.duration(), unit))
                        .collect(Collectors.joining("; "))
                + ". Seed " + simulation.seed() + ".");
        boolean shares = simulated.analyses().values().stream()
                .anyMatch(analysis -> analysis.quantiles().stream().anyMatch(life -> !Double.isNaN(life.efficiency())));
        List<List<String>> lives = new ArrayList<>();
        for (int i = 0; i < first.getValue().quantiles().size(); i++) {
            for (Map.Entry<String, Simulated.Analysis> entry :
                    simulated.analyses().entrySet()) {
                Simulated.Quantile life = entry.getValue().quantiles().get(i);
                lives.add(row(
                        Digits.bLife(life.p()) + (simulated.analyses().size() > 1 ? ", " + entry.getKey() : " life"),
                        life.value(),
                        shares ? Digits.percent(life.efficiency()) : ""));
            }
        }
        page.table(
                header(Phrases.titled(experiment.age() > 0 ? "Life left at use" : "Life at use", unit), shares), lives);
        List<List<String>> model = new ArrayList<>();
        first.getValue().coefficients().forEach((name, spread) -> {
            if (!name.endsWith(":intercept")) {
                model.add(row(name, spread, ""));
            }
        });
        first.getValue().parameters().forEach((name, spread) -> model.add(row(name, spread, "")));
        page.table(header(first.getKey(), false), model);
        simulated.analyses().forEach((name, analysis) -> {
            if (analysis.failedRuns() + analysis.boundaryRuns() > 0) {
                page.text(name + ": " + Words.count(analysis.failedRuns(), "run") + " could not be fitted, and "
                        + analysis.boundaryRuns() + " ended with a parameter at its limit.");
            }
        });
        return page;
    }

    private static List<String> header(String title, boolean efficiency) {
        return List.of(title, "truth", "mean", "sd", "asymptotic sd", "rmse", "coverage", "efficiency")
                .subList(0, efficiency ? 8 : 7);
    }

    private static List<String> row(String label, Simulated.Spread spread, String efficiency) {
        return List.of(
                        label,
                        Digits.of(spread.truth()),
                        Digits.of(spread.mean()),
                        Digits.of(spread.sd(), 3),
                        Digits.of(spread.asymptoticSd(), 3),
                        Digits.of(spread.rmse(), 3),
                        Digits.percent(spread.coverage()),
                        efficiency)
                .subList(0, efficiency.isEmpty() ? 7 : 8);
    }
}

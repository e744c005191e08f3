package dev.perdure.bench.answers;

import dev.perdure.bench.answers.Ledger.Rigour;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Results that must agree with one another, whatever their values are. */
final class Identities {
    /** Two searches end within this share of one another. */
    private static final double SEARCH = 2e-3;

    /** Two sets of posterior draws agree to this share, and a bound to four times as much of its distance. */
    private static final double SAMPLED = 0.05;

    private static final double MINUTES = 60;
    private static final List<String> TIMES = List.of("quantiles", "meanLife", "timesBetweenFailures");
    private static final List<String> PURE_NUMBERS = List.of("failProbabilities", "reliabilities", "expectedRepairs");
    private static final List<String> PARTS = List.of("estimate", "lower", "upper");

    /** Warnings about the model and the data, which hold whatever is asked. */
    private static final Set<String> LASTING = Set.of(
            "units-differ",
            "systems-differ",
            "share-outside-bounds",
            "common-shape",
            "stress-relation",
            "stress-lengthens-life",
            "second-maximum",
            "prior-conflict");

    private final Trial trial;
    private final Scenario scenario;

    Identities(Trial trial) {
        this.trial = trial;
        scenario = trial.scenario;
    }

    static Ledger predictEqualsFit(Ledger predicted, Json fit) {
        boolean sameBounds = predicted
                .result
                .get("bounds")
                .text("method")
                .equals(fit.get("bounds").text("method"));
        repeats(predicted, predicted.result, fit, sameBounds);
        return predicted;
    }

    static Ledger compareEqualsFit(Ledger compared, Json fit) {
        Json model = compared.result.get("models").get(0);
        if (model.get("reason").isPresent()) {
            compared.fault(model.get("reason"), "'fit' has an answer: %s", model.text("reason"));
        }
        repeats(compared, model, fit, true);
        repeats(compared, compared.result, fit, true);
        keepsWarnings(compared, fit);
        return compared;
    }

    static Ledger forecastKeepsFit(Ledger forecast, Json fit) {
        repeats(forecast, forecast.result, fit, false);
        keepsWarnings(forecast, fit);
        return forecast;
    }

    /** Every number that both have. */
    static void repeats(Ledger ledger, Json copy, Json original, boolean withBounds) {
        Map<String, Double> numbers = original.numbers().collect(Collectors.toMap(Json::path, Json::number));
        int prefix = copy.path().isEmpty() ? 0 : copy.path().length() + 1;
        copy.numbers().forEach(number -> {
            String path = number.path().substring(prefix);
            if (numbers.containsKey(path)
                    && !path.matches("(provenance|fitted).*")
                    && (withBounds || !path.matches(".*(lower|upper)"))) {
                ledger.near(number, numbers.get(path), SEARCH * Math.abs(numbers.get(path)) + 1e-9, Rigour.CHECKED);
            }
        });
    }

    private static void keepsWarnings(Ledger ledger, Json fit) {
        List<String> kept = codes(ledger.result);
        codes(fit).stream()
                .filter(code -> LASTING.contains(code) && !kept.contains(code))
                .forEach(code -> ledger.fault(ledger.result.get("warnings"), "it lacks the fit's '%s'", code));
    }

    private static List<String> codes(Json result) {
        return result.get("warnings").items().stream()
                .map(warning -> warning.text("code"))
                .toList();
    }

    /** One of those that suit the study, since each costs a fit. */
    void run(Json fit, RandomGenerator random) {
        Experiment experiment = scenario.experiment();
        boolean independent = experiment.sharing.columns().isEmpty();
        boolean quick = scenario.has(Level.WALD) && !experiment.hasPriors();
        List<Runnable> suited = new ArrayList<>();
        if (!quick && !independent) {
            return;
        }
        suited.add(() -> sides(fit));
        // A prior on a process's spread is in the unit of time.
        boolean timed = scenario.has(Level.PRIOR) && experiment.mechanism instanceof Processes;
        if (!timed) {
            suited.add(() -> rewritten("time-unit", scenario.inTimeUnit(MINUTES), Map.of(), fit));
        }
        boolean constant = scenario.has(Level.CONSTANT_TEST) || scenario.has(Level.CONSTANT_USE);
        if (quick && constant && !scenario.has(Level.NO_STRESS)) {
            suited.add(() -> rewritten("constant-profile", scenario.withProfiles(), Map.of(), fit));
        }
        if (independent && !experiment.hasPriors() && scenario.has(Level.CONSTANT_USE)) {
            suited.add(() -> rewritten("no-spread", scenario, withoutSpread(), fit));
        }
        suited.get(random.nextInt(suited.size())).run();
    }

    /** The same question put another way, with the quickest bounds. */
    private void rewritten(String name, Scenario written, Map<String, Object> more, Json fit) {
        Map<String, Object> study = written.study();
        study.keySet().removeAll(Set.of("intervals", "resamples"));
        study.putAll(more);
        List<String> parts = scenario.has(Level.WALD) ? PARTS : List.of("estimate");
        boolean sampled = scenario.experiment().hasPriors();
        trial.ask(name, "fit", written, study)
                .ifPresent(other -> agree(other, fit, parts, written.timeUnit(), sampled));
    }

    private Map<String, Object> withoutSpread() {
        String parameter = scenario.experiment().mechanism.accelerated().get(0);
        Map<Object, Object> fixed = new HashMap<>((Map<?, ?>) scenario.study().getOrDefault("fixed", Map.of()));
        fixed.put("sd[" + parameter + "]", 1e-6);
        return Map.of("fixed", fixed, "random", Map.of("by", "lot", "affects", List.of(parameter)));
    }

    /** Each side of an interval is the one-sided bound with half the risk. */
    private void sides(Json fit) {
        double risk = 1 - Scenario.CONFIDENCE;
        Map<String, Object> study = scenario.study();
        boolean two = scenario.has(Level.TWO_SIDED);
        study.putAll(
                two
                        ? Map.of("sided", "lower", "confidence", 1 - risk / 2)
                        : Map.of("sided", "two", "confidence", 1 - 2 * risk));
        String side = scenario.has(Level.UPPER) ? "upper" : "lower";
        trial.ask("sides", "fit", scenario, study)
                .ifPresent(other -> agree(other, fit, List.of("estimate", side), 1, false));
    }

    private static void agree(Ledger other, Json fit, List<String> parts, double timeUnit, boolean sampled) {
        for (String key : Stream.concat(TIMES.stream(), PURE_NUMBERS.stream()).toList()) {
            List<Json> theirs = rows(other.result.get(key));
            List<Json> ours = rows(fit.get(key));
            for (int i = 0; i < Math.min(ours.size(), theirs.size()); i++) {
                for (String part : parts) {
                    double unit = TIMES.contains(key) ? timeUnit : 1;
                    double expected = ours.get(i).number(part) * unit;
                    double distance = Math.abs(expected - ours.get(i).number("estimate") * unit);
                    double tolerance =
                            sampled ? SAMPLED * (Math.abs(expected) + 4 * distance) : SEARCH * Math.abs(expected);
                    other.near(theirs.get(i).get(part), expected, tolerance + 1e-6, Rigour.CHECKED);
                }
            }
        }
    }

    private static List<Json> rows(Json answers) {
        return answers.items().isEmpty() ? List.of(answers) : answers.items();
    }
}

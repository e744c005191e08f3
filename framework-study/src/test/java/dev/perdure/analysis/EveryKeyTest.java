package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.workbench.Workbench;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One study serves every analysis. Any key in it changes the result, is refused, gets a warning, or is listed here. */
class EveryKeyTest {
    private static final String OF_TESTS = "test.*|design.*|assume.*|criterion|sensitivity|simulation.*|demonstrate.*";
    private static final String OF_MODELS =
            "model|stresses|estimator|interactions|fixed|priors|random.*|use|quantiles|times|targetLife|targetMtbf|intervals|resamples";
    private static final String OF_DATA = "data.(?!direction|initial).*";

    /** Those that belong to another analysis's question. The seed matters only where something is drawn. */
    private static final Map<String, String> OF_OTHER_QUESTIONS = Map.ofEntries(
            Map.entry("describe", OF_TESTS + "|" + OF_MODELS + "|models|fit|forecast.*|goodness|seed"),
            Map.entry("fit", OF_TESTS + "|models|fit|by|forecast.*|seed"),
            Map.entry("compare", OF_TESTS + "|model|fit|by|forecast.*|seed"),
            Map.entry("versus", OF_TESTS + "|models|fit|forecast.*|seed"),
            Map.entry("predict", OF_TESTS + "|models|by|forecast.*|seed"),
            Map.entry("forecast", OF_TESTS + "|models|fit|by|quantiles|times|targetLife|seed"),
            Map.entry("maintain", OF_TESTS + "|models|by|forecast.*|quantiles|times|targetLife|seed"),
            Map.entry(
                    "accelerate",
                    "data.*|test.(?!duration|at).*|design.*|assume.*|criterion|sensitivity|simulation.*|demonstrate.*|models?|fit|by|forecast.*"
                            + "|quantiles|times|target.*|without|goodness|estimator|priors|random.*|threshold|failure.*|confidence|sided|intervals|resamples|seed"),
            Map.entry(
                    "demonstrate",
                    OF_DATA
                            + "|test.(?!units|duration|at|factor).*|design.*|assume.*|criterion|sensitivity|simulation.*|models|fit|by|forecast.*|quantiles|times|targetLife|targetMtbf|goodness|estimator|intervals|resamples|seed"),
            Map.entry(
                    "plan",
                    OF_DATA
                            + "|test.(at|factor)|simulation.*|demonstrate.*|models|fit|by|forecast.*|goodness|sided|intervals|resamples|seed"),
            Map.entry(
                    "simulate",
                    OF_DATA
                            + "|test.(at|factor|precision.*)|sensitivity|demonstrate.*|models|fit|by|forecast.*|goodness"));

    /** Keys that mean something to one analysis alone. */
    private static final Map<String, String> OWN =
            Map.of("versus", "reference", "maintain", "costs.*", "accelerate", "life");

    /** Values for the keys that one of their type alone would not move. */
    private static final Value SAMPLES = Run.yaml("""
        model: exponential
        models: [exponential]
        estimator: rank-regression
        stresses: {celsius: linear}
        interactions: [celsius*celsius]
        fixed: {shape: 3}
        priors: {shape: [1, 3]}
        use: {celsius: 120}
        quantiles: [0.3]
        times: [900]
        age: 900
        targetLife: 9000
        confidence: 0.8
        sided: upper
        intervals: likelihood
        timeUnit: days
        criterion: d-optimal
        simulation: {analyze: [exponential], estimators: [rank-regression]}
        data: {direction: down, layout: repairs, censored: [failed], failed: [censored], left: [failed]}
        design: {levels: 1}
        """);

    private static final String STUDY = """
        model: weibull
        stresses: {celsius: arrhenius}
        use: {celsius: 130}
        """;
    private static final String TEST = STUDY + """
        assume: {failProbability: {use: 0.01, max: 0.9}, parameters: {shape: 2}}
        test: {units: 60, duration: 1000, range: {celsius: [130, 220]}}
        simulation: {runs: 3}
        """;

    @TempDir
    Path folder;

    static Stream<String> analyses() {
        return Workbench.analyses().stream().map(Analysis::name);
    }

    private Study study(String text) {
        return Run.BENCH.open(Run.write(folder, "study.yaml", text));
    }

    private Study base(String analysis) {
        Study ofData = study(STUDY).with("data.file", Run.EXAMPLES.resolve("motor-insulation.csv"));
        return switch (analysis) {
            case "plan", "simulate" -> study(TEST);
            case "compare" -> ofData.with("models", List.of("weibull", "lognormal"));
            case "forecast" -> ofData.with("forecast.length", 500).with("forecast.shipments", 100);
            case "versus" ->
                study(STUDY)
                        .with("by", "design")
                        .with(
                                "data.file",
                                Run.write(
                                        folder,
                                        "two.csv",
                                        "hours,celsius,status,design\n"
                                                + Stream.of("A", "B")
                                                        .map(
                                                                "900,170,failed,%1$s\n1500,170,failed,%1$s\n2000,170,censored,%1$s\n200,200,failed,%1$s\n350,200,failed,%1$s\n"
                                                                        ::formatted)
                                                        .collect(Collectors.joining())));
            case "maintain" -> ofData.with("costs.planned", 1).with("costs.failure", 9);
            case "accelerate" ->
                study(STUDY + "fixed: {'energy:celsius': 0.7}\ntest: {duration: 1000, at: {celsius: 180}}");
            case "predict" -> Run.BENCH.openFit(Run.SAVED_FITS.resolve("weibull.json"));
            case "demonstrate" -> study(STUDY + """
        fixed: {shape: 2, "scale:celsius": 0.7}
        demonstrate: {reliability: 0.9, time: 5000}
        test: {duration: 1000, at: {celsius: 180}}
        """);
            default -> ofData;
        };
    }

    private static Object sample(Key key) {
        Value listed = SAMPLES;
        for (String name : key.path()) {
            listed = listed.get(name);
        }
        if (listed.isPresent()) {
            return listed;
        }
        return switch (key.type()) {
            case SWITCH -> "true";
            case CHOICE -> key.words().get(key.words().size() - 1);
            case WHOLE -> Math.max(key.least(), 7);
            case NUMBER, AMOUNTS, WORDS -> 7;
            default -> "other";
        };
    }

    /** All but what only repeats the study. */
    private static Object shown(Run run) {
        Map<String, Object> json = new HashMap<>();
        run.json().entries().forEach((name, value) -> json.put(name, value.plain()));
        json.keySet().removeAll(List.of("provenance", "fitted", "age"));
        return json;
    }

    private static boolean isHeeded(Key key, Run with, Run without) {
        if (with.isRefused() || !shown(with).equals(shown(without))) {
            return true;
        }
        return List.of("title", "timeUnit").contains(key.name())
                && !with.summary().equals(without.summary());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void noKeyThatBearsOnTheQuestionIsIgnored(String analysis) {
        Map<String, Key> keys = new LinkedHashMap<>();
        Workbench.analyses().forEach(each -> each.keys().forEach(key -> keys.putIfAbsent(key.name(), key)));
        // Results never depend on the threads, and this file has no bad row to skip or odd one to keep.
        keys.keySet()
                .removeIf(
                        name -> name.matches("threads|data.skipBadRows|data.keep|" + OF_OTHER_QUESTIONS.get(analysis)));
        OWN.forEach((owner, own) -> keys.keySet().removeIf(name -> !owner.equals(analysis) && name.matches(own)));
        Study base = base(analysis);
        Run without = Run.of(analysis, base);
        List<String> ignored = keys.values().stream()
                .filter(key -> !isHeeded(key, Run.of(analysis, base.with(key.name(), sample(key))), without))
                .map(Key::name)
                .toList();
        assertThat(without.warnings()).doesNotContain("key-unused");
        assertThat(ignored).isEmpty();
    }
}

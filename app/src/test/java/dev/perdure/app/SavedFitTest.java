package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.output.Json;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFitTest {
    private static final Path FIXTURES = Path.of("src/test/resources/saved-fits");
    private static final List<String> ANSWERS = List.of(
            "coefficients",
            "covariance",
            "parameters",
            "derived",
            "quantiles",
            "failProbabilities",
            "reliabilities",
            "meanLife",
            "accelerationFactors",
            "causes",
            "logLikelihood",
            "aic",
            "data",
            "spreads",
            "temperature",
            "expectedRepairs",
            "today",
            "trend");

    @TempDir
    Path folder;

    static Stream<String> models() {
        return Catalog.load(List.of()).offers(ExtensionPoint.MODEL).stream()
                .map(offer -> offer.extension().name());
    }

    static Stream<String> kinds() {
        return Stream.of("profiles", "random-lots", "destructive", "priors", "repairs")
                .map(kind -> "with-" + kind);
    }

    private Run fit(String model, String flags) {
        if (model.endsWith("process")) {
            return Run.on("fit", Run.EXAMPLES.resolve("led-pilot.csv"), "--threshold 0.5 --model " + model + flags);
        }
        if (model.endsWith("path")) {
            return Run.on("fit", Run.EXAMPLES.resolve("resistor-drift.yaml"), "--model " + model + flags);
        }
        if (model.endsWith("lab-field")) {
            return Run.on(
                    "fit",
                    Run.write(
                            folder, "sites.csv", "time,site\n50,lab\n150,lab\n1,field\n2,field\n9,field\n400,field\n"),
                    "--site site --model " + model + flags);
        }
        if (model.endsWith("-3p")) {
            return Run.onRows(
                    folder,
                    "fit",
                    "hours//118//131//139//146//152//159//167//176//188//203//229",
                    "--model " + model + flags);
        }
        boolean causes = model.startsWith("competing") || model.startsWith("frailty");
        return causes
                ? Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("field-claims.csv"),
                        "--stress harsh=category --use harsh=1 --model " + model + flags)
                : Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("motor-insulation.csv"),
                        "--stress celsius=arrhenius --use celsius=130 --model " + model + flags);
    }

    private static void assertSame(Object actual, Object expected, String where) {
        if (expected instanceof Map<?, ?> map) {
            map.forEach((key, value) -> assertSame(((Map<?, ?>) actual).get(key), value, where + "/" + key));
        } else if (expected instanceof List<?> list) {
            assertThat((List<?>) actual).as(where).hasSameSizeAs(list);
            IntStream.range(0, list.size())
                    .forEach(i -> assertSame(((List<?>) actual).get(i), list.get(i), where + "/" + i));
        } else if (expected instanceof Double number && !number.isNaN()) {
            assertThat((Double) actual).as(where).isCloseTo(number, within(1e-8 * Math.abs(number)));
        } else {
            assertThat(actual).as(where).isEqualTo(expected);
        }
    }

    private static void assertSameAnswers(Value actual, Value expected) {
        ANSWERS.stream()
                .filter(expected::has)
                .forEach(key ->
                        assertSame(actual.get(key).plain(), expected.get(key).plain(), key));
    }

    @ParameterizedTest
    @MethodSource("models")
    void predictingFromASavedFitEqualsFittingAgain(String model) {
        Path saved = folder.resolve("fit.json");
        assertThat(fit(model, " --save " + saved).exit()).isZero();
        String questions = " --quantile 0.05,0.3 --at-time 120 --sided lower --json";
        assertSameAnswers(
                Run.on("predict", saved, questions).json(),
                fit(model, questions).json());
    }

    /** The fixtures are fits as a release stored them. They are never regenerated: a new format needs new ones beside them. */
    @ParameterizedTest
    @MethodSource({"models", "kinds"})
    void aFitInFormatOneStillGivesTheAnswersThatItHolds(String model) {
        Path fixture = FIXTURES.resolve(model + ".json");
        assertSameAnswers(Run.on("predict", fixture, "--json").json(), Value.read(InputFile.of(fixture), 1 << 20));
    }

    @Test
    void lifeLeftAfterAnAgeFollowsTheWeibullFormula() {
        Run run = Run.on(
                "predict",
                FIXTURES.resolve("weibull.json"),
                "--use celsius=150 --age 5000 --quantile 0.1 --at-time 2000 --json");
        double scale = run.number("parameters/scale/estimate");
        double shape = run.number("parameters/shape/estimate");
        double spent = Math.pow(5000 / scale, shape);
        assertThat(run.number("quantiles/0/estimate"))
                .isCloseTo(scale * Math.pow(spent - Math.log(0.9), 1 / shape) - 5000, withinPercentage(1e-8));
        assertThat(run.number("reliabilities/0/estimate"))
                .isCloseTo(Math.exp(spent - Math.pow(7000 / scale, shape)), withinPercentage(1e-8));
    }

    @Test
    void aBoundWithoutFailuresIsKeptToo() {
        Path saved = folder.resolve("fit.json");
        Run direct = Run.on(
                "fit",
                Run.write(folder, "none.csv", "hours,status,count\n1000,S,20\n"),
                "--model weibull --fixed shape=2 --json --save " + saved);
        assertSameAnswers(Run.on("predict", saved, "--json").json(), direct.json());
        Run.on("predict", saved, "--confidence 0.8").refuses(2, "fit the data again");
    }

    @Test
    void aFileThatCannotBeUsedSaysWhy() throws IOException {
        String text = Files.readString(FIXTURES.resolve("weibull.json"));
        Map.of(
                        text.replace("\"format\": 1", "\"format\": 2"),
                        "newer Perdure",
                        text.replace("\"classic\"", "\"acme\""),
                        "'acme'",
                        text.substring(0, 900),
                        "damaged",
                        text.replace("\"estimate\": 0.83", "\"estimate\": 0.93"),
                        "numbers have changed",
                        text.replace("\"covariance\"", "\"x\""),
                        "damaged",
                        "{\"model\": \"weibull\"}",
                        "not a saved fit")
                .forEach((content, mention) -> Run.of("predict", Run.write(folder, "bad.json", content))
                        .refuses(2, mention));
        Run.on("predict", FIXTURES.resolve("weibull.json"), "--intervals likelihood")
                .refuses(2, "holds no data");
    }

    @Test
    void anOutputNeverReplacesAnInput() throws IOException {
        Path data = Run.write(folder, "parameters.csv", "hours\n1\n2\n4\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), data);
        for (String flag : List.of("--save " + data, "--save " + link, "--report " + data, "--csv " + folder)) {
            Run.on("fit", data, "--model weibull " + flag).refuses(2, "not overwritten");
        }
        assertThat(data).hasContent("hours\n1\n2\n4\n");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("parameters.csv", "link.json");
    }

    @Test
    void aPlanTakesItsValuesFromASavedFitOrAPilotAtTheTop() {
        String test =
                "test: {units: 30, duration: 1500, inspections: 20, range: {celsius: [50, 150]}}\nstresses: {celsius: arrhenius}\nuse: {celsius: 50}\n";
        Run whole = Run.on(
                "plan",
                Run.write(
                        folder,
                        "a.yaml",
                        test + "assume: {fit: '"
                                + FIXTURES.resolve("weibull.json").toAbsolutePath() + "'}"),
                "--use celsius=130 --duration 9000 --json");
        assertThat(whole.number("quantile")).isCloseTo(22796.9505, withinPercentage(1e-5));

        Run pilot = fit("gamma-process", " --json --save " + folder.resolve("pilot.json"));
        Run plan = Run.on(
                "plan",
                Run.write(folder, "b.yaml", test + "assume: {fit: pilot.json, failProbability: {use: 0.1, by: 9000}}"),
                "--json");
        double atTop = plan.number("coefficients/shape:intercept")
                + plan.number("coefficients/shape:celsius") / (8.617333262e-5 * 423.15);
        assertThat(atTop).isCloseTo(pilot.number("coefficients/shape:intercept/estimate"), within(1e-9));
        assertThat(plan.number("quantile")).isCloseTo(9000, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weibull|\"weibull\"|\"loglogistic\"",
                "weibull|\"arrhenius\"|\"eyring\"",
                "weibull|\"unit\": \"celsius\"|\"unit\": \"kelvin\"",
                "weibull --fixed shape=2|\"shape\": 2|\"shape\": 3",
                "gamma-process|\"threshold\": 0.5|\"threshold\": 5",
                "weibull|\"timeUnit\": \"hours\"|\"timeUnit\": \"days\""
            })
    void aFitWhoseModelWasEditedIsRefused(String model, String before, String after) {
        String text = fit(model, " --json").out();
        assertThat(text).contains(before);
        assertThat(Run.of("predict", Run.write(folder, "reformatted.json", text.replaceAll("\n *", "")))
                        .exit())
                .isZero();
        Run.of("predict", Run.write(folder, "edited.json", text.replace(before, after)))
                .refuses(2, "its model has changed");
    }

    @Test
    void outputPathsAreCheckedBeforeAnyWork() {
        Path file = Run.write(folder, "file", "");
        // The study would be refused too, so the message shows which check came first.
        Path study = Run.write(folder, "s.yaml", "model: weibull");
        Run.on("simulate", study, "--save " + folder).refuses(2, "is a folder");
        Run.on("simulate", study, "--report " + file.resolve("r.html")).refuses(2, "is not a folder");
        Run.on("simulate", study, "--plots " + file).refuses(2, "is not a folder");
        Run.on("simulate", study, "--save " + folder.resolve("x") + " --write-data " + folder.resolve("x"))
                .refuses(2, "already one of its outputs");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "s.yaml");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions() throws IOException {
        Path saved = Files.setPosixFilePermissions(
                Run.write(folder, "fit.json", "old"), PosixFilePermissions.fromString("rw-r-----"));
        assertThat(fit("weibull", " --save " + saved).exit()).isZero();
        assertThat(saved).content().contains("provenance");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                .isEqualTo("rw-r-----");
    }

    private static Object sorted(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Object> keys = new TreeMap<>();
            map.forEach((key, value) -> keys.put(key.toString(), sorted(value)));
            return keys;
        }
        return tree;
    }

    @Test
    void aFitWhoseKeysWereSortedStillOpens() {
        Run direct = fit("lognormal", " --json");
        assertSameAnswers(
                Run.on(
                                "predict",
                                Run.write(
                                        folder,
                                        "sorted.json",
                                        Json.of(sorted(direct.json().plain()))),
                                "--json")
                        .json(),
                direct.json());
    }
}

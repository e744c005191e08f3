package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.analysis.internal.output.Json;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFitTest {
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
        return Stream.of("profiles", "random-lots", "destructive", "priors", "repairs", "box-cox")
                .map(kind -> "with-" + kind);
    }

    private Run fit(String model, String settings) {
        if (model.endsWith("process")) {
            return Run.on("fit", Run.EXAMPLES.resolve("led-pilot.csv"), "threshold=0.5 model=" + model + settings);
        }
        if (model.matches("fatigue-limit|paris-path")) {
            String example = model.endsWith("path") ? "crack-growth.yaml" : "steel-fatigue.yaml";
            return Run.on("fit", Run.EXAMPLES.resolve(example), "intervals=wald" + settings);
        }
        if (model.endsWith("path")) {
            return Run.on(
                    "fit", Run.EXAMPLES.resolve("resistor-drift.yaml"), "intervals=wald model=" + model + settings);
        }
        if (model.endsWith("lab-field")) {
            return Run.on(
                    "fit",
                    Run.write(
                            folder, "sites.csv", "time,site\n50,lab\n150,lab\n1,field\n2,field\n9,field\n400,field\n"),
                    "data.site=site model=" + model + settings);
        }
        if (model.endsWith("-3p")) {
            return Run.onRows(
                    folder,
                    "fit",
                    "hours//118//131//139//146//152//159//167//176//188//203//229",
                    "model=" + model + settings);
        }
        boolean causes = model.startsWith("competing") || model.startsWith("frailty");
        return causes
                ? Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("field-claims.csv"),
                        "stresses.harsh=category use.harsh=1 model=" + model + settings)
                : Run.on(
                        "fit",
                        Run.EXAMPLES.resolve("motor-insulation.csv"),
                        "stresses.celsius=arrhenius use.celsius=130 model=" + model + settings);
    }

    private Run reopen(String text) {
        return Run.on("predict", Run.write(folder, "bad.json", text));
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

    private static Object sorted(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<String, Object> keys = new TreeMap<>();
            map.forEach((key, value) -> keys.put(key.toString(), sorted(value)));
            return keys;
        }
        return tree;
    }

    @ParameterizedTest
    @MethodSource("models")
    void predictingFromASavedFitEqualsFittingAgain(String model) {
        Path saved = folder.resolve("fit.json");
        fit(model, "").savedTo(saved);
        String questions = " quantiles=0.05,0.3 times=120 sided=lower";
        assertSameAnswers(
                Run.on("predict", saved, questions).json(),
                fit(model, questions).json());
    }

    /** The fixtures are fits as a release stored them. They are never regenerated: a new format needs new ones beside them. */
    @ParameterizedTest
    @MethodSource({"models", "kinds"})
    void aFitInFormatOneStillGivesTheAnswersThatItHolds(String model) {
        Path fixture = Run.SAVED_FITS.resolve(model + ".json");
        assertSameAnswers(Run.on("predict", fixture).json(), Value.read(InputFile.of(fixture), 1 << 20));
    }

    @Test
    void aFileThatCannotBeUsedSaysWhy() throws IOException {
        String text = Files.readString(Run.SAVED_FITS.resolve("weibull.json"));
        reopen(text.replace("\"format\": 1", "\"format\": 2")).refuses("newer-format", "newer Perdure");
        reopen(text.replace("\"classic\"", "\"acme\"")).refuses("not-installed", "'acme'");
        reopen(text.substring(0, 900)).refuses("malformed", "damaged");
        reopen(text.replace("\"estimate\": 0.83", "\"estimate\": 0.93")).refuses("damaged-fit", "numbers have changed");
        reopen(text.replace("\"covariance\"", "\"x\"")).refuses("damaged-fit", "damaged");
        reopen("{\"model\": \"weibull\"}").refuses("not-a-fit", "not a saved fit");
        Run.on("predict", Run.SAVED_FITS.resolve("weibull.json"), "intervals=likelihood")
                .refuses("unsuited-bounds", "holds no data");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weibull|\"weibull\"|\"loglogistic\"",
                "weibull|\"arrhenius\"|\"eyring\"",
                "weibull|\"unit\": \"celsius\"|\"unit\": \"kelvin\"",
                "weibull fixed.shape=2|\"shape\": 2|\"shape\": 3",
                "gamma-process|\"threshold\": 0.5|\"threshold\": 5",
                "weibull|\"timeUnit\": \"hours\"|\"timeUnit\": \"days\""
            })
    void aFitWhoseModelWasEditedIsRefused(String model, String before, String after) {
        String text = fit(model, "").result().json();
        assertThat(text).contains(before);
        assertThat(Run.on("predict", Run.write(folder, "reformatted.json", text.replaceAll("\n *", "")))
                        .isRefused())
                .isFalse();
        Run.on("predict", Run.write(folder, "edited.json", text.replace(before, after)))
                .refuses("damaged-fit", "its model has changed");
    }

    @Test
    void aFitWhoseKeysWereSortedStillOpens() {
        Run direct = fit("lognormal", "");
        assertSameAnswers(
                Run.on(
                                "predict",
                                Run.write(
                                        folder,
                                        "sorted.json",
                                        Json.of(sorted(direct.json().plain()))))
                        .json(),
                direct.json());
    }

    @Test
    void aBoundWithoutFailuresIsKeptToo() {
        Path saved = folder.resolve("fit.json");
        Run direct = Run.on(
                        "fit",
                        Run.write(folder, "none.csv", "hours,status,count\n1000,S,20\n"),
                        "model=weibull fixed.shape=2 ")
                .savedTo(saved);
        assertSameAnswers(Run.on("predict", saved).json(), direct.json());
        Run.on("predict", saved, "confidence=0.8").refuses("unsuited-bounds", "fit the data again");
    }
}

package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles or runs what the manual shows. */
class DocsTest {
    @TempDir
    Path folder;

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            return Stream.concat(
                    Stream.of(Path.of("../README.md")),
                    docs.filter(path -> path.toString().endsWith(".md")))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** The manual's paths are from the project's root, and what it saves must not land there. */
    private Object placed(String word) {
        if (word.startsWith("examples/")) {
            return "../" + word;
        }
        return word.endsWith(".json") ? folder.resolve(word) : word;
    }

    private static String commandFor(String study) {
        if (study.contains("assume:")) {
            return "plan";
        }
        return study.contains("demonstrate:") ? "demonstrate" : "fit";
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsAndStudiesRunAndLinksLeadSomewhere(Path page) throws IOException {
        for (String line : blocks(page, "sh").stream()
                .flatMap(String::lines)
                // ReleaseIT runs the server, which does not end by itself.
                .filter(line -> line.startsWith("./perdure ") && !line.equals("./perdure serve"))
                .toList()) {
            Run run = Run.of(Stream.of(line.split(" +#")[0].split(" "))
                    .skip(1)
                    .map(this::placed)
                    .toArray());
            assertThat(run.exit()).as(line + "\n" + run.err()).isZero();
        }
        for (String study : blocks(page, "yaml")) {
            Files.copy(
                    Run.EXAMPLES.resolve("motor-insulation.csv"),
                    folder.resolve("motor-insulation.csv"),
                    StandardCopyOption.REPLACE_EXISTING);
            Run run = Run.of(commandFor(study), Run.write(folder, "study.yaml", study));
            assertThat(run.exit()).as(run.err()).isZero();
        }
        assertThat(Pattern.compile("]\\(([\\w./-]+)[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
        for (MatchResult link : Pattern.compile("]\\(([\\w./-]*)#([\\w-]+)\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            assertThat(Files.readAllLines(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1))).stream()
                            .filter(line -> line.startsWith("#"))
                            .map(line -> line.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^\\w -]", "")
                                    .strip()
                                    .replace(' ', '-')))
                    .as(link.group())
                    .contains(link.group(2));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lomax", "normal-wear", "normal-wear,time=power", "crack-growth", "harmed", "walker", "root"})
    void theGuidesPluginKeepsTheContract(String model) throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Compiler.jar(plugins.resolve("guide.jar"), "GuidePlugin", blocks(Path.of("../docs/plugins.md"), "java"));
        Run run = Run.of("check-model", model, "--plugins", plugins);
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }

    @Test
    void theGuidesEstimatorAndCriterionWork() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Compiler.jar(plugins.resolve("guide.jar"), "GuidePlugin", blocks(Path.of("../docs/plugins.md"), "java"));
        String with = " --json --plugins " + plugins;
        // For a constant rate and complete lives, the sandwich is the lives' variance over n times the squared mean.
        Run robust = Run.onRows(folder, "fit", "hours//1//2//6", "--model exponential --estimator robust" + with);
        assertThat(robust.number("coefficients/mean:intercept/se"))
                .isCloseTo(Math.sqrt(14.0 / 81), withinPercentage(1e-6));
        assertThat(robust.number("statistics/varianceRatio")).isCloseTo(14.0 / 27, withinPercentage(1e-6));
        Path plan = Run.EXAMPLES.resolve("adhesive-plan.yaml");
        assertThat(Run.on("plan", plan, "--criterion two-uses,stress=celsius,value=50" + with)
                        .number("value"))
                .isCloseTo(Run.on("plan", plan, with).number("value"), withinPercentage(1e-3));
    }

    private double[] runSnippet(String snippet, String values) throws Exception {
        Map<Boolean, String> parts = snippet.lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path classes = Compiler.compile(
                folder,
                List.of(parts.get(true) + "\npublic class Snippet { public static double[] run() {" + parts.get(false)
                        + "\nreturn new double[] {" + values + "}; } }"));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            return (double[]) loader.loadClass("Snippet").getMethod("run").invoke(null);
        }
    }

    @Test
    void theReadmeShowsWhatItsFirstCommandPrintsAndThatHasNoWarning() throws IOException {
        Run run = Run.of("fit", Run.EXAMPLES.resolve("generator-fans.yaml"));
        assertThat(run.out())
                .containsIgnoringWhitespaces(
                        blocks(Path.of("../README.md"), "text").get(0));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theStudySnippetGivesWhatTheCommandLineDoes() throws Exception {
        String snippet = blocks(Path.of("../docs/library.md"), "java")
                .get(0)
                .replace("\"examples/", "\"../examples/")
                .replace("\"motors.", "\"" + folder.toString().replace('\\', '/') + "/motors.");
        double lower = runSnippet(snippet, "b10.lower()")[0];
        assertThat(Run.on("fit", Run.EXAMPLES.resolve("motor-insulation.yaml"), "--use celsius=140 --json")
                        .number("quantiles/0/lower"))
                .isEqualTo(lower);
        assertThat(folder.resolve("motors.html")).content().contains("140 °C", "<svg");
        assertThat(Run.of("predict", folder.resolve("motors.json")).exit()).isZero();
    }

    @Test
    void theSnippetOfEachAnalysisRuns() throws Exception {
        String snippet = blocks(Path.of("../docs/library.md"), "java")
                .get(2)
                .replace("\"examples/", "\"../examples/")
                .replace("\"fans.", "\"" + folder.toString().replace('\\', '/') + "/fans.");
        double[] found = runSnippet(
                snippet,
                "failures, leastAic, failed.estimate(), nextPeriod.estimate(), unitsToShow, shareAtLowest, coverage");
        assertThat(found[0]).isEqualTo(12);
        assertThat(Arrays.stream(found).boxed()).allMatch(value -> value > 0);
    }

    @Test
    void theEngineSnippetRuns() throws Exception {
        double[] found = runSnippet(
                blocks(Path.of("../docs/library.md"), "java").get(1),
                "b10.lower(), b10.estimate(), plan.quantile(), runs.analyses().get(\"weibull\").runs()");
        assertThat(found[1]).isGreaterThan(found[0]).isCloseTo(found[2], withinPercentage(1e-6));
        assertThat(found[3]).isEqualTo(200);
    }
}

package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Value;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the release package as someone outside the project would: unpacked, under a path with spaces, in new processes. */
@DisabledOnOs(OS.WINDOWS)
class ReleaseIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path place = folder.resolve("my tools");
        try (ZipFile zip = new ZipFile(System.getProperty("release"))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path path = place.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), path);
                }
            }
        }
        home = place.toFile().listFiles()[0].toPath();
    }

    private static Run process(Path directory, Map<String, String> environment, Stream<Object> words) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(words.map(Object::toString).toList())
                .directory(directory.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().putAll(environment);
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    private static Run perdure(Map<String, String> environment, String words) throws Exception {
        Map<String, String> isolated =
                new HashMap<>(Map.of("HOME", folder.toString(), "PERDURE_PLUGINS", "", "LC_ALL", "C"));
        isolated.putAll(environment);
        return process(
                home,
                isolated,
                Stream.concat(Stream.of("sh", home.resolve("bin/perdure")), Stream.of(words.split(" "))));
    }

    private static Run perdure(String words) throws Exception {
        return perdure(Map.of(), words);
    }

    /** In a local repository of its own, fed first by the release and then by this build's, so no older Perdure can stand in. */
    private static void build(Path project) throws Exception {
        String sources = "<ID><id>release</id><url>"
                + home.resolve("repository").toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases></ID>" + "<ID><id>cache</id><url>"
                + Path.of(System.getProperty("maven.local")).toUri()
                + "</url><releases><checksumPolicy>ignore</checksumPolicy></releases></ID>";
        Path settings = Run.write(
                folder,
                "settings.xml",
                "<settings><profiles><profile><id>it</id><repositories>" + sources.replace("ID>", "repository>")
                        + "</repositories><pluginRepositories>" + sources.replace("ID>", "pluginRepository>")
                        + "</pluginRepositories></profile></profiles><activeProfiles><activeProfile>it</activeProfile></activeProfiles></settings>");
        Run run = process(
                project,
                Map.of(),
                Stream.of(
                        Path.of(System.getProperty("maven.home"), "bin", "mvn"),
                        "-B",
                        "-gs",
                        settings,
                        "-Dmaven.repo.local=" + folder.resolve("m2"),
                        "package"));
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.out()).containsPattern("Tests run: [1-9]\\d*, Failures: 0");
    }

    @Test
    void theExamplePluginGetsEveryFeature() throws Exception {
        Path project = home.resolve("examples/plugin-birnbaum-saunders");
        assertThat(Files.readAllLines(project.resolve("src/main/java/example/BirnbaumSaunders.java")))
                .hasSizeLessThanOrEqualTo(60);
        build(project);
        Path jar = Files.copy(
                project.resolve("target/plugin-birnbaum-saunders-0.1.0.jar"), home.resolve("plugins/fatigue.jar"));

        // The reference is R's optim on the censored likelihood, written out with pnorm and dnorm.
        Run fit = perdure("fit examples/motor-insulation.yaml --model birnbaum-saunders --json --report fit.html");
        assertThat(fit.number("logLikelihood")).isCloseTo(-149.1985910, within(1e-6));
        assertThat(fit.number("parameters/shape/estimate")).isCloseTo(0.64452, within(1e-4));
        assertThat(fit.at("provenance/plugins/fatigue").text()).isEqualTo("0.1.0");
        assertThat(home.resolve("fit.html")).content().contains("Probability plot: birnbaum-saunders", "Hazard");
        assertThat(perdure("compare examples/motor-insulation.yaml --intervals wald")
                        .out())
                .contains("birnbaum-saunders   ");

        Run.write(
                home,
                "plan.yaml",
                "{model: birnbaum-saunders, stresses: {mpa: power}, use: {mpa: 100}, criterion: {name: both-tails, p: 0.05},"
                        + " assume: {failProbability: {use: 0.001, max: 0.9}, parameters: {shape: 0.5}}, test: {units: 400, duration: 100, range: {mpa: [100, 300]}}}");
        assertThat(perdure("plan plan.yaml --json").number("efficiencyBound")).isGreaterThanOrEqualTo(0.999);
        Value life = perdure("simulate plan.yaml --runs 200 --json").at("analyses/birnbaum-saunders/quantiles/0");
        assertThat(life.get("sd").number()).isCloseTo(life.get("asymptoticSd").number(), withinPercentage(15));

        Path own = Files.createDirectories(folder.resolve("elsewhere/.perdure/plugins"));
        Files.move(jar, own.resolve("fatigue.jar"));
        assertThat(perdure("models").out()).doesNotContain("Plugin fatigue 0.1.0");
        assertThat(perdure(Map.of("HOME", folder.resolve("elsewhere").toString()), "models")
                        .out())
                .contains("Plugin fatigue 0.1.0");
        assertThat(perdure(Map.of("PERDURE_PLUGINS", own.toString()), "models").out())
                .contains("Plugin fatigue 0.1.0");
    }

    @Test
    void aNewPluginIsReadyToBuild() throws Exception {
        assertThat(perdure("new-plugin long").exit()).isZero();
        build(home.resolve("long"));
        assertThat(perdure("check-model long --plugins long/target").out()).contains("passes 4 of 4");
        perdure("new-plugin long").refuses(2, "exists already");
        perdure("new-plugin other --kind estimator").refuses(2, "Choose from: life, path");
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "process", "relation", "criterion"})
    void aNewPluginOfEachOtherKindBuildsAndPassesItsContract(String kind) throws Exception {
        assertThat(perdure("new-plugin my-" + kind + " --kind " + kind).exit()).isZero();
        build(home.resolve("my-" + kind));
        Run checked = perdure("check-model my-" + kind + " --plugins my-" + kind + "/target");
        assertThat(checked.out()).contains("ok   ").doesNotContain("FAIL");
        assertThat(checked.exit()).isZero();
    }

    @Test
    void deletingAPluginRemovesItsModelsAlone() throws Exception {
        Path jar = home.resolve("plugins")
                .toFile()
                .listFiles((directory, name) -> name.startsWith("model-frailty"))[0]
                .toPath();
        Path aside = Files.move(jar, folder.resolve("frailty.jar"));
        try {
            assertThat(perdure("models").out()).doesNotContain("frailty").contains("gamma-process");
            perdure("plan examples/lab-field-plan.yaml").refuses(2, "No installed plugin");
            assertThat(perdure("simulate examples/led-plan.yaml --units 9 --runs 3 --json")
                            .number("analyses/gamma-process/runs"))
                    .isEqualTo(3);
        } finally {
            Files.move(aside, jar);
        }
    }

    @Test
    void aDamagedArchiveAndTooLittleMemoryAreHandled() throws Exception {
        String version = perdure("--version").out();
        for (File archive : home.resolve("cache").toFile().listFiles((directory, name) -> name.endsWith(".jsa"))) {
            byte[] half = Arrays.copyOf(Files.readAllBytes(archive.toPath()), 1 << 20);
            Files.delete(archive.toPath());
            Files.write(archive.toPath(), half);
        }
        assertThat(perdure("--version")).isEqualTo(new Run(0, version, ""));
        assertThat(perdure("completion").out()).contains("complete -F", "--skip-bad-rows");
        Run.write(
                home,
                "big.csv",
                IntStream.range(1, 3_000_000).mapToObj(Integer::toString).collect(Collectors.joining("\n")));
        perdure(Map.of("PERDURE_JAVA_OPTS", "-Xmx40m"), "fit big.csv --model weibull")
                .refuses(2, "out of memory", "-Xmx");
    }

    @Test
    void thePageIsServedAndLeavesNothingOnDisk() throws Exception {
        Path scratch = Files.createDirectories(folder.resolve("scratch"));
        ProcessBuilder builder = new ProcessBuilder(
                        "sh", home.resolve("bin/perdure").toString(), "serve", "--port", "0", "--no-browser")
                .directory(scratch.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment()
                .putAll(Map.of("HOME", scratch.toString(), "PERDURE_JAVA_OPTS", "-Djava.io.tmpdir=" + scratch));
        Process process = builder.start();
        try {
            URI address = URI.create(process.inputReader().readLine());
            HttpRequest upload = HttpRequest.newBuilder(address.resolve("files?name=d.csv"))
                    .POST(HttpRequest.BodyPublishers.ofString("1\n".repeat(2_000_000)))
                    .build();
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            assertThat(client.send(upload, HttpResponse.BodyHandlers.ofString()).body())
                    .contains("d.csv");
            assertThat(scratch).isEmptyDirectory();
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(folder.resolve("err")).content().hasLineCount(1);
        assertThat(home.resolve("lib").toFile().list()).noneMatch(name -> name.matches("(jetty|kotlin|javalin).*"));
        assertThat(perdure("--help").out()).contains("serve");
        assertThat(perdure("fit examples/generator-fans.yaml --intervals bootstrap --resamples 100")
                        .exit())
                .isZero();
    }

    @Test
    void theManualsCommandsWorkAtTheTopOfTheRelease() throws Exception {
        assertThat(process(
                                home,
                                Map.of(),
                                Stream.of("sh", "./perdure", "fit", "examples/generator-fans.yaml", "--json"))
                        .number("data/units"))
                .isEqualTo(70);
        assertThat(home.resolve("perdure.cmd")).content().contains("bin\\perdure.cmd");
    }

    @Test
    void theUsersOwnCollectorIsUsed() throws Exception {
        for (String variable : List.of("JAVA_TOOL_OPTIONS", "PERDURE_JAVA_OPTS")) {
            assertThat(perdure(Map.of(variable, "-Xss2m -XX:+UseParallelGC"), "fit examples/generator-fans.yaml --json")
                            .number("data/units"))
                    .isEqualTo(70);
        }
    }

    @Test
    void aRedirectedStreamIsAddedToAndNotReplaced() throws Exception {
        String fit = "sh bin/perdure fit examples/generator-fans.yaml --intervals wald";
        Run run = process(
                home,
                Map.of(),
                Stream.of(
                        "sh",
                        "-c",
                        "echo first | tee log >other; " + fit + " --save /dev/stdout >>log; " + fit
                                + " --report /dev/stdout >page; " + fit + " --save /dev/fd/3 3>>other"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(home.resolve("log")).content().startsWith("first\n{").contains("\"provenance\"");
        assertThat(home.resolve("other")).hasSameTextualContentAs(home.resolve("log"));
        assertThat(home.resolve("page")).content().startsWith("<!DOCTYPE html>").endsWith("</html>\n");
    }
}

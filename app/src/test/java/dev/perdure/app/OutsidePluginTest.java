package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.api.Plugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutsidePluginTest {
    private static final Path FANS = Run.EXAMPLES.resolve("generator-fans.csv");
    static final String SOUND = "out.set(at.linkedJet(0).negate().exp().times(-t));";

    @TempDir
    Path folder;

    private Path plugins() throws IOException {
        return Files.createDirectories(folder.resolve("plugins"));
    }

    /** An exponential model whose survival function and API version are the test's. */
    private void install(String plugin, String model, String version, String survival, String... more)
            throws IOException {
        install(plugins(), plugin, model, version, survival, more);
    }

    static void install(Path plugins, String plugin, String model, String version, String survival, String... more)
            throws IOException {
        String source =
                "import dev.perdure.api.*; import java.util.List; public class Outside implements Plugin, LifeModel {"
                        + " public String name() { return \"" + plugin + "\"; } public int apiVersion() { " + version
                        + "; }"
                        + " public List<Extension<LifeModel>> models() { return List.of(Extension.of(\"" + model
                        + "\", \"\", this)); }"
                        + " public List<Parameter> parameters() { return List.of(Parameter.of(\"mean\", Link.LOG)); }"
                        + " public void logSurvival(double t, Point at, Derivatives out) { " + survival + " }"
                        + " public void logDensity(double t, Point at, Derivatives out) { out.set(at.linkedJet(0).negate().exp().times(-t).minus(at.linkedJet(0))); }"
                        + " public double[] start(Guess guess) { return new double[] {Math.log(guess.life())}; } }";
        Compiler.jar(
                plugins.resolve(plugin + ".jar"),
                Map.of(Plugin.class.getName(), "Outside", IntSupplier.class.getName(), "One"),
                Stream.concat(Stream.of(source), Stream.of(more)).toList());
    }

    private Run fit(String model) throws IOException {
        return Run.on("fit", FANS, "--json --model " + model + " --plugins " + plugins());
    }

    @Test
    void pluginsThatCannotLoadAreNamedAndTheRestWork() throws IOException {
        Run.write(plugins(), "corrupt.jar", "not a zip file");
        install("thrower", "a", "throw new IllegalStateException(\"boom\")", SOUND);
        install("future", "b", "return 99", SOUND);
        install("sound", "c", "return API_VERSION", SOUND);
        Run run = fit("c");
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(344_440.0 / 12, within(1e-5));
        assertThat(run.err().replaceAll("\\s+", " "))
                .contains("corrupt.jar", "thrower.jar", "boom", "'future'", "needs plugin API 99");
        assertThat(run.warnings()).filteredOn("plugin-not-loaded"::equals).hasSize(3);
    }

    @Test
    void anOutsideModelGetsCalibratedBounds() throws IOException {
        install("sound", "own", "return 1", SOUND);
        Path data = Run.write(folder, "d.csv", "hours\n10\n25\n65\n");
        Run run = Run.on(
                "fit",
                data,
                "--json --model own --intervals calibrated --confidence 0.9 --resamples 8000 --plugins " + plugins());
        // Twice the time over the 95% and 5% points of χ² with 6 degrees of freedom.
        assertThat(run.number("parameters/mean/lower")).isCloseTo(200 / 12.592, withinPercentage(3.5));
        assertThat(run.number("parameters/mean/upper")).isCloseTo(200 / 1.6354, withinPercentage(6));
        assertThat(run.warnings()).doesNotContain("not-calibrated");
    }

    @Test
    void anOutsideModelGetsRandomLots() throws IOException {
        install("sound", "own", "return 1", SOUND);
        String rows = "hours,lot//1,a//2,a//4,a//30,b//70,b//45,b//9,c//5,c//16,c//200,d//90,d//340,d";
        Run own = Run.onRows(
                folder, "fit", rows, "--json --random-by lot --random mean --model own --plugins " + plugins());
        Run ours = Run.onRows(folder, "fit", rows, "--json --random-by lot --model exponential");
        assertThat(own.number("parameters/sd[mean]/estimate")).isGreaterThan(1);
        assertThat(own.number("quantiles/0/lower")).isCloseTo(ours.number("quantiles/0/lower"), withinPercentage(1e-3));
    }

    @Test
    void anOutsideModelGetsPriors() throws IOException {
        install("sound", "own", "return 1", SOUND);
        // So wide a prior is flat, and gives the bounds of χ² with 6 degrees of freedom.
        Run run = Run.onRows(
                folder,
                "fit",
                "hours//10//25//65",
                "--json --confidence 0.9 --prior mean=1e-60,1e63 --model own --plugins " + plugins());
        assertThat(run.number("parameters/mean/lower")).isCloseTo(200 / 12.592, withinPercentage(0.3));
        assertThat(run.number("parameters/mean/upper")).isCloseTo(200 / 1.6354, withinPercentage(0.3));
    }

    @Test
    void anOutsideModelGetsProfiles() throws IOException {
        install("sound", "own", "return 1", SOUND);
        Run.write(folder, "d.csv", "hours\n5\n12\n14\n");
        Path study = Run.write(
                folder,
                "s.yaml",
                "{model: own, data: d.csv, stresses: {v: {relation: linear, affects: [mean]}}, use: {v: 0}, profiles: {up: [{for: 10, v: 0}, {for: 9, v: 1}]}}");
        // The first step holds one failure in 25 hours, and the second two in 6.
        Run run = Run.on("fit", study, "--json --plugins " + plugins());
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(25, within(1e-6));
        assertThat(run.number("coefficients/mean:v/estimate")).isCloseTo(Math.log(3 / 25.0), within(1e-7));
    }

    @Test
    void twoExtensionsOfOneNameMustBeToldApart() throws IOException {
        install("rival", "weibull", "return 1", SOUND);
        fit("weibull").refuses(2, "classic:weibull", "rival:weibull");
        assertThat(fit("rival:weibull").at("parameters").entries()).containsOnlyKeys("mean");
        assertThat(Run.of(
                                "predict",
                                "../framework-study/src/test/resources/saved-fits/weibull.json",
                                "--json",
                                "--plugins",
                                plugins())
                        .at("parameters")
                        .entries())
                .containsOnlyKeys("scale", "shape");
    }

    @ParameterizedTest
    @ValueSource(strings = {"throw new ArithmeticException();", "out.set(Double.NaN);", "out.set(at.value(7));"})
    void aFaultyModelIsBlamedByName(String survival) throws IOException {
        install("faulty", "odd", "return 1", survival);
        fit("odd").refuses(1, "plugin 'faulty'");
        Path study = Run.write(
                folder, "plan.yaml", "{model: odd, assume: {parameters: {mean: 5}}, test: {units: 9, duration: 3}}");
        Run.on("plan", study, "--plugins " + plugins()).refuses(1, "plugin 'faulty'");
        assertThat(Run.on("compare", FANS, "--json --models odd,weibull --plugins " + plugins())
                        .at("models/1/reason")
                        .text())
                .contains("plugin 'faulty'");
    }

    @Test
    void checkModelFindsAWrongDerivative() throws IOException {
        install("sloppy", "odd", "return 1", "out.set(-t / at.value(0), t / at.value(0), 0);");
        Run run = Run.of("check-model", "odd", "--plugins", plugins());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains("FAIL  derivatives match differences", "ok    quantiles", "does not apply: the sampler");
    }

    @Test
    void aPluginsOwnLibraryWinsOverTheHosts() throws IOException {
        install(
                "isolated",
                "own",
                "return picocli.CommandLine.one()",
                SOUND,
                "package picocli; public class CommandLine { public static int one() { return 1; } }");
        assertThat(fit("own").warnings()).doesNotContain("plugin-not-loaded");
    }

    @Test
    void aStudyCannotNamePluginsAndItsFolderIsNotSearched() throws IOException {
        install("beside", "own", "return 1", SOUND);
        Run.of("fit", Run.write(folder, "s.yaml", "model: own\nplugins: plugins"))
                .refuses(2, "'plugins' is no known key");
        Run.of("fit", Run.write(folder, "s.yaml", "model: own")).refuses(2, "No installed plugin");
    }

    @Test
    void eachPluginFindsItsOwnServicesWhileItLoadsAndWhileItWorks() throws IOException {
        String one =
                "java.util.ServiceLoader.load(java.util.function.IntSupplier.class).findFirst().orElseThrow().getAsInt()";
        for (String name : List.of("first", "second")) {
            install(
                    name,
                    name,
                    "java.util.random.RandomGenerator.of(\"L64X128MixRandom\"); return " + one,
                    "out.set(at.linkedJet(0).negate().exp().times(-t * " + one + "));",
                    "public class One implements java.util.function.IntSupplier { public int getAsInt() { return 1; } }");
        }
        Run run = Run.on("compare", FANS, "--models first,second --json --plugins " + plugins());
        assertThat(run.at("models").items())
                .hasSize(2)
                .allSatisfy(model -> assertThat(model.get("parameters")
                                .get("mean")
                                .get("estimate")
                                .number())
                        .isCloseTo(344_440.0 / 12, within(1e-5)));
    }

    @Test
    void aRelationsOptionIsGivenWithItsStress() throws IOException {
        Compiler.jar(
                plugins().resolve("shifted.jar"),
                "Shifted",
                List.of(
                        "import dev.perdure.api.*; import java.util.List; public class Shifted implements Plugin {"
                                + " public String name() { return \"shifted\"; } public int apiVersion() { return 1; } public List<Extension<StressRelation>> relations() {"
                                + " return List.of(Extension.of(\"above\", \"\", List.of(Option.number(\"floor\", 0, \"\")), o -> s -> Math.log(s - o.number(\"floor\")))); } }"));
        Path data = Run.write(folder, "d.csv", "hours,v,floor\n800,11,1\n50,14,1\n800,11,2\n");
        Run run = Run.on(
                "fit",
                data,
                "--model exponential --json --stress v=above,floor=10,floor=linear --plugins " + plugins());
        assertThat(run.number("coefficients/mean:v/estimate")).isCloseTo(-2, within(1e-8));
        assertThat(run.number("coefficients/mean:floor/estimate")).isCloseTo(0, within(1e-8));
    }

    @Test
    void anExtensionThatCameLaterGivesWayWithAWarning() throws IOException {
        install("theirs", "shared", "return 1", SOUND);
        Compiler.jar(
                plugins().resolve("a.jar"),
                "Later",
                List.of(
                        "import dev.perdure.api.*; import java.util.List; public class Later implements Plugin {"
                                + " public String name() { return \"later\"; } public int apiVersion() { return 2; } public List<Extension<LifeModel>> models() {"
                                + " return List.of(Extension.<LifeModel>of(\"shared\", \"\", new LocationScaleModel(StandardDistribution.NORMAL, LocationScaleModel.Form.LOG)).yielding()); } }"));
        assertThat(fit("shared").at("parameters").entries()).containsOnlyKeys("mean");
        assertThat(fit("shared").warnings()).contains("name-taken");
        assertThat(fit("later:shared").at("parameters").entries()).containsOnlyKeys("mu", "sigma");
    }
}

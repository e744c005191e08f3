package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import com.samskivert.mustache.Mustache;
import dev.perdure.api.InputException;
import dev.perdure.api.Plugin;
import dev.perdure.app.internal.chart.Svg;
import dev.perdure.app.internal.file.OutputFiles;
import dev.perdure.app.internal.output.Phrases;
import dev.perdure.app.internal.output.Provenance;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** {@code perdure new-plugin}. */
final class NewPluginCommand implements Command {
    private final Console console;
    private final OutputFiles files;

    @Inject
    NewPluginCommand(Console console, OutputFiles files) {
        this.console = console;
        this.files = files;
    }

    @Override
    public int run(Arguments arguments) {
        String name = arguments.operand();
        if (!name.matches("[a-z][a-z0-9]{0,40}(-[a-z0-9]{1,40}){0,5}")) {
            throw new InputException("'" + name
                    + "' cannot name a plugin. Use lower-case letters, digits and dashes, such as my-model.");
        }
        Path folder = arguments.path("--into").orElse(Path.of("")).resolve(name);
        if (Files.exists(folder)) {
            throw new InputException(folder
                    + " exists already, and is left as it is. Choose another name, or another place with --into.");
        }
        String type = Arrays.stream(name.split("-", -1)).map(Phrases::capital).collect(Collectors.joining());
        // The suffix keeps a name such as "long" from being a Java keyword.
        String javaPackage = "example." + name.replace("-", "") + "plugin";
        String repository = PluginFolders.home()
                .orElse(Path.of(""))
                .resolve("repository")
                .toAbsolutePath()
                .normalize()
                .toUri()
                .toString();
        Map<String, String> values = Map.of(
                "name",
                name,
                "type",
                type,
                "package",
                javaPackage,
                "version",
                Provenance.version(),
                "repository",
                repository);
        String sources = "/java/" + javaPackage.replace('.', '/') + "/" + type;
        files.write(folder.resolve("pom.xml"), filled("pom.xml", values));
        files.write(folder.resolve("src/main" + sources + "Model.java"), filled("Model.java", values));
        files.write(folder.resolve("src/main" + sources + "Plugin.java"), filled("Plugin.java", values));
        files.write(folder.resolve("src/test" + sources + "Test.java"), filled("Test.java", values));
        files.write(
                folder.resolve("src/main/resources/META-INF/services/" + Plugin.class.getName()),
                javaPackage + "." + type + "Plugin\n");
        console.out()
                .print("Wrote " + folder + ". Put your formulas in " + type
                        + "Model.java. Then, in that folder:\n\n  mvn package\n  perdure check-model " + name
                        + " --plugins target\n");
        return 0;
    }

    private static String filled(String template, Map<String, String> values) {
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(
                        NewPluginCommand.class.getResourceAsStream("new-plugin/" + template + ".template")),
                StandardCharsets.UTF_8)) {
            return Mustache.compiler().withEscaper(Svg::escape).compile(reader).execute(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

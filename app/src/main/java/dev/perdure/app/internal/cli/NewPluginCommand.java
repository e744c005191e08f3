package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import dev.perdure.analysis.file.OutputFiles;
import dev.perdure.api.Notice;
import dev.perdure.api.Plugin;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;

/** {@code perdure new-plugin}. */
final class NewPluginCommand implements Command {
    private final Console console;

    @Inject
    NewPluginCommand(Console console) {
        this.console = console;
    }

    @Override
    public Usage usage() {
        return new Usage("new-plugin", "NAME", "Write a plugin project, ready to build");
    }

    @Override
    public String example() {
        return "perdure new-plugin my-model --kind life";
    }

    @Override
    public List<OptionSpec> flags() {
        return List.of(
                Flags.valued(
                        "--kind",
                        "KIND",
                        false,
                        "What it brings: " + String.join(", ", PluginKind.words()) + " (default: life)"),
                Flags.valued("--into", "DIR", false, "Where to put its folder (default: here)"));
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        OutputFiles files = new OutputFiles();
        String name = arguments.operand();
        if (!name.matches("[a-z][a-z0-9]{0,40}(-[a-z0-9]{1,40}){0,5}")) {
            throw Notice.of("bad-name", "'" + name + "' cannot name a plugin.")
                    .mend("Use lower-case letters, digits and dashes, such as my-model.")
                    .badInput();
        }
        PluginKind kind = PluginKind.named(arguments.all("--kind").stream().reduce("life", (earlier, later) -> later));
        Path folder = arguments.path("--into").orElse(Path.of("")).resolve(name);
        if (Files.exists(folder)) {
            throw Notice.of("bad-output", folder + " exists already, and is left as it is.")
                    .mend("Choose another name, or another place with --into.")
                    .badInput();
        }
        String type = Arrays.stream(name.split("-", -1))
                .map(part -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1))
                .collect(Collectors.joining());
        // The suffix keeps a name such as "long" from being a Java keyword.
        String javaPackage = "example." + name.replace("-", "") + "plugin";
        String repository = PluginFolders.home()
                .orElse(Path.of(""))
                .resolve("repository")
                .toAbsolutePath()
                .normalize()
                .toUri()
                .toString();
        Map<String, Object> values = new HashMap<>(kind.blanks(type));
        values.putAll(Map.of(
                "name",
                name,
                "type",
                type,
                "package",
                javaPackage,
                "version",
                Workbench.version(),
                "repository",
                repository));
        String sources = "/java/" + javaPackage.replace('.', '/') + "/" + type;
        files.write(folder.resolve("pom.xml"), filled("pom.xml", values));
        files.write(
                folder.resolve("src/main" + sources + kind.suffix + ".java"), filled(kind.word() + ".java", values));
        files.write(folder.resolve("src/main" + sources + "Plugin.java"), filled("Plugin.java", values));
        files.write(folder.resolve("src/test" + sources + "Test.java"), filled("Test.java", values));
        files.write(
                folder.resolve("src/main/resources/META-INF/services/" + Plugin.class.getName()),
                javaPackage + "." + type + "Plugin\n");
        console.out()
                .print("Wrote " + folder + ". Put your formulas in " + type
                        + kind.suffix + ".java. Then, in that folder:\n\n  mvn package\n  perdure check-model " + name
                        + " --plugins target\n");
        return 0;
    }

    private static String filled(String template, Map<String, Object> values) {
        try (Reader reader = new InputStreamReader(
                Objects.requireNonNull(
                        NewPluginCommand.class.getResourceAsStream("new-plugin/" + template + ".template")),
                StandardCharsets.UTF_8)) {
            return Mustache.compiler()
                    .withEscaper(Escapers.simple(new String[][] {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}}))
                    .compile(reader)
                    .execute(values);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

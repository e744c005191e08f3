package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.api.Plugin;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles sources that a test holds as text. */
final class Compiler {
    private Compiler() {}

    /** Returns the folder of classes. */
    static Path compile(Path folder, List<String> sources) throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        List<String> words = new ArrayList<>(List.of(
                "-encoding",
                "UTF-8",
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                classes.toString()));
        for (String source : sources) {
            Matcher name = Pattern.compile("(?:class|record) (\\w+)").matcher(source);
            assertThat(name.find()).isTrue();
            words.add(Run.write(folder, name.group(1) + ".java", source).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, messages, messages, words.toArray(new String[0])))
                .as(messages.toString())
                .isZero();
        return classes;
    }

    /** Writes a plugin's jar. */
    static void jar(Path jar, String plugin, List<String> sources) throws IOException {
        jar(jar, Map.of(Plugin.class.getName(), plugin), sources);
    }

    /** The same with any services, each with its provider. */
    static void jar(Path jar, Map<String, String> services, List<String> sources) throws IOException {
        Path classes = compile(Files.createTempDirectory(jar.getParent().getParent(), "build"), sources);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            for (Map.Entry<String, String> service : services.entrySet()) {
                out.putNextEntry(new JarEntry("META-INF/services/" + service.getKey()));
                out.write(service.getValue().getBytes(StandardCharsets.UTF_8));
            }
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, out);
            }
        }
    }
}

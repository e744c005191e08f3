package dev.perdure.app.internal.cli;

import dev.perdure.api.Notice;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where plugins are looked for. No study or data file has a say, because a plugin is code. */
final class PluginFolders {
    private PluginFolders() {}

    /** The release's own folder, if Perdure runs from one. */
    static Optional<Path> home() {
        return Optional.ofNullable(System.getProperty("perdure.home")).map(Path::of);
    }

    static List<Path> of(List<String> named, Map<String, String> environment) {
        List<Path> folders = new ArrayList<>();
        home().map(home -> home.resolve("plugins")).filter(Files::isDirectory).ifPresent(folders::add);
        for (String name : named) {
            if (name.isEmpty() || !Files.exists(Arguments.toPath(name))) {
                throw Notice.of("no-such-file", "--plugins: there is no folder or jar '" + name + "'.")
                        .badInput();
            }
            folders.add(Arguments.toPath(name));
        }
        for (String name : environment.getOrDefault("PERDURE_PLUGINS", "").split(File.pathSeparator, -1)) {
            // An empty entry would mean the working directory, which may hold anyone's jars.
            if (!name.isEmpty()) {
                folders.add(Arguments.toPath(name));
            }
        }
        Path own = Arguments.toPath(environment.getOrDefault("HOME", environment.getOrDefault("USERPROFILE", "")))
                .resolve(".perdure")
                .resolve("plugins");
        if (own.isAbsolute() && Files.isDirectory(own)) {
            folders.add(own);
        }
        return folders;
    }
}

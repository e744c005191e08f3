package dev.perdure.app.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Where plugins are looked for. No study or data file has a say, because a plugin is code. */
final class PluginFolders {
    private PluginFolders() {}

    static List<Path> of() {
        String home = System.getProperty("perdure.home");
        return home == null || !Files.isDirectory(Path.of(home, "plugins"))
                ? List.of()
                : List.of(Path.of(home, "plugins"));
    }
}

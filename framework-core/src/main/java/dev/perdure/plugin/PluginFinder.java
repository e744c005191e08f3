package dev.perdure.plugin;

import dev.perdure.api.Notice;
import dev.perdure.api.Plugin;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.internal.host.CorePlugin;
import dev.perdure.study.Warning;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads plugins from the class path and from folders. One that fails is reported, and the rest go on. */
final class PluginFinder {
    /** A service loader may fail on the same entry for ever, and no real jar lists so many broken plugins. */
    private static final int MOST_FAILURES = 20;

    private final List<Plugin> plugins = new ArrayList<>();
    private final Map<ExtensionPoint<?>, List<Offer<?>>> offers = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    private PluginFinder() {}

    /** In a folder, each jar and each folder of jars is one plugin with a class loader of its own. */
    static Catalog find(ClassLoader classPath, List<Path> folders) {
        PluginFinder finder = new PluginFinder();
        finder.admit(new CorePlugin(), "Perdure");
        finder.load(classPath, "the class path");
        Set<Path> seen = new HashSet<>();
        for (Path folder : folders) {
            for (Path entry : finder.list(folder)) {
                if (seen.add(entry.toAbsolutePath().normalize())) {
                    finder.loadEntry(entry);
                }
            }
        }
        return new Catalog(finder.plugins, finder.offers, finder.warnings);
    }

    /** Where an application's own plugins are. */
    static ClassLoader classPath() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context == null ? Objects.requireNonNull(PluginFinder.class.getClassLoader()) : context;
    }

    private static boolean isJar(Path path) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
    }

    private List<Path> list(Path folder) {
        if (isJar(folder) && Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            skip(folder.toString(), "it cannot be read as a folder");
            return List.of();
        }
    }

    private void loadEntry(Path entry) {
        List<Path> jars = (Files.isDirectory(entry) ? list(entry) : List.of(entry))
                .stream().filter(PluginFinder::isJar).toList();
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            // A class loader passes over a corrupt jar in silence, so open it first.
            try {
                new JarFile(jar.toFile(), false).close();
                urls.add(jar.toUri().toURL());
            } catch (IOException e) {
                skip(jar.toString(), "it is not a readable jar (" + e.getMessage() + "). Copy it again, or delete it");
                return;
            }
        }
        if (!urls.isEmpty() && !load(new PluginLoader(entry.toString(), urls), entry.toString())) {
            skip(
                    entry.toString(),
                    "it lists no class in META-INF/services/" + Plugin.class.getName()
                            + ". A plugin's libraries belong in one folder with its jar");
        }
    }

    /** Returns whether the loader names any plugin at all. */
    private boolean load(ClassLoader loader, String where) {
        return CallersLoader.during(() -> admitAll(loader, where));
    }

    private boolean admitAll(ClassLoader loader, String where) {
        Iterator<Plugin> found = ServiceLoader.load(Plugin.class, loader).iterator();
        boolean any = false;
        for (int failures = 0; failures < MOST_FAILURES; any = true) {
            try {
                if (!found.hasNext()) {
                    break;
                }
                admit(found.next(), where);
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                failures++;
                Throwable cause = e.getCause() == null ? e : e.getCause();
                skip(
                        where,
                        "it failed while loading: " + cause
                                + (e instanceof LinkageError ? ". It may need a newer Perdure or Java" : ""));
            }
        }
        return any;
    }

    private void admit(Plugin plugin, String where) {
        String who = "'" + plugin.name() + "' " + plugin.version() + " from " + where;
        if (plugin.apiVersion() > Plugin.API_VERSION) {
            skip(
                    who,
                    "it needs plugin API " + plugin.apiVersion() + " and this release has " + Plugin.API_VERSION
                            + ". Upgrade Perdure");
        } else if (plugins.stream().anyMatch(other -> other.name().equals(plugin.name()))) {
            skip(who, "a plugin of that name is already loaded. Remove one of them");
        } else {
            // Listing the extensions now keeps a plugin that throws there from breaking every look-up.
            Map<ExtensionPoint<?>, List<Offer<?>>> own = new HashMap<>();
            ExtensionPoint.ALL.forEach(point -> own.put(
                    point,
                    point.of(plugin).stream()
                            .<Offer<?>>map(extension -> new Offer<>(plugin, Objects.requireNonNull(extension)))
                            .toList()));
            own.forEach((point, brought) ->
                    offers.computeIfAbsent(point, key -> new ArrayList<>()).addAll(brought));
            plugins.add(plugin);
        }
    }

    private void skip(String who, String why) {
        Warning warning =
                Warning.of(Notice.of("plugin-not-loaded", "The plugin " + who + " was not loaded: " + why + "."));
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }
}

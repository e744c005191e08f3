package dev.perdure.plugin;

import dev.perdure.Perdure;
import dev.perdure.api.Plugin;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Loads Perdure with more plugins on its class path, for one test alone. */
public final class ExtraPlugins {
    static final String SERVICES = "META-INF/services/" + Plugin.class.getName();

    private ExtraPlugins() {}

    /** A plugin that brings nothing yet. */
    public static class Empty implements Plugin {
        @Override
        public String name() {
            return "extra";
        }

        @Override
        public int apiVersion() {
            return API_VERSION;
        }
    }

    /** The folder takes the list of services. */
    public static Perdure load(Path folder, Class<?>... plugins) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
            Files.createDirectories(folder.resolve(SERVICES).getParent());
            Files.write(
                    folder.resolve(SERVICES),
                    Arrays.stream(plugins).map(Class::getName).toList());
            thread.setContextClassLoader(loader);
            return Perdure.load();
        } catch (IOException e) {
            throw new IllegalStateException(e);
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}

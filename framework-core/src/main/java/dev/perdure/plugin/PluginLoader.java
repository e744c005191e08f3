package dev.perdure.plugin;

import dev.perdure.api.Plugin;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;

/** Shows a plugin the JDK, the API and its own jars, so that its libraries cannot clash with the host's. */
final class PluginLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    PluginLoader(String name, List<URL> jars) {
        super(name, jars.toArray(new URL[0]), getPlatformClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.perdure.api.")) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        return super.loadClass(name, resolve);
    }
}

package dev.perdure.plugin;

import dev.perdure.api.Plugin;
import dev.perdure.internal.host.CallersLoader;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a plugin the JDK, the API and its own jars, so that its libraries cannot clash with the host's. */
final class PluginLoader extends URLClassLoader {
    static {
        registerAsParallelCapable();
    }

    /** A service loader finds some of the JDK's providers, such as its random generators, only through this parent. */
    PluginLoader(String name, List<URL> jars) {
        super(CallersLoader.PLUGIN_PREFIX + name, jars.toArray(new URL[0]), getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.perdure.api.")) {
            return Class.forName(name, false, Plugin.class.getClassLoader());
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            try {
                return loaded != null ? loaded : getPlatformClassLoader().loadClass(name);
            } catch (ClassNotFoundException notOfTheJdk) {
                return findClass(name);
            }
        }
    }

    @Override
    public @Nullable URL getResource(String name) {
        URL ofTheJdk = getPlatformClassLoader().getResource(name);
        return ofTheJdk == null ? findResource(name) : ofTheJdk;
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        List<URL> found = Collections.list(getPlatformClassLoader().getResources(name));
        found.addAll(Collections.list(findResources(name)));
        return Collections.enumeration(found);
    }
}

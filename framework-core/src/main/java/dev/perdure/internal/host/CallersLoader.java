package dev.perdure.internal.host;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context class loader while plugins may run. {@code ServiceLoader.load} and many libraries look there for their
 * parts, so to a plugin's code it must show that plugin's own jars. It finds the plugin on the stack when it is asked,
 * which costs a likelihood nothing.
 */
public final class CallersLoader extends ClassLoader {
    /** How the name of a plugin's own class loader starts. */
    public static final String PLUGIN_PREFIX = "plugin ";

    private CallersLoader(@Nullable ClassLoader host) {
        super(host);
    }

    /** Each call has a fresh loader, because Java remembers which class a loader gave for a name. Threads inherit it. */
    public static <T> T during(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(new CallersLoader(
                before instanceof CallersLoader outer
                        ? outer.getParent()
                        : Objects.requireNonNullElse(before, getSystemClassLoader())));
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    public static boolean isAPlugins(@Nullable ClassLoader loader) {
        return loader != null && loader.getName() != null && loader.getName().startsWith(PLUGIN_PREFIX);
    }

    private ClassLoader callers() {
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(frame -> frame.getDeclaringClass().getClassLoader())
                        .filter(CallersLoader::isAPlugins)
                        .findFirst())
                .orElseGet(this::getParent);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        return callers().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
        return callers().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        return callers().getResources(name);
    }
}

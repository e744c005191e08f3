package dev.perdure.internal.shared.guard;

import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.Plugin;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.plugin.Catalog;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Tells a plugin's faults from ours. */
public final class Blame {
    private static final String POINT = "dev.perdure.internal.law.ParameterValues";

    private Blame() {}

    /** Runs work that calls into plugins, and puts a plugin's name on what its code throws. */
    public static <T> T on(Catalog catalog, Supplier<T> work) {
        try {
            return CallersLoader.during(work);
        } catch (InputException | UndeterminedException | PluginException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Optional<Plugin> culprit = culprit(catalog.plugins(), e);
            if (culprit.isEmpty()) {
                throw e;
            }
            throw new PluginException(
                    "The plugin '" + culprit.get().name() + "' " + culprit.get().version() + " failed: " + e, e);
        }
    }

    /** The plugin whose code is innermost on the stack. */
    private static Optional<Plugin> culprit(List<Plugin> plugins, Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            // A fault inside a Point is its caller's.
            if (frame.getClassName().startsWith("dev.perdure.internal.")
                    && !frame.getClassName().equals(POINT)) {
                break;
            }
            for (Plugin plugin : plugins) {
                ClassLoader loader = plugin.getClass().getClassLoader();
                boolean ownLoader = CallersLoader.isAPlugins(loader);
                if (ownLoader
                        ? Objects.requireNonNull(loader).getName().equals(frame.getClassLoaderName())
                        : frame.getClassName().startsWith(plugin.getClass().getPackageName() + ".")) {
                    return Optional.of(plugin);
                }
            }
        }
        return Optional.empty();
    }
}

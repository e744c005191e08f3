package dev.perdure.internal.host;

import dev.perdure.PluginException;
import dev.perdure.api.Extension;
import dev.perdure.api.InputException;
import dev.perdure.api.Plugin;
import dev.perdure.api.UndeterminedException;
import dev.perdure.internal.regression.Values;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The plugins that loaded, and their extensions by name. */
public final class Catalog {
    private final List<Plugin> plugins;
    private final List<Warning> warnings;

    Catalog(List<Plugin> plugins, List<Warning> warnings) {
        this.plugins = List.copyOf(plugins);
        this.warnings = List.copyOf(warnings);
    }

    public List<Plugin> plugins() {
        return plugins;
    }

    /** One for each plugin that could not be loaded. */
    public List<Warning> warnings() {
        return warnings;
    }

    public <T> List<Offer<T>> offers(ExtensionPoint<T> point) {
        List<Offer<T>> offers = new ArrayList<>();
        for (Plugin plugin : plugins) {
            for (Extension<T> extension : point.offers().apply(plugin)) {
                offers.add(new Offer<>(plugin, extension));
            }
        }
        return offers;
    }

    /** The shortest name that picks this offer alone. */
    public <T> String nameOf(ExtensionPoint<T> point, Offer<T> offer) {
        return matches(point, offer.extension().name()).size() > 1
                ? offer.qualifiedName()
                : offer.extension().name();
    }

    private <T> List<Offer<T>> matches(ExtensionPoint<T> point, String name) {
        List<Offer<T>> matches = offers(point);
        matches.removeIf(offer ->
                !offer.extension().name().equals(name) && !offer.qualifiedName().equals(name));
        return matches;
    }

    public <T> Offer<T> find(ExtensionPoint<T> point, String name) {
        List<Offer<T>> matches = matches(point, name);
        if (matches.size() > 1) {
            throw new InputException("Several plugins bring the " + point.noun() + " '" + name + "'. Pick one: "
                    + Words.list(matches.stream().map(Offer::qualifiedName).toList()) + ".");
        }
        if (matches.isEmpty()) {
            List<String> names =
                    offers(point).stream().map(offer -> nameOf(point, offer)).toList();
            throw new InputException("No installed plugin brings the " + point.noun() + " '" + name + "'. "
                    + Words.suggest(name, names));
        }
        return matches.get(0);
    }

    public <T> T create(ExtensionPoint<T> point, Choice choice) {
        return find(point, choice.name()).create(choice);
    }

    /** Runs work that calls into plugins, and puts a plugin's name on what its code throws. */
    public <T> T blaming(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException | UndeterminedException | PluginException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Optional<Plugin> culprit = culprit(e);
            if (culprit.isEmpty()) {
                throw e;
            }
            throw new PluginException(
                    "The plugin '" + culprit.get().name() + "' " + culprit.get().version() + " failed: " + e, e);
        }
    }

    /** The plugin whose code is innermost on the stack. */
    private Optional<Plugin> culprit(Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            // A fault inside a Point is its caller's.
            if (frame.getClassName().startsWith("dev.perdure.internal.")
                    && !frame.getClassName().equals(Values.class.getName())) {
                break;
            }
            for (Plugin plugin : plugins) {
                ClassLoader loader = plugin.getClass().getClassLoader();
                boolean ownLoader = loader != null
                        && loader.getName() != null
                        && loader.getName().startsWith(PluginFinder.LOADER_PREFIX);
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

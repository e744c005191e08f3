package dev.perdure.plugin;

import dev.perdure.api.Extension;
import dev.perdure.api.Plugin;
import dev.perdure.internal.host.CallersLoader;
import dev.perdure.study.Choice;

/**
 * An extension and the plugin that brings it.
 *
 * @param plugin the plugin
 * @param extension the extension
 * @param <T> its interface
 */
public record Offer<T>(Plugin plugin, Extension<T> extension) {
    /** Its name as {@code plugin:name}. */
    public String qualifiedName() {
        return plugin.name() + ":" + extension.name();
    }

    /** Builds it with these options, which are checked against its declaration. */
    public T create(Choice choice) {
        return CallersLoader.during(() -> extension.create(new OptionValues(extension, choice.options())));
    }

    /** Whether it declares that option. */
    public boolean hasOption(String name) {
        return extension.options().stream().anyMatch(option -> option.name().equals(name));
    }
}

package dev.perdure.plugin;

import dev.perdure.api.Extension;
import dev.perdure.api.InputException;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Plugin;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import dev.perdure.study.Warning;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The plugins that loaded, and their extensions by name. Immutable and thread-safe. */
public final class Catalog {
    /** The code of the refusal of a name that no plugin brings. */
    public static final String NOT_INSTALLED = "not-installed";

    private final List<Plugin> plugins;
    private final Map<ExtensionPoint<?>, List<Offer<?>>> offers;
    private final List<Warning> warnings;

    Catalog(List<Plugin> plugins, Map<ExtensionPoint<?>, List<Offer<?>>> offers, List<Warning> warnings) {
        Map<ExtensionPoint<?>, List<Offer<?>>> nested = new HashMap<>();
        offers.forEach((point, all) -> nested.put(
                point,
                all.stream()
                        .<Offer<?>>map(offer -> NestedModels.within(this, offer))
                        .toList()));
        this.offers = Map.copyOf(nested);
        this.plugins = List.copyOf(plugins);
        this.warnings = Stream.concat(
                        warnings.stream(), ExtensionPoint.ALL.stream().flatMap(this::displaced))
                .toList();
    }

    /** Finds the plugins on the class path, and those in these folders. */
    public static Catalog load(List<Path> folders) {
        return PluginFinder.find(PluginFinder.classPath(), folders);
    }

    /** The plugins, in the order in which they loaded. */
    public List<Plugin> plugins() {
        return plugins;
    }

    /** A warning for each plugin that could not be loaded, and each extension that gave way to another. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Every extension of one kind. */
    @SuppressWarnings("unchecked") // Each list was made from its own extension point.
    public <T> List<Offer<T>> offers(ExtensionPoint<T> point) {
        return offers.getOrDefault(point, List.of()).stream()
                .map(offer -> (Offer<T>) offer)
                .toList();
    }

    /** The shortest name that picks this offer alone. */
    public <T> String nameOf(ExtensionPoint<T> point, Offer<T> offer) {
        return matches(point, offer.extension().name()).equals(List.of(offer))
                ? offer.extension().name()
                : offer.qualifiedName();
    }

    private <T> List<Offer<T>> matches(ExtensionPoint<T> point, String name) {
        List<Offer<T>> matches = new ArrayList<>(offers(point));
        matches.removeIf(offer ->
                !offer.extension().name().equals(name) && !offer.qualifiedName().equals(name));
        if (matches.stream().anyMatch(offer -> !offer.extension().yields())) {
            matches.removeIf(offer -> offer.extension().yields());
        }
        return matches;
    }

    private <T> Stream<Warning> displaced(ExtensionPoint<T> point) {
        return offers(point).stream()
                .filter(offer -> offer.extension().yields())
                .flatMap(offer -> {
                    String name = offer.extension().name();
                    List<Offer<T>> winners = matches(point, name);
                    return winners.contains(offer)
                            ? Stream.empty()
                            : Stream.of(Warning.of(Notice.of(
                                            "name-taken",
                                            "The " + point.noun() + " '" + name + "' is the one of the plugin '"
                                                    + winners.get(0).plugin().name() + "'.")
                                    .mend("For the newer one of that name, write '" + offer.qualifiedName() + "'.")));
                });
    }

    /** The extension of that name, which may be {@code plugin:name}; throws {@link InputException} unless there is just one. */
    public <T> Offer<T> find(ExtensionPoint<T> point, String name) {
        List<Offer<T>> matches = matches(point, name);
        if (matches.size() > 1) {
            throw Notice.of("ambiguous-name", "Several plugins bring the " + point.noun() + " '" + name + "'.")
                    .mend("Pick one: "
                            + Words.list(
                                    matches.stream().map(Offer::qualifiedName).toList()) + ".")
                    .badInput();
        }
        if (matches.isEmpty()) {
            List<String> names =
                    offers(point).stream().map(offer -> nameOf(point, offer)).toList();
            throw Notice.of(NOT_INSTALLED, "No installed plugin brings the " + point.noun() + " '" + name + "'.")
                    .mend(Words.suggest(name, names))
                    .badInput();
        }
        return matches.get(0);
    }

    /** The models that a model's options name, by the option and the key under it. */
    public Map<List<String>, Choice> modelsIn(Choice model) {
        Extension<LifeModel> extension =
                find(ExtensionPoint.MODEL, model.name()).extension();
        OptionValues values = new OptionValues(extension, model.options());
        Map<List<String>, Choice> named = new LinkedHashMap<>();
        extension.options().stream()
                .filter(option -> option.type() == Option.Type.MODELS)
                .forEach(option -> values.choices(option.name())
                        .forEach((key, choice) -> named.put(List.of(option.name(), key), choice)));
        return named;
    }

    /** Builds an extension with its options. */
    public <T> T create(ExtensionPoint<T> point, Choice choice) {
        return find(point, choice.name()).create(choice);
    }
}

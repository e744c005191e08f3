package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.api.Option;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.plugin.Catalog;
import dev.perdure.plugin.ExtensionPoint;
import dev.perdure.plugin.Offer;
import dev.perdure.study.Choice;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an extension that is written as a name, or as {name: ..., option: ...}. */
public final class Extensions {
    private Extensions() {}

    /** It is built once, so that its faults show here. */
    public static Choice one(Study study, Key key) {
        return choice(study.catalog(), key.point().orElseThrow(), study.get(key), "name", List.of());
    }

    public static List<Choice> all(Study study, Key key) {
        return study.get(key).items().stream()
                .map(item -> choice(study.catalog(), key.point().orElseThrow(), item, "name", List.of()))
                .toList();
    }

    static <T> Choice choice(
            Catalog catalog, ExtensionPoint<T> point, Value node, String nameKey, List<String> otherKeys) {
        Value name = node.isMap() ? node.get(nameKey) : node;
        if (!name.isPresent() && node.isMap()) {
            node.entries()
                    .forEach((key, value) -> Words.nearest(key, List.of(nameKey))
                            .ifPresent(meant -> {
                                throw value.notice("unknown-key", "is no known key.")
                                        .mend("Did you mean '" + meant + "'?")
                                        .badInput();
                            }));
        }
        Offer<T> offer = name.locating(() ->
                catalog.find(point, name.need("Name the " + point.noun() + ".").text()));
        List<String> keys = new ArrayList<>(List.of(nameKey));
        keys.addAll(otherKeys);
        Choice choice = Choice.of(name.text());
        for (Option option : node.isMap() ? offer.extension().options() : List.<Option>of()) {
            keys.add(option.name());
            Value value = node.get(option.name());
            if (value.isPresent()) {
                choice = choice.with(option.name(), valueOf(catalog, option, value));
            }
        }
        if (node.isMap()) {
            node.allow(keys);
        }
        Choice chosen = choice;
        node.locating(() -> offer.create(chosen));
        return chosen;
    }

    public static Map<String, Double> numbers(Value node) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> numbers.put(key, value.number()));
        return numbers;
    }

    /** As a choice holds them: each a name, or a map of the name and its options. */
    private static Map<String, Object> models(Catalog catalog, Value node) {
        Map<String, Object> models = new LinkedHashMap<>();
        node.entries().forEach((key, value) -> {
            Choice model = choice(catalog, ExtensionPoint.MODEL, value, "name", List.of());
            Map<String, Object> parts = new LinkedHashMap<>(Map.of("name", model.name()));
            parts.putAll(model.options());
            models.put(key, model.options().isEmpty() ? model.name() : parts);
        });
        return models;
    }

    private static Object valueOf(Catalog catalog, Option option, Value value) {
        if (option.type() == Option.Type.MODELS) {
            return models(catalog, value);
        }
        if (option.type() == Option.Type.NUMBER) {
            return value.number();
        }
        return option.type() == Option.Type.NUMBERS ? numbers(value.allow(option.words())) : value.text();
    }
}

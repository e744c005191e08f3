package dev.perdure.plugin;

import dev.perdure.api.Extension;
import dev.perdure.api.LifeModel;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import java.util.LinkedHashMap;
import java.util.Map;

/** The values of an extension's options, among which are other installed models. */
record NestedModels(OptionValues values, Catalog catalog) implements Options {
    /** The same offer, whose options may name the catalog's models. */
    static <T> Offer<T> within(Catalog catalog, Offer<T> offer) {
        Extension<T> plain = offer.extension();
        if (plain.options().stream().noneMatch(option -> option.type() == Option.Type.MODELS)) {
            return offer;
        }
        Extension<T> nested = Extension.of(
                plain.name(),
                plain.summary(),
                plain.options(),
                values -> plain.create(new NestedModels((OptionValues) values, catalog)));
        nested = plain.yields() ? nested.yielding() : nested;
        return new Offer<>(offer.plugin(), plain.isOnRequest() ? nested.onRequest() : nested);
    }

    @Override
    public boolean has(String name) {
        return values.has(name);
    }

    @Override
    public double number(String name) {
        return values.number(name);
    }

    @Override
    public String text(String name) {
        return values.text(name);
    }

    @Override
    public Map<String, Double> numbers(String name) {
        return values.numbers(name);
    }

    @Override
    public Map<String, LifeModel> models(String name) {
        Map<String, LifeModel> models = new LinkedHashMap<>();
        values.choices(name).forEach((key, choice) -> models.put(key, catalog.create(ExtensionPoint.MODEL, choice)));
        return models;
    }
}

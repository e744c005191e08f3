package dev.perdure.plugin;

import dev.perdure.api.Extension;
import dev.perdure.api.Notice;
import dev.perdure.api.Option;
import dev.perdure.api.Options;
import dev.perdure.internal.shared.text.Words;
import dev.perdure.study.Choice;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** A user's option values, checked against an extension's declaration. */
final class OptionValues implements Options {
    private final Extension<?> extension;
    private final Map<String, Option> declared = new LinkedHashMap<>();
    private final Map<String, Object> values = new HashMap<>();

    OptionValues(Extension<?> extension, Map<String, Object> given) {
        this.extension = extension;
        for (Option option : extension.options()) {
            declared.put(option.name(), option);
            option.fallback().ifPresent(fallback -> values.put(option.name(), fallback));
        }
        given.forEach((name, value) -> {
            Option option = declared.get(name);
            if (option == null) {
                throw Notice.of("unknown-key", "'" + extension.name() + "' has no option '" + name + "'.")
                        .mend(Words.suggest(name, declared.keySet()))
                        .badInput();
            }
            check(option, value);
            values.put(name, value);
        });
    }

    private void check(Option option, Object value) {
        String start = "The option '" + option.name() + "' of '" + extension.name() + "' is '" + value + "'. ";
        Option.Type type = option.type();
        if (type == Option.Type.NUMBER && !isNumber(value)) {
            throw Notice.of("bad-option", start + "It must be a number: " + option.meaning() + ".")
                    .badInput();
        }
        if (type == Option.Type.CHOICE && !option.words().contains(value.toString())) {
            throw Notice.of("bad-option", start + Words.suggest(value.toString(), option.words()))
                    .badInput();
        }
        if (type == Option.Type.MODELS && !(value instanceof Map<?, ?>)) {
            throw Notice.of("bad-option", start + "It must give a model under each name.")
                    .badInput();
        }
        if (type == Option.Type.NUMBERS
                && !(value instanceof Map<?, ?> map
                        && option.words().containsAll(map.keySet())
                        && map.values().stream().allMatch(OptionValues::isNumber))) {
            throw Notice.of(
                            "bad-option",
                            start + "It must give numbers under any of the keys " + Words.list(option.words()) + ".")
                    .badInput();
        }
    }

    /** Each is written as a name, or as a map of {@code name} and its options. */
    Map<String, Choice> choices(String name) {
        Map<String, Choice> choices = new LinkedHashMap<>();
        if (values.get(name) instanceof Map<?, ?> map) {
            map.forEach((key, written) -> {
                Map<?, ?> parts = written instanceof Map<?, ?> given ? given : Map.of("name", written);
                Choice choice = Choice.of(String.valueOf(parts.get("name")));
                for (Map.Entry<?, ?> part : parts.entrySet()) {
                    choice = part.getKey().equals("name")
                            ? choice
                            : choice.with(part.getKey().toString(), part.getValue());
                }
                choices.put(key.toString(), choice);
            });
        }
        return choices;
    }

    private static boolean isNumber(Object value) {
        return value instanceof Number number && Double.isFinite(number.doubleValue());
    }

    private Object need(String name) {
        Object value = values.get(name);
        if (value == null) {
            Option option = Objects.requireNonNull(declared.get(name), name);
            throw Notice.of(
                            "bad-option",
                            "'" + extension.name() + "' needs the option '" + name + "': " + option.meaning() + ".")
                    .mend("Write {name: " + extension.name() + ", " + name + ": ...}.")
                    .badInput();
        }
        return value;
    }

    @Override
    public boolean has(String name) {
        return values.containsKey(name);
    }

    @Override
    public double number(String name) {
        return ((Number) need(name)).doubleValue();
    }

    @Override
    public String text(String name) {
        return need(name).toString();
    }

    @Override
    public Map<String, Double> numbers(String name) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        if (values.get(name) instanceof Map<?, ?> map) {
            map.forEach((key, value) -> numbers.put(key.toString(), ((Number) value).doubleValue()));
        }
        return numbers;
    }
}

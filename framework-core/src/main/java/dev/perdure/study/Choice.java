package dev.perdure.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** An extension chosen by name, with values for its options. The name may be {@code plugin:name}. */
public final class Choice {
    private final String name;
    private final Map<String, Object> options;

    private Choice(String name, Map<String, Object> options) {
        this.name = name;
        this.options = Collections.unmodifiableMap(options);
    }

    /** The extension of that name, with its defaults. */
    public static Choice of(String name) {
        return new Choice(name, Map.of());
    }

    /** With an option set to a number, a text, or a map from text to numbers or to the names of models. */
    public Choice with(String option, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(options);
        more.put(
                option, value instanceof Map<?, ?> map ? Collections.unmodifiableMap(new LinkedHashMap<>(map)) : value);
        return new Choice(name, more);
    }

    /** The extension's name. */
    public String name() {
        return name;
    }

    /** The options that were set. */
    public Map<String, Object> options() {
        return options;
    }
}

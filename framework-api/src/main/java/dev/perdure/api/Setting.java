package dev.perdure.api;

import java.io.Serializable;
import java.util.List;

/**
 * A study's key, as a {@link Notice} advises it. Each front end words it its own way: as a flag, a field or a key.
 *
 * @param key such as {@code data.count}
 * @param entry a name under that key, such as a parameter under {@code fixed}, and any names under that in turn
 * @param value what to set it to, or a placeholder in capitals; empty to speak of the key alone
 * @since 1.1
 */
public record Setting(String key, List<String> entry, String value) implements Serializable {
    /** Keeps its own copy. */
    public Setting {
        entry = List.copyOf(entry);
    }

    /** The key alone. */
    public static Setting of(String key) {
        return of(key, "");
    }

    /** The key with a value. */
    public static Setting of(String key, String value) {
        return new Setting(key, List.of(), value);
    }

    /** A name under the key, with a value. */
    public static Setting of(String key, String name, String value) {
        return new Setting(key, List.of(name), value);
    }

    /** As a study has it, such as {@code 'fixed.shape: 2'}. */
    @Override
    public String toString() {
        return "'" + key + (entry.isEmpty() ? "" : "." + String.join(".", entry))
                + (value.isEmpty() ? "" : ": " + value) + "'";
    }
}

package dev.perdure.analysis.internal.keys;

import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.study.Warning;
import java.util.ArrayList;
import java.util.List;

/** Collects a warning for each key that a study gives, that bears on the question, and that plays no part in the answer. */
public final class UnusedKeys {

    private final Study study;
    private final List<Warning> warnings = new ArrayList<>();

    public UnusedKeys(Study study) {
        this.study = study;
    }

    /** A key that only spells out its default asks for nothing. */
    public UnusedKeys add(List<Key> keys, String why) {
        for (Key key : keys) {
            Value value = study.get(key);
            if (value.isPresent()
                    && (value.isMap()
                            || value.isList()
                            || !value.text().equals(key.fallback().orElse("")))) {
                warnings.add(Warning.of(value.notice("key-unused", "was not used.")
                        .about(key.name())
                        .mend(why)));
            }
        }
        return this;
    }

    public UnusedKeys add(Key key, String why) {
        return add(List.of(key), why);
    }

    public UnusedKeys addIf(boolean isUnused, Key key, String why) {
        return isUnused ? add(key, why) : this;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}

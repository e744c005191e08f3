package dev.perdure.internal.combination;

import dev.perdure.api.Notice;
import java.util.List;
import java.util.Locale;

/** A notice whose cause still lacks its names, each marked by {@code %s}. */
record Refusal(String code, String cause, String key, List<Object> mend) {
    static Refusal of(String code, String cause) {
        return new Refusal(code, cause, "", List.of());
    }

    Refusal about(String setting) {
        return new Refusal(code, cause, setting, mend);
    }

    Refusal mend(Object... pieces) {
        return new Refusal(code, cause, key, List.of(pieces));
    }

    Notice naming(Object... names) {
        return Notice.of(code, String.format(Locale.ROOT, cause, names))
                .about(key)
                .mend(mend);
    }
}

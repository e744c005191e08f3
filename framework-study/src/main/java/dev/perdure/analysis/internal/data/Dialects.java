package dev.perdure.analysis.internal.data;

import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.internal.table.Dialect;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a study says of how its files are written. */
public final class Dialects {
    private static final Map<String, Character> DELIMITERS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "space", ' ', "pipe", '|');

    private Dialects() {}

    public static @Nullable String encoding(Study study) {
        return study.get(DataKeys.ENCODING).optional().map(Value::text).orElse(null);
    }

    public static Dialect ofData(Study study, @Nullable String encoding) {
        return new Dialect(
                encoding,
                study.get(DataKeys.DELIMITER)
                        .optional()
                        .map(Dialects::delimiter)
                        .orElse(null),
                study.get(DataKeys.DECIMAL)
                        .optional()
                        .map(node -> List.of("point", ".").contains(node.choice(List.of("point", "comma", ".", ",")))
                                ? '.'
                                : ',')
                        .orElse(null),
                study.get(DataKeys.SHEET).optional().map(Value::text).orElse(null),
                study.has(DataKeys.HEADER) ? Integer.valueOf((int) study.whole(DataKeys.HEADER)) : null);
    }

    /** What holds for all of a user's files: their character set and decimal mark. */
    static Dialect ofProfiles(Study study) {
        Dialect ofData = ofData(study, encoding(study));
        return new Dialect(ofData.encoding(), null, ofData.decimal(), null, null);
    }

    private static char delimiter(Value node) {
        String text = node.text();
        if (!DELIMITERS.containsKey(text) && (text.length() != 1 || "\"\r\n".contains(text))) {
            throw node.fault("is '" + text + "'.", "Give comma, semicolon, tab, space, pipe or one character.");
        }
        return DELIMITERS.getOrDefault(text, text.charAt(0));
    }
}

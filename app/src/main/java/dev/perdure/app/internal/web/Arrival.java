package dev.perdure.app.internal.web;

import dev.perdure.analysis.Analysis;
import dev.perdure.analysis.Key;
import dev.perdure.analysis.Study;
import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.workbench.Workbench;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a dropped file is: data, a saved fit, or a study with the question that it asks. */
final class Arrival {
    private static final Pattern COMMAND = Pattern.compile("# perdure (\\w+) ");

    private static final int LARGEST_FIT = 1 << 27;

    private Arrival() {}

    static Map<String, Object> of(Workbench workbench, String id, InputFile file) {
        Map<String, Object> found = new HashMap<>(Map.of("id", id, "name", file.name(), "kind", "data"));
        String name = file.name().toLowerCase(Locale.ROOT);
        if (!name.matches("(?s).*\\.(ya?ml|json)")) {
            return found;
        }
        try {
            Study study = read(workbench, file);
            for (Key key : Workbench.analyses().stream()
                    .flatMap(analysis -> analysis.keys().stream())
                    .toList()) {
                if (key.type() == Key.Type.FILE
                        && study.has(key)
                        && !study.get(key).isMap()
                        && !study.get(key).isList()) {
                    study = study.with(
                            key.path(), Uploads.baseName(study.get(key).text()));
                }
            }
            found.putAll(
                    Map.of("kind", "study", "question", question(study, file).name(), "study", tree(study.root())));
        } catch (InputException e) {
            // A saved fit of many coefficients is larger than any study may be.
            if (!e.notice().code().equals("not-a-study")
                    && !(e.notice().code().equals("too-large") && name.endsWith(".json"))) {
                throw e;
            }
            found.putAll(Map.of("kind", "fit", "study", asked(file)));
        }
        return found;
    }

    /** What a saved fit was asked, so that the form shows what its first answer is for. */
    private static Map<String, Object> asked(InputFile fit) {
        Value study = Value.read(fit, LARGEST_FIT).get("provenance").get("study");
        Map<String, Object> asked = new HashMap<>();
        Stream.of("use", "quantiles", "times", "confidence")
                .filter(study::has)
                .forEach(key -> asked.put(key, tree(study.get(key))));
        return asked;
    }

    static Study read(Workbench workbench, InputFile file) {
        return workbench.withFiles(path -> file).blank().read(Path.of(Submission.STUDY));
    }

    /** The one that its first line names; or else the one that reads most of its keys, and of those the first on the page. */
    static Analysis<?> question(Study study, InputFile file) {
        Matcher command = COMMAND.matcher(new String(file.head(40), StandardCharsets.UTF_8));
        String named = command.lookingAt() ? command.group(1) : "";
        return Declarations.questions().stream()
                .max(Comparator.<Analysis<?>, Boolean>comparing(
                                analysis -> analysis.name().equals(named))
                        .thenComparing(analysis ->
                                analysis.keys().stream().filter(study::has).count()))
                .orElseThrow();
    }

    /** Every value stays the text that was written. */
    private static Object tree(Value value) {
        if (value.isMap()) {
            Map<String, Object> entries = new LinkedHashMap<>();
            value.entries()
                    .forEach((name, each) -> each.optional().ifPresent(present -> entries.put(name, tree(present))));
            return entries;
        }
        return value.isList() ? value.items().stream().map(Arrival::tree).toList() : value.text("");
    }
}

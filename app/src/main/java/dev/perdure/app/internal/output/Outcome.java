package dev.perdure.app.internal.output;

import dev.perdure.study.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a command found.
 *
 * @param result its own JSON keys
 * @param page the same in words
 * @param warnings what the reader should know
 * @param provenance what it was computed from
 */
public record Outcome(Map<String, Object> result, Page page, List<Warning> warnings, Map<String, Object> provenance) {
    public static final int FORMAT = 1;

    public Outcome withWarnings(List<Warning> first) {
        return new Outcome(
                result,
                page,
                Stream.concat(first.stream(), warnings.stream()).distinct().toList(),
                provenance);
    }

    public Map<String, Object> json(String command) {
        return json(command, result, warnings, provenance);
    }

    /** A command's own keys among those that every command writes. */
    public static Map<String, Object> json(
            String command, Map<String, Object> result, List<?> warnings, Map<String, Object> provenance) {
        Map<String, Object> json = Tree.map("format", FORMAT, "command", command);
        json.putAll(result);
        json.putAll(Tree.map("warnings", warnings, "provenance", provenance));
        return json;
    }
}

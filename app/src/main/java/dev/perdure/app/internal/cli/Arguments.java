package dev.perdure.app.internal.cli;

import dev.perdure.api.Notice;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;

/**
 * A parsed command line.
 *
 * @param operand what followed the command's name, or an empty string
 * @param values each given flag's values
 * @param overridden the flags that take one value, and were given several
 */
record Arguments(String operand, Map<String, List<String>> values, List<String> overridden) {

    static Arguments of(CommandLine.ParseResult parsed) {
        Map<String, List<String>> values = new HashMap<>();
        parsed.matchedOptionsSet().forEach(option -> values.put(option.longestName(), option.originalStringValues()));
        return new Arguments(
                parsed.hasMatchedPositional(0) ? parsed.matchedPositional(0).getValue() : "",
                values,
                parsed.matchedOptionsSet().stream()
                        .filter(option ->
                                !option.isMultiValue() && new HashSet<>(option.originalStringValues()).size() > 1)
                        .map(CommandLine.Model.OptionSpec::longestName)
                        .toList());
    }

    Notice givenTwice(String flag) {
        return Notice.of(
                        "given-twice",
                        flag + " is given as " + String.join(" and as ", all(flag)) + ", and only the last counts.")
                .mend("Keep one.");
    }

    boolean has(String flag) {
        return values.containsKey(flag);
    }

    List<String> all(String flag) {
        return values.getOrDefault(flag, List.of());
    }

    Optional<Path> path(String flag) {
        return all(flag).stream().reduce((first, last) -> last).map(Arguments::toPath);
    }

    static Path toPath(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw Notice.of("bad-path", "'" + text + "' is no valid path: " + e.getReason() + ".")
                    .badInput(e);
        }
    }
}

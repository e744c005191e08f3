package dev.perdure.app.internal.cli;

import dev.perdure.api.InputException;
import dev.perdure.app.internal.study.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A parsed command line.
 *
 * @param command the command
 * @param operand what followed its name, or an empty string
 * @param values each given flag's values
 */
record Arguments(Commands.Entry command, String operand, Map<String, List<String>> values) {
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
            throw new InputException("'" + text + "' is no valid path: " + e.getReason() + ".", e);
        }
    }

    Node layOver(Node study) {
        Node changed = study;
        for (Flag flag : command.flags()) {
            if (has(flag.name()) && !flag.key().isEmpty()) {
                changed = flag.apply(changed, all(flag.name()));
            }
        }
        return changed;
    }
}

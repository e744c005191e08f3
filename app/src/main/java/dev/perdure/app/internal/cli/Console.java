package dev.perdure.app.internal.cli;

import dev.perdure.analysis.Text;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The process's streams.
 *
 * @param in standard input
 * @param out results
 * @param err warnings, progress and errors
 * @param environment its variables
 * @param terminal whether a person is watching standard error
 */
public record Console(
        InputStream in, PrintStream out, PrintStream err, Map<String, String> environment, boolean terminal) {
    void warn(Notice warning, Function<Setting, String> wording) {
        ("Warning: " + warning.message(wording))
                .lines()
                .forEach(line -> err.print((line.startsWith(" ") ? "  " : "") + Text.wrap(line.strip(), "  ")));
    }

    /** The stream that a path names. Opening it again would lose its place in a file that it is redirected to. */
    Optional<PrintStream> streamAt(Path path) {
        return switch (path.toAbsolutePath().normalize().toString()) {
            case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> Optional.of(out);
            case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2" -> Optional.of(err);
            default -> Optional.empty();
        };
    }
}

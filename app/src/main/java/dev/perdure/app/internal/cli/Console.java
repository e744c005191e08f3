package dev.perdure.app.internal.cli;

import dev.perdure.app.internal.output.PlainText;
import dev.perdure.study.Warning;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Map;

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
    public void warn(Warning warning) {
        err.print(PlainText.wrap("Warning: " + warning.message(), "  "));
    }
}

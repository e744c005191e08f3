package dev.perdure.app.internal.cli;

import com.google.inject.Guice;
import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.app.internal.output.PlainText;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.PluginFinder;
import java.util.List;

/** Runs one command line, and turns every way of failing into a message and an exit code. */
public final class Cli {
    private Cli() {}

    public static int run(List<String> words, Console console) {
        try {
            return Parser.parse(words, console)
                    .map(arguments -> run(arguments, console))
                    .orElse(0);
        } catch (InputException e) {
            return refuse(console, "Error: " + e.getMessage(), 2);
        } catch (UndeterminedException e) {
            return refuse(console, "No result: " + e.getMessage(), 3);
        } catch (OutOfMemoryError e) {
            return refuse(
                    console,
                    "Error: out of memory, with " + Runtime.getRuntime().maxMemory() / (1 << 20)
                            + " MB to use. Allow more with, for example,"
                            + " PERDURE_JAVA_OPTS=-Xmx4g; or join like rows with a count column, or use fewer category levels.",
                    2);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            boolean verbose = words.contains("--verbose");
            if (verbose) {
                e.printStackTrace(console.err());
            }
            return refuse(
                    console,
                    "Error: " + (e instanceof PluginException ? e.getMessage() : "a bug in Perdure: " + e)
                            + (verbose ? "" : "\nRun again with --verbose for the stack trace."),
                    1);
        } finally {
            console.out().flush();
        }
    }

    private static int run(Arguments arguments, Console console) {
        Catalog catalog = PluginFinder.find(PluginFinder.classPath(), PluginFolders.of());
        catalog.warnings().forEach(console::warn);
        Command command = Guice.createInjector(new Wiring(console, catalog))
                .getInstance(arguments.command().type());
        return catalog.blaming(() -> command.run(arguments));
    }

    private static int refuse(Console console, String message, int code) {
        console.err().println(PlainText.harmless(message));
        return code;
    }
}

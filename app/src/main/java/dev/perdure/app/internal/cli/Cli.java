package dev.perdure.app.internal.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.perdure.PluginException;
import dev.perdure.api.InputException;
import dev.perdure.api.UndeterminedException;
import dev.perdure.app.internal.output.PlainText;
import dev.perdure.internal.host.Catalog;
import dev.perdure.internal.host.PluginFinder;
import dev.perdure.internal.numeric.Background;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** Runs one command line, and turns every way of failing into a message and an exit code. */
public final class Cli {
    private Cli() {}

    public static int run(List<String> words, Console console) {
        try {
            return execute(words, console);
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

    private static int execute(List<String> words, Console console) {
        // Guice takes about as long to start as parsing and loading the plugins do, so it starts beside them.
        AtomicReference<Catalog> loaded = new AtomicReference<>();
        Supplier<Injector> injector = Background.start(
                () -> Guice.createInjector(new Wiring(console, () -> Objects.requireNonNull(loaded.get()))));
        Optional<Arguments> parsed = Parser.parse(words, console);
        if (parsed.isEmpty()) {
            return 0;
        }
        Arguments arguments = parsed.get();
        Catalog catalog =
                PluginFinder.find(PluginFinder.classPath(), PluginFolders.of(arguments, console.environment()));
        catalog.warnings().forEach(console::warn);
        loaded.set(catalog);
        Command command = injector.get().getInstance(arguments.command().type());
        return catalog.blaming(() -> command.run(arguments));
    }

    private static int refuse(Console console, String message, int code) {
        console.err().println(PlainText.harmless(message));
        return code;
    }
}

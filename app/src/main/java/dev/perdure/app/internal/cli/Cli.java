package dev.perdure.app.internal.cli;

import com.google.inject.Guice;
import dev.perdure.PluginException;
import dev.perdure.analysis.Text;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.Setting;
import dev.perdure.api.UndeterminedException;
import dev.perdure.workbench.Workbench;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;

/** Runs one command line, and turns every way of failing into a message and an exit code. */
public final class Cli {
    private final Console console;
    private Function<Setting, String> wording = Setting::toString;

    private Cli(Console console) {
        this.console = console;
    }

    public static int run(List<String> words, Console console) {
        Cli cli = new Cli(console);
        try {
            return cli.execute(words);
        } catch (InputException e) {
            return cli.refuse("Error: ", e.notice(), 2);
        } catch (UndeterminedException e) {
            return cli.refuse("No result: ", e.notice(), 3);
        } catch (OutOfMemoryError e) {
            return cli.refuse(
                    "Error: ",
                    Notice.of(
                                    "out-of-memory",
                                    "out of memory, with "
                                            + Runtime.getRuntime().maxMemory() / (1 << 20) + " MB to use.")
                            .mend(
                                    "Allow more with, for example, PERDURE_JAVA_OPTS=-Xmx4g; or join like rows with a count column, or use fewer category levels."),
                    2);
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            boolean verbose = words.contains(Parser.VERBOSE);
            if (verbose) {
                e.printStackTrace(console.err());
            }
            Notice fault =
                    e instanceof PluginException plugin ? plugin.notice() : Notice.of("bug", "a bug in Perdure: " + e);
            return cli.refuse("Error: ", fault.mend(verbose ? "" : "Run again with --verbose for the stack trace."), 1);
        } finally {
            console.out().flush();
        }
    }

    private int execute(List<String> words) {
        // The plugins load on one core while the words are parsed on another.
        CompletableFuture<Workbench> loading = CompletableFuture.supplyAsync(
                () -> Workbench.load(PluginFolders.of(Parser.pluginFolders(words), console.environment())
                        .toArray(new Path[0])),
                Cli::startBeside);
        Optional<Parser.Call> call = parser(words.isEmpty() ? "" : words.get(0)).parse(words);
        if (call.isEmpty()) {
            return 0;
        }
        wording = call.get().command()::word;
        Workbench workbench = loaded(loading);
        workbench.engine().warnings().forEach(warning -> console.warn(warning.notice(), wording));
        Command command = call.get().command();
        Arguments arguments = call.get().arguments();
        arguments.overridden().stream()
                .filter(flag -> !command.setsKey(flag))
                .forEach(flag -> console.warn(arguments.givenTwice(flag), wording));
        return command.run(arguments, workbench);
    }

    /** An analysis has nothing injected, and starting Guice would add a third to a small fit's time. */
    private Parser parser(String first) {
        return Workbench.analyses().stream()
                .filter(analysis -> analysis.name().equals(first))
                .findFirst()
                .map(analysis -> new Parser(Set.of(new AnalysisCommand(analysis, console)), console))
                .orElseGet(() -> Guice.createInjector(new Wiring(console)).getInstance(Parser.class));
    }

    private static void startBeside(Runnable job) {
        Thread thread = new Thread(job, "perdure-loading");
        thread.setDaemon(true);
        thread.start();
    }

    private static Workbench loaded(CompletableFuture<Workbench> loading) {
        try {
            return loading.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    private int refuse(String kind, Notice notice, int code) {
        notice.doubts().forEach(doubt -> console.warn(doubt, wording));
        console.err().println(Text.harmless(kind + notice.message(wording)));
        return code;
    }
}

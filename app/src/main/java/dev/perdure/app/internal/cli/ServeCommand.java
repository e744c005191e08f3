package dev.perdure.app.internal.cli;

import com.google.inject.Inject;
import dev.perdure.api.Notice;
import dev.perdure.app.internal.web.PageServer;
import dev.perdure.workbench.Workbench;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Model.OptionSpec;

/** {@code perdure serve}. */
final class ServeCommand implements Command {
    private static final String PORT = "--port";
    private static final String NO_BROWSER = "--no-browser";

    private final Console console;

    @Inject
    ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Usage usage() {
        return new Usage("serve", "", "Work in the browser: drop a sheet, choose a question, get a report");
    }

    @Override
    public String example() {
        return "perdure serve";
    }

    @Override
    public List<OptionSpec> flags() {
        return List.of(
                Flags.valued(PORT, "N", false, "The port; 0 takes a free one (default: 0)"),
                Flags.toggle(NO_BROWSER, "Print the address, and open no browser"));
    }

    @Override
    public int run(Arguments arguments, Workbench workbench) {
        String port = arguments.all(PORT).stream().reduce("0", (first, last) -> last);
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
            throw Notice.of("bad-flag", PORT + " is '" + port + "'.")
                    .mend("Give a whole number from 0 to 65535.")
                    .badInput();
        }
        try (PageServer server = PageServer.start(
                workbench, PluginFolders.home().map(home -> home.resolve("examples")), Integer.parseInt(port))) {
            console.out().println(server.address());
            console.out().flush();
            console.err().println("Perdure is at that address, for this computer alone. Ctrl+C stops it.");
            if (!arguments.has(NO_BROWSER)) {
                browse(server.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    /** Java's own way needs its desktop module, which a headless runtime lacks. */
    private void browse(String address) {
        try {
            new ProcessBuilder(opener(address))
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            console.err().println("No browser could be started. Open the address in yours.");
        }
    }

    private static List<String> opener(String address) {
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            return List.of("rundll32", "url.dll,FileProtocolHandler", address);
        }
        return List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    }
}

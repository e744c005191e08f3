package dev.perdure.app;

import dev.perdure.app.internal.cli.Cli;
import dev.perdure.app.internal.cli.Console;
import dev.perdure.app.internal.cli.Screens;
import java.util.List;

/** The entry point. */
final class Main {
    private Main() {}

    public static void main(String[] words) {
        Console console = console();
        int code = Cli.run(List.of(words), console);
        if (code == 0 && console.out().checkError()) {
            console.err().println("Error: the result could not be written to standard output.");
            code = 2;
        }
        System.exit(code);
    }

    /** Sets the process up for a short run. */
    static Console console() {
        // Generated classes cost more than they save.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        // Every flag is read as text.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        Console console = Screens.ofProcess();
        // What a plugin prints must not get into a result.
        System.setOut(console.err());
        return console;
    }
}

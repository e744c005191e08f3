package dev.perdure.app;

import dev.perdure.app.internal.cli.Cli;
import dev.perdure.app.internal.cli.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The entry point. */
final class Main {
    private Main() {}

    public static void main(String[] words) {
        // Generated classes cost a short run more than they save.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        Console console = new Console(
                System.in,
                stream(FileDescriptor.out),
                stream(FileDescriptor.err),
                System.getenv(),
                Boolean.getBoolean("perdure.terminal"));
        int code = Cli.run(List.of(words), console);
        if (code == 0 && console.out().checkError()) {
            console.err().println("Error: the result could not be written to standard output.");
            code = 2;
        }
        System.exit(code);
    }

    private static PrintStream stream(FileDescriptor descriptor) {
        return new PrintStream(new FileOutputStream(descriptor), true, StandardCharsets.UTF_8);
    }
}

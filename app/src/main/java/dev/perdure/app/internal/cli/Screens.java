package dev.perdure.app.internal.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The process's output streams. They are UTF-8, but for a Windows console, which shows its own code page alone. */
public final class Screens {
    private static final Map<Integer, String> STAND_INS = Map.of(
            (int) '°', "deg ", (int) '×', "x", (int) '…', "...", (int) '−', "-", (int) '“', "\"", (int) '”', "\"");

    private Screens() {}

    /** The character set of the Windows console that "stdout" or "stderr" goes to; empty for a file, a pipe or another system. */
    static Optional<Charset> windowsConsole(
            String stream, UnaryOperator<@Nullable String> properties, BooleanSupplier isInteractive) {
        String system = properties.apply("os.name");
        // Java 17 and 18 name a character set for a console alone. Later ones always do, and for a file it is the
        // native one.
        String older = properties.apply("sun." + stream + ".encoding");
        String newer = properties.apply(stream + ".encoding");
        if (system == null
                || !system.startsWith("Windows")
                || (older == null
                        && (newer == null
                                || (newer.equalsIgnoreCase(properties.apply("native.encoding"))
                                        && !isInteractive.getAsBoolean())))) {
            return Optional.empty();
        }
        try {
            return Optional.of(Charset.forName(older != null ? older : newer));
        } catch (IllegalArgumentException unknown) {
            // Java 17 has no name for the code page of UTF-8.
            return Optional.of(
                    String.valueOf(older).endsWith("65001") ? StandardCharsets.UTF_8 : StandardCharsets.US_ASCII);
        }
    }

    /** From Java 22 a console may exist without a terminal, and then has a method that says so. */
    @SuppressWarnings("SystemConsoleNull") // On Java 17 to 21, null is the only sign that there is no terminal.
    private static boolean isInteractive() {
        Object console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(
                            java.io.Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    public static Console ofProcess() {
        Optional<Charset> ofErrors = windowsConsole("stderr", System::getProperty, Screens::isInteractive);
        return new Console(
                System.in,
                printing(
                        new FileOutputStream(FileDescriptor.out),
                        windowsConsole("stdout", System::getProperty, Screens::isInteractive)),
                printing(new FileOutputStream(FileDescriptor.err), ofErrors),
                System.getenv(),
                Boolean.getBoolean("perdure.terminal") || ofErrors.isPresent());
    }

    static PrintStream printing(OutputStream to, Optional<Charset> console) {
        return console.<PrintStream>map(charset -> new PrintStream(to, true, charset) {
                    @Override
                    public void print(@Nullable String text) {
                        CharsetEncoder encoder = charset.newEncoder();
                        super.print(String.valueOf(text)
                                .codePoints()
                                .mapToObj(point -> encoder.canEncode(Character.toString(point))
                                        ? Character.toString(point)
                                        : STAND_INS.getOrDefault(point, "?"))
                                .collect(Collectors.joining()));
                    }
                })
                .orElseGet(() -> new PrintStream(to, true, StandardCharsets.UTF_8));
    }
}

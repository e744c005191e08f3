package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Value;
import dev.perdure.analysis.file.InputFile;
import dev.perdure.app.internal.cli.Cli;
import dev.perdure.app.internal.cli.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One command line, run in this process. */
public record Run(int exit, String out, String err) {
    public static final Path EXAMPLES = Path.of("..", "examples");

    public static Run of(Object... words) {
        return withInput(new byte[0], words);
    }

    public static Run withInput(byte[] input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                new ByteArrayInputStream(input),
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8),
                Map.of(),
                false);
        int exit = Cli.run(Stream.of(words).map(Object::toString).toList(), console);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a command on a file, with flags that have no spaces in their values. */
    public static Run on(String command, Path file, String flags) {
        return of(Stream.concat(
                        Stream.of(command, file), Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    /** A command on a file of these rows, in which // ends a line. */
    public static Run onRows(Path folder, String command, String rows, String flags) {
        return on(command, write(folder, "d.csv", rows.replace("//", "\n")), flags);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Value json() {
        assertThat(exit).as(err).isZero();
        return Value.read(
                InputFile.of("out.json", new ByteArrayInputStream(out.getBytes(StandardCharsets.UTF_8))), 1 << 26);
    }

    /** The value under a path such as quantiles/0/estimate. */
    public Value at(String path) {
        Value node = json();
        for (String key : path.split("/")) {
            node = node.isList() ? node.items().get(Integer.parseInt(key)) : node.get(key);
        }
        return node;
    }

    public double number(String path) {
        return at(path).number();
    }

    public List<String> warnings() {
        return at("warnings").items().stream()
                .map(warning -> warning.get("code").text())
                .toList();
    }

    public void refuses(int code, String... mentions) {
        assertThat(exit).as(out + err).isEqualTo(code);
        assertThat(err).contains(mentions).doesNotContain("\tat ");
        assertThat(out).isEmpty();
    }
}

package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.file.InputFile;
import dev.perdure.api.InputException;
import dev.perdure.api.Notice;
import dev.perdure.api.UndeterminedException;
import dev.perdure.workbench.Workbench;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One analysis run through the public library: its result, or its refusal.
 *
 * <p>Settings are laid over the study. They are words such as {@code model=weibull use.celsius=130}: a key, perhaps a
 * name under it, and a value in the key's shorthand.
 */
public final class Run {
    public static final Path EXAMPLES = Path.of("..", "examples");
    public static final Path SAVED_FITS = Path.of("src", "test", "resources", "saved-fits");
    public static final Workbench BENCH = Workbench.load();

    private @Nullable Result<?> result;
    private @Nullable Notice refusal;
    private boolean undetermined;

    private Run(String name, Function<Analysis<?>, Study> open, String settings) {
        Analysis<?> analysis = Workbench.analyses().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        try {
            Study study = open.apply(analysis);
            for (String word : settings.split(" ", -1)) {
                study = word.isEmpty() ? study : with(study, analysis.keys(), word);
            }
            result = analysis.run(study);
        } catch (InputException e) {
            refusal = e.notice();
        } catch (UndeterminedException e) {
            refusal = e.notice();
            undetermined = true;
        }
    }

    private static Study with(Study study, List<Key> keys, String word) {
        Key key = keys.stream()
                .filter(each -> word.startsWith(each.name() + "=") || word.startsWith(each.name() + "."))
                .max(Comparator.comparingInt(each -> each.name().length()))
                .orElseThrow(() -> new IllegalArgumentException("The analysis reads no key in " + word));
        return study.withShorthand(key, List.of(word.substring(key.name().length() + 1)), "");
    }

    public static Run of(String analysis, Study study) {
        return new Run(analysis, unused -> study, "");
    }

    public static Run withoutFile(String analysis, String settings) {
        return new Run(analysis, unused -> BENCH.blank(), settings);
    }

    public static Run on(String analysis, Path file) {
        return on(analysis, file, "");
    }

    public static Run on(String analysis, Path file, String settings) {
        return new Run(analysis, found -> BENCH.open(file, found.input()), settings);
    }

    /** On a file of these rows, in which // ends a line. */
    public static Run onRows(Path folder, String analysis, String rows, String settings) {
        return on(analysis, write(folder, "d.csv", rows.replace("//", "\n")), settings);
    }

    public static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Value json(String text) {
        return read("result.json", text);
    }

    public static Value yaml(String text) {
        return read("study.yaml", text);
    }

    private static Value read(String name, String text) {
        return Value.read(InputFile.of(name, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), 1 << 26);
    }

    public boolean isRefused() {
        return refusal != null;
    }

    public Result<?> result() {
        if (result == null) {
            throw new AssertionError("It was refused: " + refusal);
        }
        return result;
    }

    public Notice refusal() {
        if (refusal == null) {
            throw new AssertionError("It was not refused:\n" + summary());
        }
        return refusal;
    }

    public String summary() {
        return result().summary();
    }

    public Run savedTo(Path file) {
        result().save(file);
        return this;
    }

    public Value json() {
        return json(result().json());
    }

    /** The JSON's value under a path such as quantiles/0/estimate. */
    public Value at(String path) {
        Value node = json();
        for (String key : path.split("/", -1)) {
            node = node.isList() ? node.items().get(Integer.parseInt(key)) : node.get(key);
        }
        return node;
    }

    public double number(String path) {
        return at(path).number();
    }

    /** The codes of the JSON's warnings. */
    public List<String> warnings() {
        return at("warnings").items().stream()
                .map(warning -> warning.get("code").text())
                .toList();
    }

    /** The warnings, and any refusal after them. */
    private Stream<Notice> notices() {
        return refusal == null
                ? result().warnings().stream().map(warning -> warning.notice())
                : Stream.concat(refusal.doubts().stream(), Stream.of(refusal));
    }

    /** All that the warnings and any refusal say, with settings as a study has them. */
    public String messages() {
        return notices().map(Notice::toString).collect(Collectors.joining("\n"));
    }

    /** Checks that the input is refused as wrong, with this code and these words. */
    public Run refuses(String code, String... words) {
        return isRefused(false, code, words);
    }

    /** Checks that the data is refused as unable to determine the model, with this code and these words. */
    public Run cannotDetermine(String code, String... words) {
        return isRefused(true, code, words);
    }

    private Run isRefused(boolean asUndetermined, String code, String... words) {
        assertThat(refusal().code()).as(messages()).isEqualTo(code);
        assertThat(undetermined).as(messages()).isEqualTo(asUndetermined);
        assertThat(words).allSatisfy(word -> assertThat(messages()).contains(word));
        return this;
    }

    /** Checks that these settings are advised. Each is a key, perhaps with a name under it, and perhaps ": value". */
    public Run advises(String... settings) {
        List<String> advised = notices()
                .flatMap(notice -> Stream.concat(Stream.of(notice), notice.details().stream()))
                .flatMap(notice -> notice.settings().stream())
                .flatMap(setting -> {
                    String name = Stream.concat(Stream.of(setting.key()), setting.entry().stream())
                            .collect(Collectors.joining("."));
                    return Stream.of(setting.key(), name, name + ": " + setting.value());
                })
                .toList();
        assertThat(advised).as(messages()).contains(settings);
        return this;
    }
}

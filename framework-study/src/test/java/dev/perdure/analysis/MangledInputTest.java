package dev.perdure.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.internal.numeric.Streams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, the answer is a result or a refusal. */
class MangledInputTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("tables", 150));
    }

    private static <T> T any(RandomGenerator random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns the table's exposure over its failures, which is its exponential fit. */
    private static double write(RandomGenerator random, StringBuilder text) {
        String delimiter = any(random, List.of(",", ";", "\t", "|"));
        String end = any(random, List.of("\n", "\r\n", "\r"));
        Locale locale = any(random, List.of(Locale.US, Locale.GERMANY, Locale.FRANCE));
        String format = any(random, List.of("%.2f", "%,.2f", "%.7e"));
        List<String> words = any(
                random,
                List.of(List.of("F", "S"), List.of("Failed", "Censored"), List.of("1", "0"), List.of("TRUE", "FALSE")));
        boolean quoteAll = random.nextBoolean();
        String pad = any(random, List.of("", "", " "));
        List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3));
        Collections.shuffle(order, new Random(random.nextLong()));
        Consumer<List<String>> row = cells -> text.append(order.stream()
                        .map(cells::get)
                        .map(cell -> quoteAll || cell.contains(delimiter) ? '"' + pad + cell + '"' : pad + cell)
                        .collect(Collectors.joining(delimiter)))
                .append(end);
        text.append(any(random, List.of("", "Life test" + end + end, "Report 12" + delimiter.repeat(3) + end)));
        row.accept(List.of(
                any(random, List.of("Hours", "time (h)", "CYCLES")),
                any(random, List.of("Status", "event")),
                any(random, List.of("Qty", "Freq")),
                "Note"));
        double exposure = 0;
        int failures = 0;
        for (int i = 0, rows = 2 + random.nextInt(30); i < rows; i++) {
            double time = (1 + random.nextInt(2_000_000)) / 100.0;
            int count = 1 + random.nextInt(4);
            boolean failed = i == 0 || (i > 1 && random.nextBoolean());
            row.accept(List.of(
                    String.format(locale, format, time),
                    words.get(failed ? 0 : 1),
                    Integer.toString(count),
                    any(random, List.of("", "bay 2", "größer"))));
            text.append(random.nextInt(10) == 0 ? delimiter.repeat(3) + end : "");
            exposure += count * time;
            failures += failed ? count : 0;
        }
        return exposure / failures;
    }

    private static byte[] mangle(byte[] bytes, RandomGenerator random) {
        byte[] changed = Arrays.copyOf(bytes, random.nextInt(5) == 0 ? random.nextInt(bytes.length) : bytes.length);
        for (int i = random.nextInt(4); i >= 0 && changed.length > 0; i--) {
            changed[random.nextInt(changed.length)] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt(256) : "0019e-,;:\"\n [{".charAt(random.nextInt(14)));
        }
        return changed;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTableInAnyDialectReadsBackTheSameAndMangledBytesNeverCrash(int seed) throws IOException {
        RandomGenerator random = Streams.of(11, seed);
        StringBuilder text = new StringBuilder();
        double mean = write(random, text);
        byte[] bytes = text.toString().getBytes(any(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "GB18030")));
        Path file = folder.resolve("table.csv");
        assertThat(Run.on("fit", Files.write(file, bytes), "model=exponential").number("parameters/mean/estimate"))
                .as(text.toString())
                .isCloseTo(mean, withinPercentage(1e-8));

        Run mangled = Run.on("fit", Files.write(file, mangle(bytes, random)), "model=weibull");
        assertThat(mangled.isRefused() ? mangled.messages() : mangled.summary()).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mangledStudiesChartsAndReadingsNeverCrash(int seed) throws IOException {
        String[] parts = any(
                        Streams.of(12, seed),
                        List.of(
                                "fit motor-insulation.yaml motor-insulation.csv",
                                "forecast pump-returns.yaml pump-returns.csv",
                                "fit led-pilot.yaml led-pilot.csv",
                                "plan adhesive-plan.yaml adhesive-plan.yaml"))
                .split(" ");
        for (int i = 1; i <= 2; i++) {
            Files.copy(Run.EXAMPLES.resolve(parts[i]), folder.resolve(parts[i]), StandardCopyOption.REPLACE_EXISTING);
        }
        Path victim = folder.resolve(parts[1 + seed % 2]);
        Files.write(victim, mangle(Files.readAllBytes(victim), Streams.of(13, seed)));
        Run run = Run.on(parts[0], folder.resolve(parts[1]));
        assertThat(
                        run.isRefused()
                                ? run.messages()
                                : run.summary() + run.result().report())
                .isNotBlank();
    }
}

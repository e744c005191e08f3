package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files long enough to be read on two threads. */
class LongFilesTest {
    @TempDir
    Path folder;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private Run fit(String text, String settings) {
        return Run.on("fit", Run.write(folder, "d.csv", text), settings);
    }

    @Test
    void everyRowCountsOnceOnAnyNumberOfThreads() {
        String text = "hours,status\n" + rows(70_000, i -> (i + 1) + (i % 7 == 0 ? ",F" : ",S"));
        Run one = fit(text, "model=exponential threads=1");
        assertThat(one.number("parameters/mean/estimate"))
                .isCloseTo(70_000.0 * 70_001 / 2 / 10_000, withinPercentage(1e-9));
        assertThat(fit(text, "model=exponential threads=3").result().json())
                .isEqualTo(one.result().json());
    }

    @Test
    void aFaultFarDownIsNamedByItsLine() {
        String sound = "hours,status\n" + rows(70_000, i -> (i + 1) + ",F");
        fit(sound + "x,F\n9,F\n", "model=exponential threads=2").refuses("bad-rows", "line 70002", "'x'");
        fit(sound + "5,\"F\n6,F\n7,F\n", "model=exponential threads=2")
                .refuses("malformed", "line 70002", "quotation mark");
    }

    @Test
    void aCodePageThatShowsOnlyFarDownIsStillFound() throws IOException {
        String text = "hours,lot\n" + rows(70_000, i -> "100,a") + "400,Köln\n";
        Path file = Files.writeString(folder.resolve("d.csv"), text, Charset.forName("windows-1252"));
        Run run = Run.on("fit", file, "model=exponential stresses.lot=category use.lot=Köln");
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(400, withinPercentage(1e-7));
        assertThat(run.warnings()).contains("encoding-guessed");
    }
}

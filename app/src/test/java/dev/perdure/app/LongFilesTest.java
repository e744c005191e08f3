package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files long enough to be read on two threads, and searched on a sample. */
class LongFilesTest {
    private final SplittableRandom random = new SplittableRandom(5);

    @TempDir
    Path folder;

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private Run fit(String text, String flags) {
        return Run.on("fit", Run.write(folder, "d.csv", text), flags + " --json");
    }

    @Test
    void everyRowCountsOnceOnAnyNumberOfThreads() {
        String text = "hours,status\n" + rows(70_000, i -> (i + 1) + (i % 7 == 0 ? ",F" : ",S"));
        Run one = fit(text, "--model exponential --threads 1");
        assertThat(one.number("parameters/mean/estimate"))
                .isCloseTo(70_000.0 * 70_001 / 2 / 10_000, withinPercentage(1e-9));
        assertThat(fit(text, "--model exponential --threads 3").out()).isEqualTo(one.out());
    }

    @Test
    void aFaultFarDownIsNamedByItsLine() {
        String sound = "hours,status\n" + rows(70_000, i -> (i + 1) + ",F");
        fit(sound + "x,F\n9,F\n", "--model exponential --threads 2").refuses(2, "line 70002", "'x'");
        fit(sound + "5,\"F\n6,F\n7,F\n", "--model exponential --threads 2").refuses(2, "line 70002", "quotation mark");
    }

    @Test
    void aCodePageThatShowsOnlyFarDownIsStillFound() throws IOException {
        String text = "hours,lot\n" + rows(70_000, i -> "100,a") + "400,Köln\n";
        Path file = Files.writeString(folder.resolve("d.csv"), text, Charset.forName("windows-1252"));
        Run run = Run.on("fit", file, "--model exponential --stress lot=category --use lot=Köln --json");
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(400, withinPercentage(1e-7));
        assertThat(run.warnings()).contains("encoding-guessed");
    }

    @Test
    void aLevelThatTheSampleLacksGetsItsOwnEstimate() {
        String text = "hours,status,lot\n7,F,b\n" + rows(20_000, i -> (i + 1) + ",F,a") + "11,S,b\n";
        Run run = fit(text, "--model exponential --stress lot=category --use lot=b");
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(18, withinPercentage(1e-7));
    }

    @Test
    void aLevelWithoutFailuresIsRefused() {
        fit(
                        "hours,status,lot\n" + rows(20_000, i -> (i + 1) + (i % 2 == 0 ? ",F,a" : ",S,b")),
                        "--model gamma --stress lot=category")
                .refuses(3, "'lot'");
    }

    /** Counts merge the same rows into few, which are searched without a sample. */
    @ParameterizedTest
    @CsvSource({
        "weibull-limited, 0",
        "weibull-limited, 0.002",
        "weibull-limited, 0.9",
        "frailty-gamma, 0",
        "frailty-stable, 0.1",
        "gamma, 0"
    })
    void aSampleLeadsToTheMaximumOfAllRows(String model, double immune) {
        double[] lives = random.doubles(15_000)
                .map(u -> random.nextDouble() < immune ? 900 : Math.ceil(100 * Math.pow(-Math.log(u), 0.8)))
                .toArray();
        IntFunction<String> status = i -> lives[i] < 900 ? ",F" : ",S";
        String flags = "--model " + model + " --quantile 0.05";
        Run merged = fit("hours,status\n" + rows(lives.length, i -> lives[i] + status.apply(i)), flags);
        Run apart =
                fit("hours,status\n" + rows(lives.length, i -> lives[i] * (1 + 1e-14 * i) + status.apply(i)), flags);
        assertThat(apart.number("logLikelihood")).isCloseTo(merged.number("logLikelihood"), withinPercentage(1e-6));
        assertThat(apart.number("quantiles/0/lower"))
                .isCloseTo(merged.number("quantiles/0/lower"), withinPercentage(1e-4));
        assertThat(apart.warnings()).isEqualTo(merged.warnings());
    }
}

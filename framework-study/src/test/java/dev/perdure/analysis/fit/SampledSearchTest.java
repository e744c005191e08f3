package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files long enough to be searched on a sample. */
class SampledSearchTest {
    @TempDir
    Path folder;

    private final SplittableRandom random = new SplittableRandom(5);

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
    }

    private Run fit(String text, String settings) {
        return Run.on("fit", Run.write(folder, "d.csv", text), settings);
    }

    @Test
    void aLevelThatTheSampleLacksGetsItsOwnEstimate() {
        String text = "hours,status,lot\n7,F,b\n" + rows(20_000, i -> (i + 1) + ",F,a") + "11,S,b\n";
        Run run = fit(text, "model=exponential stresses.lot=category use.lot=b");
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(18, withinPercentage(1e-7));
    }

    @Test
    void aLevelWithoutFailuresIsRefused() {
        fit(
                        "hours,status,lot\n" + rows(20_000, i -> (i + 1) + (i % 2 == 0 ? ",F,a" : ",S,b")),
                        "model=gamma stresses.lot=category")
                .cannotDetermine("stress-undetermined", "'lot'");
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
        String settings = "model=" + model + " quantiles=0.05";
        Run merged = fit("hours,status\n" + rows(lives.length, i -> lives[i] + status.apply(i)), settings);
        Run apart =
                fit("hours,status\n" + rows(lives.length, i -> lives[i] * (1 + 1e-14 * i) + status.apply(i)), settings);
        assertThat(apart.number("logLikelihood")).isCloseTo(merged.number("logLikelihood"), withinPercentage(1e-6));
        assertThat(apart.number("quantiles/0/lower"))
                .isCloseTo(merged.number("quantiles/0/lower"), withinPercentage(1e-4));
        assertThat(apart.warnings()).isEqualTo(merged.warnings());
    }
}

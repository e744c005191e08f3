package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoodnessCheckTest {
    @TempDir
    Path folder;

    private Run on(double[] lives, String settings) {
        return Run.onRows(
                folder,
                "fit",
                Arrays.stream(lives).mapToObj(Double::toString).collect(Collectors.joining("//", "hours//", "")),
                "goodness=true " + settings);
    }

    @Test
    void completeDataHasTheUsualStatistic() {
        double[] lives = new SplittableRandom(1)
                .doubles(25)
                .map(u -> -Math.log(u))
                .sorted()
                .toArray();
        double mean = Arrays.stream(lives).average().orElseThrow();
        double sum = IntStream.range(0, 25)
                .mapToDouble(i -> (2 * i + 1) * (Math.log(-Math.expm1(-lives[i] / mean)) - lives[24 - i] / mean))
                .sum();

        Run run = on(lives, "model=exponential resamples=199");

        assertThat(run.number("checks/0/statistic")).isCloseTo(-25 - sum / 25, within(1e-6));
        assertThat(run.warnings()).doesNotContain("key-unused");
        assertThat(run.result().plots()).extracting(Plot::id).contains("goodness");
    }

    @Test
    void aWrongModelIsRejectedInTheAnswerAndSentToCompare() {
        Run run = on(IntStream.range(0, 30).mapToDouble(i -> 100 + i).toArray(), "model=exponential");

        assertThat(run.number("checks/0/pValue")).isEqualTo(0.001);
        assertThat(run.summary().replaceAll("\\s+", " ")).contains("The model does not fit the data");
        assertThat(run.messages()).contains("compare");
    }

    @Test
    void fewFailuresPassNothing() {
        assertThat(on(new double[] {3, 5, 9}, "model=weibull").summary().replaceAll("\\s+", " "))
                .contains("would pass almost any model");
    }

    @Test
    void readingsAndPriorsAreRefused() {
        Run.on("fit", Run.EXAMPLES.resolve("led-pilot.yaml"), "goodness=true").refuses("unsuited-check");
        on(new double[] {3, 5, 9}, "model=weibull priors.shape=1..3").refuses("unsuited-check");
    }
}

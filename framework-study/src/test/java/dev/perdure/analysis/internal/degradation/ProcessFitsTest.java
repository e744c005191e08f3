package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import dev.perdure.internal.numeric.Streams;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Degradation processes, against closed forms and simulation. */
class ProcessFitsTest {
    private static final String LONG = "unit,hours,wear\nA,100,0.2\nA,200,0.5\nA,400,1.2\nB,100,0.3\nB,400,0.9\n";
    private static final String WIENER = "model=wiener-process threshold=2";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.on("fit", Run.write(folder, "wear.csv", rows), settings);
    }

    private List<String> wear(int seed, double spread) {
        RandomGenerator random = Streams.of(21, seed);
        StringBuilder rows = new StringBuilder("unit,hours,wear");
        for (int unit = 0; unit < 10; unit++) {
            double pace = Math.exp(spread * random.nextGaussian());
            double level = 0;
            for (int time = 1; time <= 12; time++) {
                level += pace * (random.nextExponential() + random.nextExponential());
                rows.append("//U")
                        .append(unit)
                        .append(',')
                        .append(time)
                        .append(',')
                        .append(level);
            }
        }
        return Run.onRows(folder, "fit", rows.toString(), "model=gamma-process threshold=28")
                .warnings();
    }

    @Test
    void theWienerFitIsItsClosedForm() {
        Run run = fit(LONG, WIENER);
        double drift = 2.1 / 800;
        double[][] steps = {{100, 0.2}, {100, 0.3}, {200, 0.7}, {100, 0.3}, {300, 0.6}};
        double variance = Arrays.stream(steps)
                .mapToDouble(step -> Math.pow(step[1] - drift * step[0], 2) / step[0])
                .average()
                .orElseThrow();
        assertThat(run.number("parameters/drift/estimate")).isCloseTo(drift, withinPercentage(1e-7));
        assertThat(run.number("parameters/sigma/estimate")).isCloseTo(Math.sqrt(variance), withinPercentage(1e-7));
        assertThat(run.number("meanLife/estimate")).isCloseTo(2 / drift, withinPercentage(1e-6));
    }

    @Test
    void remainingLifeIsANewUnitsLifeToWhatIsLeftOfTheThreshold() {
        assertThat(fit(LONG, WIENER).number("remainingLife/0/quantiles/1/estimate"))
                .isCloseTo(fit(LONG, WIENER + " threshold=0.8").number("quantiles/1/estimate"), withinPercentage(1e-8));
        assertThat(fit(LONG, WIENER + " threshold=1").number("remainingLife/0/quantiles/1/estimate"))
                .isZero();
    }

    @Test
    void aZeroIncrementCountsAsBelowTheResolution() {
        Run run = fit(
                "unit,hours,wear\nA,1,0\nB,1,2\n",
                "model=gamma-process,resolution=0.5 fixed.shape=1 fixed.scale=2 threshold=9");
        assertThat(run.number("logLikelihood"))
                .isCloseTo(Math.log(1 - Math.exp(-0.25)) - 1 - Math.log(2), within(1e-12));
    }

    @Test
    void unitsAreSaidToDifferWhenTheyDoAndRarelyOtherwise() {
        assertThat(IntStream.range(0, 100)
                        .filter(seed -> !wear(seed, 0).isEmpty())
                        .count())
                .isLessThan(3);
        assertThat(IntStream.range(0, 20)
                        .filter(seed -> wear(seed, 0.6).contains("units-differ"))
                        .count())
                .isGreaterThan(15);
    }
}

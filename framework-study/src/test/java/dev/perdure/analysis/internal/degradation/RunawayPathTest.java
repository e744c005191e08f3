package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunawayPathTest {
    private static final String PARIS = "model=paris-path data.time=cycles failureLevel=25 quantiles=0.5 ";

    @TempDir
    Path folder;

    /** Cracks grow as 5 / (1 − t/T)², and are read until they pass 50. The slowest outlive the usual unit's T. */
    private static String cracks() {
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder rows = new StringBuilder("unit,cycles,value");
        for (int unit = 0; unit < 15; unit++) {
            double end = 100 * Math.exp(0.1 * (unit - 7));
            for (int time = 0; time < 0.68 * end; time += 5) {
                rows.append("//" + unit + "," + time + ","
                        + (5 / Math.pow(1 - time / end, 2) + 0.05 * random.nextGaussian()));
            }
        }
        return rows.toString();
    }

    /** The readings fix each unit's T, so the median has the bounds of a normal sample, with t(14) = 2.145. */
    @Test
    void slowUnitsAreFittedAndTheirBoundsAreThoseOfTheirLives() {
        Run run = Run.onRows(folder, "fit", cracks(), PARIS + "intervals=auto");
        double median = 100 * (1 - Math.sqrt(0.2));

        assertThat(run.number("quantiles/0/estimate")).isCloseTo(median, withinPercentage(0.5));
        assertThat(run.number("quantiles/0/lower"))
                .isCloseTo(median * Math.exp(-2.145 * 0.1 * Math.sqrt(20.0 / 15)), withinPercentage(2));
        assertThat(run.number("parameters/start/lower")).isBetween(4.95, run.number("parameters/start/estimate"));
    }
}

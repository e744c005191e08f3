package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lamps that dim exponentially from starts of their own, so that a lamp's L70 is −ln 0.7 over its rate. */
class FailureShareTest {
    private static final String FALLING = "data.direction=down quantiles=0.5 ";

    private final double[] logRates = new double[12];

    @TempDir
    Path folder;

    private Path data;
    private double meanStart;

    @BeforeEach
    void writeReadings() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("unit,hours,value\n");
        for (int lamp = 0; lamp < logRates.length; lamp++) {
            double start = 900 * Math.exp(0.1 * random.nextGaussian());
            meanStart += start / logRates.length;
            logRates[lamp] = -10 + 0.2 * random.nextGaussian();
            for (int hours = 0; hours <= 3000; hours += 1000) {
                rows.append(lamp + "," + hours + ","
                        + start * Math.exp(-Math.exp(logRates[lamp]) * hours + 1e-4 * random.nextGaussian()) + "\n");
            }
        }
        data = Run.write(folder, "lamps.csv", rows.toString());
    }

    @Test
    void eachLampFailsAtAShareOfItsOwnStart() {
        Run fit = Run.on(
                "fit", data, FALLING + "model=linear-path,response=log random.affects=start,rate failureShare=70%");
        assertThat(fit.number("quantiles/0/estimate"))
                .isCloseTo(
                        -Math.log(0.7)
                                / Math.exp(Arrays.stream(logRates).average().orElseThrow()),
                        withinPercentage(0.1));
        assertThat(fit.number("remainingLife/0/quantiles/0/estimate"))
                .isCloseTo(-Math.log(0.7) / Math.exp(logRates[0]) - 3000, withinPercentage(0.5));
        assertThat(fit.summary()).contains("failure at 70% of the start");
        Path saved = folder.resolve("fit.json");
        fit.savedTo(saved);
        assertThat(Run.on("predict", saved).number("quantiles/0/lower"))
                .isCloseTo(fit.number("quantiles/0/lower"), withinPercentage(1e-7));
    }

    @Test
    void aProcessGoesThatShareOfTheMeanStart() {
        assertThat(Run.on("fit", data, FALLING + "model=gamma-process failureShare=0.7")
                        .number("quantiles/0/estimate"))
                .isCloseTo(
                        Run.on("fit", data, FALLING + "model=gamma-process threshold=" + 0.3 * meanStart)
                                .number("quantiles/0/estimate"),
                        withinPercentage(0.05));
    }

    @Test
    void aShareThatIsNeverReachedOrIsGivenBesideALevelIsRefused() {
        Run.on("fit", data, FALLING + "model=linear-path failureShare=70")
                .refuses("bad-value", "'failureShare' is 70", "0.7");
        Run.on("fit", data, FALLING + "model=linear-path failureShare=0.7 failureLevel=600")
                .refuses("contradiction", "failureShare");
    }
}

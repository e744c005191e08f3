package dev.perdure.analysis.internal.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Readings with next to no noise show each unit's rate, so the logarithms of the rates are a balanced one-way layout. */
class NestedGroupsTest {
    private static final int LOTS = 6;
    private static final int UNITS = 4;
    private static final String STUDY = "model=linear-path fixed=start=0 threshold=10 quantiles=0.1 random.by=";

    private final double[][] logRates = new double[LOTS][UNITS];

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void writeReadings() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("lot,unit,hours,value\n");
        for (int lot = 0; lot < LOTS; lot++) {
            double ofLot = -6 + 0.5 * random.nextGaussian();
            for (int unit = 0; unit < UNITS; unit++) {
                logRates[lot][unit] = ofLot + 0.2 * random.nextGaussian();
                for (int hours = 200; hours <= 600; hours += 200) {
                    rows.append("L" + lot + ",U" + lot + unit + "," + hours + ","
                            + (Math.exp(logRates[lot][unit]) * hours + 1e-4 * random.nextGaussian()) + "\n");
                }
            }
        }
        data = Run.write(folder, "drift.csv", rows.toString());
    }

    private static double mean(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).average().orElseThrow();
    }

    @Test
    void theUnitsOfALotDifferToo() {
        double inLots = Arrays.stream(logRates)
                        .flatMapToDouble(lot -> Arrays.stream(lot).map(each -> Math.pow(each - mean(lot), 2)))
                        .sum()
                / (LOTS * (UNITS - 1));
        double ofLots = Arrays.stream(logRates)
                                .mapToDouble(lot -> Math.pow(mean(lot) - mean(logRates), 2))
                                .sum()
                        / LOTS
                - inLots / UNITS;
        Run fit = Run.on("fit", data, STUDY + "lot");
        assertThat(fit.number("parameters/sd[rate|unit]/estimate")).isCloseTo(Math.sqrt(inLots), within(1e-3));
        assertThat(fit.number("parameters/sd[rate]/estimate")).isCloseTo(Math.sqrt(ofLots), within(1e-3));
        assertThat(fit.number("quantiles/0/estimate"))
                .isCloseTo(
                        10 * Math.exp(-mean(logRates) - 1.28155 * Math.sqrt(inLots + ofLots)), withinPercentage(0.2));
        assertThat(fit.number("remainingLife/0/quantiles/1/estimate"))
                .isCloseTo(10 / Math.exp(logRates[0][0]) - 600, withinPercentage(0.2));
        assertThat(fit.summary().replaceAll("\\s+", " "))
                .contains("From one lot to another, rate", "From one unit to another in the same lot, rate");

        Path saved = folder.resolve("fit.json");
        fit.savedTo(saved);
        assertThat(Run.on("predict", saved).number("quantiles/0/lower"))
                .isCloseTo(fit.number("quantiles/0/lower"), withinPercentage(1e-7));
        assertThat(Run.on("fit", data, STUDY + "[lot,unit]").number("logLikelihood"))
                .isCloseTo(fit.number("logLikelihood"), within(1e-6));
    }

    @Test
    void aFitByLotThatAnEarlierReleaseSavedOpensWithAWarning() throws IOException {
        Run predicted = Run.on("predict", Run.SAVED_FITS.resolveSibling("path-by-lot-1.1.0.json"));
        assertThat(predicted.number("quantiles/0/estimate"))
                .isCloseTo(
                        Run.json(Files.readString(Run.SAVED_FITS.resolveSibling("path-by-lot-1.1.0.json")))
                                .get("quantiles")
                                .items()
                                .get(0)
                                .get("estimate")
                                .number(),
                        withinPercentage(1e-6));
        assertThat(predicted.warnings()).contains("outdated-fit");
    }

    @Test
    void groupsThatAreTheUnitsAreOneLevel() {
        assertThat(Run.on("fit", data, STUDY + "unit")
                        .at("parameters")
                        .entries()
                        .keySet())
                .containsExactly("rate", "noise", "sd[rate]");
    }

    @Test
    void aLevelCannotBeNamedTwice() {
        Run.on("fit", data, STUDY + "[lot,lot]").refuses("bad-random", "Name each level once");
    }
}

package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Degradation paths, against closed forms, simulation and the same question put another way. */
class PathFitsTest {
    private static final Path DRIFT = Run.EXAMPLES.resolve("resistor-drift.yaml");
    private static final Path SEALS = Run.EXAMPLES.resolve("seal-strength.yaml");
    private static final double Z10 = -1.281_551_565_544_6;

    @TempDir
    Path folder;

    @Test
    void aLognormalRateGivesALognormalLife() {
        Run run = Run.on("fit", DRIFT);
        double median = 2 / run.number("parameters/rate/estimate");
        double sd = run.number("parameters/sd[rate]/estimate");
        assertThat(run.number("quantiles/0/estimate")).isCloseTo(median * Math.exp(Z10 * sd), withinPercentage(1e-7));
        assertThat(run.number("meanLife/estimate")).isCloseTo(median * Math.exp(sd * sd / 2), withinPercentage(1e-6));
    }

    @Test
    void aUnitsLifeLeftIsThatOfItsOwnLineWithItsOwnDoubt() throws IOException {
        Run run = Run.on("fit", DRIFT);
        List<String[]> readings = Files.readAllLines(Run.EXAMPLES.resolve("resistor-drift.csv")).stream()
                .filter(line -> line.startsWith("R14"))
                .map(line -> line.split(","))
                .toList();
        double squares = readings.stream()
                .mapToDouble(cells -> Math.pow(Double.parseDouble(cells[2]), 2))
                .sum();
        double rate = readings.stream()
                        .mapToDouble(cells -> Double.parseDouble(cells[2]) * Double.parseDouble(cells[3]))
                        .sum()
                / squares;
        double se = run.number("parameters/noise/estimate") / Math.sqrt(squares);
        assertThat(run.number("remainingLife/13/quantiles/1/estimate"))
                .isCloseTo(2 / rate - 2000, withinPercentage(0.1));
        assertThat(run.number("remainingLife/13/quantiles/1/lower"))
                .isCloseTo(2 / (rate + 1.96 * se) - 2000, withinPercentage(0.5));
    }

    @Test
    void twoCorrelatedEffectsGiveTheShareThatASimulationCounts() {
        Random random = new Random(5);
        StringBuilder rows = new StringBuilder("unit,hours,wear");
        for (int unit = 0; unit < 16; unit++) {
            double z = random.nextGaussian();
            double span = Math.exp(0.15 * (0.8 * random.nextGaussian() - 0.6 * z));
            for (int hours = 20; hours <= 160; hours += 20) {
                rows.append("//")
                        .append(unit)
                        .append(',')
                        .append(hours)
                        .append(',')
                        .append(-span * Math.expm1(-0.015 * Math.exp(0.4 * z) * hours) + 0.01 * random.nextGaussian());
            }
        }
        Run run = Run.onRows(
                folder,
                "fit",
                rows.toString(),
                "model=saturating-path fixed.start=0 random.affects=rate,span threshold=0.6 times=45");
        double[] fitted = Stream.of("rate", "span", "sd[rate]", "sd[span]", "correlation[rate,span]")
                .mapToDouble(name -> run.number("parameters/" + name + "/estimate"))
                .toArray();
        long failed = IntStream.range(0, 400_000)
                .filter(i -> {
                    double z = random.nextGaussian();
                    double span = fitted[1]
                            * Math.exp(fitted[3]
                                    * (fitted[4] * z + Math.sqrt(1 - fitted[4] * fitted[4]) * random.nextGaussian()));
                    return -span * Math.expm1(-fitted[0] * Math.exp(fitted[2] * z) * 45) > 0.6;
                })
                .count();
        assertThat(run.number("failProbabilities/0/estimate")).isCloseTo(failed / 4e5, within(0.002));
    }

    @Test
    void aDestructiveLineIsLeastSquares() {
        Run run = Run.onRows(
                folder,
                "fit",
                "weeks,volts//0,10.2//1,8.9//2,8.1//3,6.8",
                "model=linear-path data.layout=destructive data.value=volts data.direction=down failureLevel=4 quantiles=0.1");
        // The line is 10.15 − 1.1 t, and its residuals are 0.05, −0.15, 0.15 and −0.05.
        double noise = Math.sqrt(0.05 / 4);
        assertThat(run.number("parameters/noise/estimate")).isCloseTo(noise, within(1e-8));
        assertThat(run.number("quantiles/0/estimate")).isCloseTo((10.15 - 4 + Z10 * noise) / 1.1, within(1e-7));
    }

    @Test
    void theThermalIndexIsTheTemperatureAtWhichTheLifeIsReached() {
        Run run = Run.on("fit", SEALS, "intervals=likelihood");
        assertThat(Run.on("fit", SEALS, "use.celsius=" + run.number("temperature/estimate"))
                        .number("quantiles/0/estimate"))
                .isCloseTo(260, within(1e-6));
        assertThat(Run.on("fit", SEALS, "intervals=likelihood use.celsius=" + run.number("temperature/lower"))
                        .number("quantiles/0/lower"))
                .isCloseTo(260, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma-process", "linear-path fixed.start=50"})
    void aFailureLevelIsAThresholdFromTheStart(String model) {
        String rows =
                "hours,A,B,C,D//0,50,50,50,50//10,49,48.1,48.6,49.3//20,47.8,46.4,47.1,48.2//30,46.9,44.2,46,47.6";
        String settings = "data.layout=wide data.direction=down model=" + model;
        assertThat(Run.onRows(folder, "fit", rows, settings + " failureLevel=40")
                        .number("quantiles/0/lower"))
                .isCloseTo(
                        Run.onRows(folder, "fit", rows, settings + " threshold=10")
                                .number("quantiles/0/lower"),
                        withinPercentage(1e-6));
        Run.onRows(folder, "fit", rows, settings + " failureLevel=60").refuses("bad-value", "60");
    }

    @Test
    void unitsReadAsNewNeedNoStressAndAShareIsNoLevel() throws IOException {
        String rows =
                Files.readString(Run.EXAMPLES.resolve("seal-strength.csv")).replace("\n70,0,", "\n,0,");
        Run.write(folder, "seal-strength.csv", rows);
        Path study = Files.copy(SEALS, folder.resolve("s.yaml"));
        assertThat(Run.on("fit", study).number("logLikelihood"))
                .isCloseTo(Run.on("fit", SEALS).number("logLikelihood"), within(1e-8));
        Run.on("fit", study, "failureLevel=50%").refuses("bad-value", "readings' own unit");
        Run.on("fit", study, "data.direction=up").refuses("wrong-direction").advises("data.direction: down");
    }

    @Test
    void theShareThatHasFailedFromNewIsInTheSummaryAndTheJson() {
        Run run = Run.on("fit", SEALS, "failureLevel=110");
        double z = (Math.log(110) - run.number("parameters/start/estimate")) / run.number("parameters/noise/estimate");
        assertThat(run.number("failedFromNew/estimate"))
                .isCloseTo(new NormalDistribution().cumulativeProbability(z), withinPercentage(1e-6));
        assertThat(run.summary()).contains("Past the failure level already", "Activation energy (eV)");
        assertThat(run.warnings()).contains("failed-from-new");
    }
}

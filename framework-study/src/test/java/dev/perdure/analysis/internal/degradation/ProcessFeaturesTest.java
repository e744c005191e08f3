package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Degradation processes where they meet another feature. */
class ProcessFeaturesTest {
    private static final String ARRHENIUS = " stresses.celsius=arrhenius use.celsius=60";
    private static final String POWER = "model: {name: gamma-process, time: power}";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    private Run fit(String rows, String keys, String settings) {
        Run.write(folder, "d.csv", rows.replace("//", "\n"));
        return Run.on("fit", Run.write(folder, "s.yaml", "{data: {file: d.csv}, " + keys + "}"), settings);
    }

    @Test
    void aProcessWithAPowerOfTimeNeedsMoreThanOneInspection() {
        fit("unit,hours,wear//a,500,0.21//b,500,0.34//c,500,0.27//d,500,0.41", POWER, "threshold=1")
                .cannotDetermine("no-maximum", "power");
    }

    @Test
    void underAPowerOfTimeTheActivationEnergyGivesTheAccelerationFactor() {
        Run run = fit(
                "unit,hours,wear,celsius//a,100,0.11,100//a,400,0.2,100//a,900,0.33,100//b,100,0.3,140//b,400,0.64,140//b,900,0.91,140",
                POWER,
                "threshold=1" + ARRHENIUS);
        assertThat(Math.exp(run.number("effects/0/estimate") * 11604.518 * (1 / 333.15 - 1 / 373.15)))
                .isCloseTo(run.number("accelerationFactors/0/estimate"), withinPercentage(0.01));
    }

    @Test
    void aBootstrapOfOnePathIsAboutAsWideAsWaldBounds() {
        String rows = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "//a," + 10 * i + "," + (0.01 * i + 0.003 * Math.sin(i * i)))
                .collect(Collectors.joining("", "unit,hours,wear", ""));
        Function<String, Double> width = method -> {
            Run run = fit(rows, "model=gamma-process threshold=1 intervals=" + method);
            return Math.log(run.number("quantiles/0/upper") / run.number("quantiles/0/lower"));
        };
        assertThat(width.apply("bootstrap")).isCloseTo(width.apply("wald"), withinPercentage(25));
    }

    @Test
    void aUnitThatCrossedAndCameBackHasNoLifeLeft() {
        Run run = fit(
                "unit,hours,wear//a,10,0.6//a,20,1.1//a,30,0.9//b,10,0.2//b,20,0.5//b,30,0.9",
                "model=wiener-process threshold=1");
        assertThat(run.number("remainingLife/0/quantiles/0/estimate")).isZero();
        assertThat(run.number("remainingLife/1/quantiles/0/estimate")).isPositive();
    }
}

package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankRegressionTest {
    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time", "probability"})
    void failuresAtTheirMedianRanksLieOnTheLine(String regress) {
        String rows = IntStream.rangeClosed(1, 9)
                .mapToObj(rank -> {
                    double low = 0;
                    for (double step = 0.5; step > 1e-15; step /= 2) {
                        low += RegularizedBeta.value(low + step, rank, 10 - rank) < 0.5 ? step : 0;
                    }
                    return Double.toString(Math.exp(3 - 0.4 * Math.sqrt(2) * InverseErfc.value(2 * low)));
                })
                .collect(Collectors.joining("//", "hours//", ""));
        Run run = fit(rows, "model=lognormal estimator=rank-regression,positions=exact,regress=" + regress);
        assertThat(run.number("parameters/mu/estimate")).isCloseTo(3, within(1e-9));
        assertThat(run.number("parameters/sigma/estimate")).isCloseTo(0.4, within(1e-9));
        assertThat(run.number("statistics/rSquared")).isCloseTo(1, within(1e-12));
    }

    @Test
    void rankRegressionNamesItsBoundsAndRefusesWhatItCannotRank() {
        String settings = "model=weibull estimator=rank-regression";
        String rows = "hours,status,v//10,F,1//10,F,1//10,S,1//30,F,2//45,F,2//70,F,1//80,S,2";
        Run run = fit(rows, settings);
        assertThat(run.number("quantiles/0/estimate"))
                .isCloseTo(
                        fit(rows.replace("10,F,1//10,F,1//10,S", "10.0000001,S,1//9.9999999,F,1//10,F"), settings)
                                .number("quantiles/0/estimate"),
                        withinPercentage(1e-5));
        assertThat(Run.on("predict", Run.write(folder, "f.json", run.result().json()))
                        .summary())
                .contains("Fisher matrix");
        assertThat(fit(rows, settings + " intervals=bootstrap resamples=200").number("quantiles/0/lower"))
                .isBetween(0.0, run.number("quantiles/0/estimate"));
        // One failure of two, at Benard's position 0.7/2.4.
        assertThat(fit("hours,status//10,F//20,S", settings + " fixed.shape=2").number("parameters/scale/estimate"))
                .isCloseTo(10 / Math.sqrt(-Math.log(1.7 / 2.4)), within(1e-9));
        fit(rows, settings + " stresses.v=linear")
                .refuses("unsuited-estimator", "stresses")
                .advises("estimator: ml");
        fit(rows, settings + " intervals=likelihood").refuses("unsuited-bounds", "likelihood");
        fit(rows, "model=gamma estimator=rank-regression").refuses("unsuited-estimator", "does not suit");
        fit("start,end//0,5//5,9//7,7", settings).refuses("unsuited-estimator", "line 2", "not exact");
        fit("hours//5//5", settings).cannotDetermine("no-line", "two different times");
    }
}

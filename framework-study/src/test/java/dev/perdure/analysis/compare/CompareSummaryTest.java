package dev.perdure.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareSummaryTest {
    @TempDir
    Path folder;

    private Run compare(String settings) {
        return Run.onRows(folder, "compare", "hours//10//20//30//60", settings);
    }

    @Test
    void theCriteriaAreThoseOfEachModelsOwnLikelihood() {
        Run run = compare("models=exponential,lognormal");
        double[] logs = {Math.log(10), Math.log(20), Math.log(30), Math.log(60)};
        double mean = Math.log(360_000) / 4;
        double variance = IntStream.range(0, 4)
                .mapToDouble(i -> Math.pow(logs[i] - mean, 2) / 4)
                .sum();
        double lognormal = -2 * Math.log(2 * Math.PI * variance) - 2 - 4 * mean;
        double exponential = -4 * Math.log(30) - 4;
        assertThat(run.at("models").items())
                .extracting(model -> model.get("name").text())
                .containsExactly("exponential", "lognormal");
        assertThat(run.number("models/1/aic")).isCloseTo(4 - 2 * lognormal, within(1e-8));
        assertThat(run.number("models/1/bic")).isCloseTo(2 * Math.log(4) - 2 * lognormal, within(1e-8));
        assertThat(run.number("models/0/deltaAic")).isZero();
        assertThat(run.number("models/1/deltaAic")).isCloseTo(2 * (exponential - lognormal) + 2, within(1e-8));
    }

    @Test
    void onlyModelsWithinTwoOfTheBestAreCalledAsGood() {
        Run close = Run.onRows(folder, "compare", "hours//11//20//30//36", "models=exponential,lognormal");
        assertThat(close.number("models/1/deltaAic")).isBetween(1.5, 2.0);
        assertThat(close.result().outline().answer())
                .isEqualTo("The best fit is lognormal. The data cannot tell it from exponential (AIC within 2).");
        Run apart = Run.onRows(folder, "compare", "hours//12//20//30//36", "models=exponential,lognormal");
        assertThat(apart.number("models/1/deltaAic")).isBetween(2.0, 2.5);
        assertThat(apart.result().outline().answer()).isEqualTo("The best fit is lognormal.");
    }

    @Test
    void aModelThatCannotBeFittedIsListedWithItsReason() {
        assertThat(compare("models=exponential,weibull fixed.shape=2").summary())
                .contains("The best fit is weibull.", "Not fitted: exponential.", "no parameter of 'exponential'");
    }

    @Test
    void likelihoodsOfCausesAndOfTimesAloneAreNotCompared() {
        Run.on("compare", Run.EXAMPLES.resolve("field-claims.csv"), "models=weibull,competing-weibull")
                .refuses("unlike-models", "cannot be compared");
    }
}

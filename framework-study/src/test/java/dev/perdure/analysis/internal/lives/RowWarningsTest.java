package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Guesses and omissions are made aloud. */
class RowWarningsTest {
    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, "model=exponential " + settings);
    }

    @Test
    void aFailureAfterTheDateOfTheDataStillCountsAndIsNamed() {
        String rows = "installed,removed//2025-01-01,2025-01-21//2025-01-01,";
        Run late = fit(rows, "data.asOf=2025-01-20");
        assertThat(late.number("meanLife/estimate")).isCloseTo(20 + 19, within(1e-7));
        assertThat(late.advises("data.asOf").warnings()).contains("after-as-of");
        assertThat(fit(rows, "data.asOf=2025-01-21").warnings()).doesNotContain("after-as-of");
    }

    @Test
    void aBlankLastPeriodHasNotPassedAndOneOfZerosHas() {
        String chart = "month,units,2025-02,2025-03,2025-04//2025-01,100,2,3,%s//2025-02,100,,1,%<s";
        Run blank = fit(chart.formatted(""), "data.layout=nevada");
        Run zeros = fit(chart.formatted("0"), "data.layout=nevada");
        assertThat(blank.warnings()).contains("empty-period");
        assertThat(blank.number("logLikelihood"))
                .isCloseTo(
                        fit("start,end,count//0,1,3//1,2,3//2,,95//1,,99", "").number("logLikelihood"), within(1e-9));
        assertThat(zeros.warnings()).doesNotContain("empty-period");
        assertThat(zeros.number("logLikelihood"))
                .isCloseTo(
                        fit("start,end,count//0,1,3//1,2,3//3,,95//2,,99", "").number("logLikelihood"), within(1e-9));
    }

    @Test
    void aShipmentAfterTheLastReturnsIsLeftOut() {
        Run run =
                fit("month,units,2025-02,2025-03//2025-01,100,2,3//2025-02,100,,1//2025-05,70,,", "data.layout=nevada");
        assertThat(run.number("data/units")).isEqualTo(200);
        assertThat(run.warnings()).contains("future-shipment");
    }
}

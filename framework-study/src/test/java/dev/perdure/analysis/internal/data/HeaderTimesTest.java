package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTimesTest {
    private static final String READINGS = "//a,0.1,1.1,2.3,3.1//b,0.2,1.2,2.1,3.6//c,0,0.9,1.9,2.9";

    @TempDir
    Path folder;

    private Run fit(String header) {
        return Run.onRows(folder, "fit", header + READINGS, "model=wiener-process threshold=10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "LED,0 h,7 h,14h,21 hrs§hours",
                "x,Day 0,Day 7,Day 14,Day 21§days",
                "x,0 сут,7 сут,14 сут,21 сут§сут",
                "x,Drift 0 h,Drift 7 h,Drift 14 h,Drift 21 h§hours",
                "x,t=0,t=7,t=14,t=21§"
            })
    void timesAcrossMayBringTheirUnit(String header, String unit) {
        assertThat(fit(header).at("fitted/timeUnit").text("")).isEqualTo(Objects.toString(unit, ""));
        assertThat(fit(header).number("logLikelihood"))
                .isCloseTo(fit("unit,0,7,14,21").number("logLikelihood"), within(1e-9));
    }

    @Test
    void theyMustAgree() {
        fit("x,0 h,7 h,14 h,1 d").refuses("contradiction", "h, d");
    }
}

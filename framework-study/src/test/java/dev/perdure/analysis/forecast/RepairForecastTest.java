package dev.perdure.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepairForecastTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String THREE =
            "system,days,status//A,5,repair//A,8,repair//A,17,end//B,12,repair//B,16,repair//B,16,repair//B,20,end//C,10,end";

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
    }

    @Test
    void aForecastOfAWellKnownRateIsPoissons() {
        Run run = run(
                "forecast",
                "unit,hours,status,count//A,500,F,1000000//A,1e6,S,1",
                LOG + "model=exponential forecast.periods=2 forecast.length=5 confidence=0.9");
        assertThat(run.number("total/expected")).isCloseTo(10, within(1e-6));
        assertThat(List.of(run.number("total/lower"), run.number("total/upper")))
                .containsExactly(5.0, 15.0);
    }

    @Test
    void aRetiredSystemCountsInTheFitAndNotInTheForecast() {
        Run run = run(
                "forecast",
                THREE.replace("C,10,end", "C,10,retired"),
                LOG + "model=exponential forecast.periods=1 forecast.length=47");
        assertThat(run.number("total/expected")).isCloseTo(2 * 5, within(1e-6));
    }
}

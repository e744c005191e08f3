package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeUnitsTest {
    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings == null ? "" : settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "kilohours§kilohours",
                "Cycles (x1000)§Cycles (x1000)",
                "Time (1000 h)§× 1000 h",
                "thousands of miles§thousands of miles",
                "Time to failure [h]§h",
                "operating_hours§hours",
                "time_s§s",
                "Life (Mrev)§Mrev",
                "Betriebsstunden§Betriebsstunden",
                "MegaCycles§MegaCycles"
            })
    void aUnitIsNeverShortened(String header, String unit) {
        assertThat(run("fit", header + "//10//30", "model=exponential quantiles=0.1")
                        .summary())
                .contains("is 2.107 " + unit + " (95%", "mean (" + unit + ")");
    }

    @Test
    void plansAndSimulationsHaveTheirUnit() {
        assertThat(Run.on("plan", Run.EXAMPLES.resolve("adhesive-plan.yaml")).summary())
                .contains("duration (days)")
                .containsPattern("Assumed B10 life.* days");
        assertThat(Run.on("simulate", Run.EXAMPLES.resolve("adhesive-plan.yaml"), "simulation.runs=9 timeUnit=shifts")
                        .summary())
                .contains("Life at use (shifts)", "183 shifts");
    }
}

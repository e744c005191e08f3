package dev.perdure.analysis.internal.degradation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of where readings start. */
class StartWarningsTest {
    @TempDir
    Path folder;

    /** Two units that start either side of the mean, and then change alike. */
    private Run fit(double mean, double range, int sign, String settings) {
        StringBuilder rows = new StringBuilder("hours,A,B");
        double[][] changes = {{0, 0}, {1, 1.4}, {2.3, 2.1}, {3, 3.6}};
        for (int i = 0; i < changes.length; i++) {
            rows.append("//" + 10 * i + "," + (mean - range / 2 + sign * changes[i][0]) + ","
                    + (mean + range / 2 + sign * changes[i][1]));
        }
        return Run.onRows(
                folder,
                "fit",
                rows.toString(),
                "model=gamma-process data.layout=wide data.direction=" + (sign > 0 ? "up " : "down ") + settings);
    }

    @ParameterizedTest
    @CsvSource({"50, 60, 1", "50, 40, -1", "500, 460, -1"})
    void startsDifferOnceTheirRangePassesAFifthOfTheWayToFailure(double mean, double level, int sign) {
        double fifth = Math.abs(level - mean) / 5;
        assertThat(fit(mean, 0.99 * fifth, sign, "failureLevel=" + level).warnings())
                .doesNotContain("starts-differ");
        assertThat(fit(mean, 1.01 * fifth, sign, "failureLevel=" + level).warnings())
                .contains("starts-differ");
    }

    @Test
    void theWarningGivesTheStartsAndASavedFitRepeatsIt() {
        Path saved = folder.resolve("fit.json");
        Run run = fit(50, 3, -1, "failureLevel=40").savedTo(saved);
        String words =
                "Units start between 48.5 and 51.5, and lives are those of one that starts at their mean. A path with a random effect on its start allows for that.";
        assertThat(run.messages()).contains(words);
        assertThat(run.result().warnings())
                .filteredOn(warning -> warning.code().equals("starts-differ"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.notice().key()).contains("model"));
        assertThat(Run.on("predict", saved).warnings()).contains("starts-differ");
    }

    @Test
    void aThresholdCountsFromEachUnitsOwnStartSoStartsMayDiffer() {
        assertThat(fit(50, 8, -1, "threshold=10").warnings()).doesNotContain("starts-differ");
    }

    @Test
    void aThresholdThatEveryFirstReadingPassesIsDoubted() {
        Run run = fit(50, 0, 1, "threshold=0.99");
        assertThat(run.warnings()).contains("threshold-passed");
        run.advises("threshold");
        assertThat(fit(50, 0, 1, "threshold=1.01").warnings()).doesNotContain("threshold-passed");
    }

    @Test
    void aFirstChangeThatDwarfsTheRestAsksForTheStart() {
        String rows = "hours,A,B//10,101,101.4//20,102.3,102.1//30,103,103.6";
        Run run = Run.onRows(folder, "fit", rows, "model=gamma-process threshold=200");
        assertThat(run.warnings()).contains("initial-value");
        run.advises("data.initial");
        assertThat(Run.onRows(folder, "fit", rows, "model=gamma-process threshold=200 data.initial=100")
                        .warnings())
                .doesNotContain("initial-value");
    }
}

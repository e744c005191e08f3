package dev.perdure.analysis.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a forecast says of its own premises. */
class ForecastWarningsTest {
    @TempDir
    Path folder;

    private Run forecast(String settings) {
        return Run.onRows(
                folder, "forecast", "months,status,count//4,F,30//9,F,20//10,S,950", "model=exponential " + settings);
    }

    @Test
    void aWarrantyThatHasEndedForEveryUnitLeavesNoClaimToCome() {
        Run ended = forecast("forecast.warranty=9.5");
        assertThat(ended.number("total/expected")).isZero();
        assertThat(ended.warnings()).contains("none-at-risk", "past-warranty").doesNotContain("claims-past-warranty");
        assertThat(forecast("forecast.warranty=10.5").warnings()).doesNotContain("none-at-risk", "past-warranty");
        assertThat(forecast("forecast.warranty=9.5 forecast.shipments=10").warnings())
                .doesNotContain("none-at-risk");
    }

    @Test
    void aWarrantyThatEndsBeforeMostClaimsIsDoubted() {
        Run run = forecast("forecast.warranty=3");
        assertThat(run.warnings()).contains("claims-past-warranty");
        assertThat(run.messages()).contains("50 of the 50 claims");
        assertThat(forecast("forecast.warranty=8").warnings()).doesNotContain("claims-past-warranty");
    }

    @Test
    void aForecastOverUnderAHundredthOfTheClockIsDoubted() {
        assertThat(forecast("forecast.periods=2 forecast.length=0.049")
                        .advises("forecast.length")
                        .warnings())
                .contains("short-periods");
        assertThat(forecast("forecast.periods=2 forecast.length=0.051").warnings())
                .doesNotContain("short-periods");
    }

    @Test
    void shipmentsAfterTheLastPeriodChangeNothingAndAreNamed() {
        Run inside = forecast("forecast.periods=2 forecast.shipments=10,20");
        Run beyond = forecast("forecast.periods=2 forecast.shipments=10,20,30");
        assertThat(beyond.number("total/expected")).isEqualTo(inside.number("total/expected"));
        assertThat(beyond.warnings()).contains("unused-shipments");
        assertThat(inside.warnings()).doesNotContain("unused-shipments");
    }

    @Test
    void periodsOfADayAreDoubtedUntilTheyAreConfirmed() {
        String dated = "ship date,return date//2025-01-01,2025-06-01//2025-02-01,2025-04-01//2025-03-01,";
        String settings = "model=exponential data.asOf=2025-12-31 ";
        assertThat(Run.onRows(folder, "forecast", dated, settings)
                        .advises("data.dateUnit: months", "data.dateUnit: days")
                        .warnings())
                .contains("daily-periods");
        for (String confirmed : List.of("data.dateUnit=days", "forecast.length=30")) {
            assertThat(Run.onRows(folder, "forecast", dated, settings + confirmed)
                            .warnings())
                    .doesNotContain("daily-periods");
        }
    }
}

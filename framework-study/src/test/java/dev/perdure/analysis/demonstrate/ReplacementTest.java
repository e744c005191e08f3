package dev.perdure.analysis.demonstrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Total time on test, against tables of χ². */
class ReplacementTest {
    private static final String REPLACED = "demonstrate.replace=true confidence=0.9 ";

    @ParameterizedTest
    @CsvSource({"0,4.60517", "3,13.36157", "99,226.02105"})
    void theMtbfShownIsTwiceTheTotalTimeOverChiSquare(int failures, double chiSquare) {
        assertThat(Run.withoutFile(
                                "demonstrate",
                                REPLACED + "test.units=2 test.duration=1500 demonstrate.failures=" + failures)
                        .number("plans/0/mtbf"))
                .isCloseTo(2 * 3000 / chiSquare, withinPercentage(1e-4));
    }

    @Test
    void theDurationOrTheUnitsMakeUpTheTotalTime() {
        String goal = REPLACED + "demonstrate.meanLife=500 demonstrate.failures=3 ";
        Run run = Run.withoutFile("demonstrate", goal + "test.units=2");
        assertThat(run.number("plans/0/duration")).isCloseTo(500 * 13.36157 / 4, within(1e-2));
        double mean = 13.36157 / 6;
        assertThat(run.number("plans/0/chanceOfPassing"))
                .isCloseTo(Math.exp(-mean) * (1 + mean + mean * mean / 2 + Math.pow(mean, 3) / 6), within(1e-6));
        assertThat(run.summary()).contains("repairing or replacing", "total time");
        assertThat(Run.withoutFile("demonstrate", goal + "test.duration=2000").number("plans/0/units"))
                .isEqualTo(2);
    }

    @Test
    void stressShortensTheTest() {
        assertThat(Run.withoutFile(
                                "demonstrate",
                                REPLACED
                                        + "model=exponential stresses.volts=power fixed.exponent:volts=-2 use.volts=1 test.at.volts=3 demonstrate.meanLife=900 test.units=1")
                        .number("plans/0/duration"))
                .isCloseTo(100 * Math.log(10), within(1e-6));
    }

    @Test
    void aRateThatChangesIsRefusedAndTooManyFailuresPointHere() {
        Run.withoutFile("demonstrate", REPLACED + "model=weibull fixed.shape=2 demonstrate.meanLife=500 test.units=2")
                .refuses("unsuited-model", "constant failure rate");
        Run.withoutFile("demonstrate", "model=exponential test.units=1 test.duration=3000 demonstrate.failures=3")
                .refuses("bad-demonstration")
                .advises("demonstrate.replace");
    }
}

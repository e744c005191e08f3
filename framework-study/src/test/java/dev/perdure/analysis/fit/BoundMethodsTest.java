package dev.perdure.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each method of bounds with the other features. */
class BoundMethodsTest {
    private static final String FEW = "hours,status//21,F//34,F//47,F//58,F//73,F//90,S//90,S";
    private static final String WEAR =
            "unit,hours,wear//a,10,0.1//a,20,0.28//a,30,0.35//b,10,0.16//b,20,0.21//b,30,0.42";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                FEW + "§model=gamma",
                FEW + "§model=normal",
                FEW + "§model=weibull fixed.shape=2",
                "start,end,count//0,10,2//10,20,3//20,30,4//30,,6§model=lognormal",
                "hours,status,in//21,F,0//34,F,10//47,F,0//58,F,30//73,F,30//90,S,50§model=weibull data.time=hours data.entry=in",
                "hours,status,cause//5,F,A//12,F,A//30,F,A//61,F,A//90,F,A//70,F,B//85,F,B//110,F,B//118,F,B//125,F,B//100,F,//140,S,§model=competing-weibull data.cause=cause",
                "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14§model=weibull-limited",
                "hours,v//210,1//340,1//470,1//58,2//73,2//130,2§model=weibull stresses.v=linear use.v=0",
                WEAR + "§model=gamma-process threshold=1"
            })
    void calibratedBoundsLieNearLikelihoodBoundsWhateverTheThreads(String rows, String settings) {
        Run likelihood = fit(rows, settings + " intervals=likelihood");
        Run calibrated = fit(rows, settings + " intervals=calibrated resamples=100 threads=1");
        double estimate = likelihood.number("quantiles/0/estimate");
        for (String side : List.of("quantiles/0/lower", "quantiles/0/upper")) {
            assertThat((calibrated.number(side) - estimate) / (likelihood.number(side) - estimate))
                    .isBetween(0.4, 4.0)
                    .isNotEqualTo(1);
        }
        assertThat(fit(rows, settings + " intervals=calibrated resamples=100 threads=2")
                        .result()
                        .json())
                .isEqualTo(calibrated.result().json());
    }

    @Test
    void aBoundThatCouldNotBeCalibratedIsSaidToBePlain() {
        String rows = "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14";
        String settings = "model=weibull-limited quantiles=0.5 intervals=";
        Run calibrated = fit(rows, settings + "calibrated resamples=100");
        assertThat(calibrated.number("quantiles/0/lower"))
                .isCloseTo(fit(rows, settings + "likelihood").number("quantiles/0/lower"), withinPercentage(1e-3));
        assertThat(calibrated.warnings()).contains("never-reached", "not-calibrated");
    }

    @Test
    void drawsInWhichARareCauseNeverOccursStillCount() {
        Run run = fit(
                "hours,status,cause//5,F,A//30,F,B//90,F,B//70,F,B//110,F,B//125,F,B//140,S,",
                "model=competing-exponential data.cause=cause intervals=calibrated resamples=200");
        assertThat(run.warnings()).doesNotContain("resamples-lost", "not-calibrated");
        // One event in 570 hours has the likelihood bound m / 570, with m − 1 − ln m = 1.96² / 2.
        assertThat(run.number("parameters/rate[A]/upper")).isCloseTo(4.403 / 570, withinPercentage(0.1));
    }

    @Test
    void aFollowUpSampleHasNoLikelihoodToCalibrate() {
        Run.write(folder, "w.csv", FEW.replace("//", "\n"));
        String study =
                "{model: weibull, estimator: {name: pseudo-ml, followUp: 0.1, warranty: {time: 90}}, data: {file: w.csv}, intervals: calibrated}";
        Run.on("fit", Run.write(folder, "s.yaml", study)).refuses("unsuited-bounds", "likelihood");
    }

    @Test
    void fewFailuresPutLikelihoodBoundsBesideTheHeadline() {
        assertThat(fit(FEW, "model=weibull").number("headlineByLikelihood/lower"))
                .isCloseTo(fit(FEW, "model=weibull intervals=likelihood").number("quantiles/0/lower"), within(1e-9));
    }

    @Test
    void remainingLifeHasTheBoundsOfANewUnitWithThatFarToGo() {
        String settings = "model=gamma-process intervals=likelihood threshold=";
        assertThat(fit(WEAR, settings + 1).number("remainingLife/0/quantiles/0/lower"))
                .isCloseTo(fit(WEAR, settings + 0.65).number("quantiles/0/lower"), withinPercentage(1e-3));
    }
}

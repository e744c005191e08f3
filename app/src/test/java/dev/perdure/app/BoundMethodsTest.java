package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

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

    private Run fit(String rows, String flags) {
        return Run.onRows(folder, "fit", rows, flags + " --json");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                FEW + "§--model gamma",
                FEW + "§--model normal",
                FEW + "§--model weibull --fixed shape=2",
                "start,end,count//0,10,2//10,20,3//20,30,4//30,,6§--model lognormal",
                "hours,status,in//21,F,0//34,F,10//47,F,0//58,F,30//73,F,30//90,S,50§--model weibull --time hours --entry in",
                "hours,status,cause//5,F,A//12,F,A//30,F,A//61,F,A//90,F,A//70,F,B//85,F,B//110,F,B//118,F,B//125,F,B//100,F,//140,S,§--model competing-weibull --cause cause",
                "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14§--model weibull-limited",
                "hours,v//210,1//340,1//470,1//58,2//73,2//130,2§--model weibull --stress v=linear --use v=0",
                WEAR + "§--model gamma-process --threshold 1"
            })
    void calibratedBoundsLieNearLikelihoodBoundsWhateverTheThreads(String rows, String flags) {
        Run likelihood = fit(rows, flags + " --intervals likelihood");
        Run calibrated = fit(rows, flags + " --intervals calibrated --resamples 100 --threads 1");
        double estimate = likelihood.number("quantiles/0/estimate");
        for (String side : List.of("quantiles/0/lower", "quantiles/0/upper")) {
            assertThat((calibrated.number(side) - estimate) / (likelihood.number(side) - estimate))
                    .isBetween(0.4, 4.0)
                    .isNotEqualTo(1);
        }
        assertThat(fit(rows, flags + " --intervals calibrated --resamples 100 --threads 2")
                        .out())
                .isEqualTo(calibrated.out());
    }

    @Test
    void aBoundThatCouldNotBeCalibratedIsSaidToBePlain() {
        String rows = "hours,status,count//12,F,2//25,F,3//41,F,2//66,F,1//400,S,14";
        String flags = "--model weibull-limited --quantile 0.5 --intervals ";
        Run calibrated = fit(rows, flags + "calibrated --resamples 100");
        assertThat(calibrated.number("quantiles/0/lower"))
                .isCloseTo(fit(rows, flags + "likelihood").number("quantiles/0/lower"), withinPercentage(1e-3));
        assertThat(calibrated.warnings()).contains("never-reached", "not-calibrated");
    }

    @Test
    void drawsInWhichARareCauseNeverOccursStillCount() {
        Run run = fit(
                "hours,status,cause//5,F,A//30,F,B//90,F,B//70,F,B//110,F,B//125,F,B//140,S,",
                "--model competing-exponential --cause cause --intervals calibrated --resamples 200");
        assertThat(run.warnings()).doesNotContain("resamples-lost", "not-calibrated");
        // One event in 570 hours has the likelihood bound m / 570, with m − 1 − ln m = 1.96² / 2.
        assertThat(run.number("parameters/rate[A]/upper")).isCloseTo(4.403 / 570, withinPercentage(0.1));
    }

    @Test
    void aFollowUpSampleHasNoLikelihoodToCalibrate() {
        Run.write(folder, "w.csv", FEW.replace("//", "\n"));
        String study =
                "{model: weibull, estimator: {name: pseudo-ml, followUp: 0.1, warranty: {time: 90}}, data: {file: w.csv}, intervals: calibrated}";
        Run.of("fit", Run.write(folder, "s.yaml", study)).refuses(2, "likelihood");
    }

    @Test
    void aSavedFitHasNoDataToCalibrateOn() {
        Path saved = Run.write(
                folder,
                "fit.json",
                fit(FEW, "--model weibull --intervals calibrated --resamples 100")
                        .out());
        assertThat(Run.of("predict", saved, "--json").number("quantiles/0/lower"))
                .isCloseTo(fit(FEW, "--model weibull").number("quantiles/0/lower"), within(1e-9));
        Run.of("predict", saved, "--intervals", "calibrated").refuses(2, "data");
    }

    @Test
    void fewFailuresPutLikelihoodBoundsBesideTheHeadline() {
        assertThat(fit(FEW, "--model weibull").number("headlineByLikelihood/lower"))
                .isCloseTo(
                        fit(FEW, "--model weibull --intervals likelihood").number("quantiles/0/lower"), within(1e-9));
    }

    @Test
    void remainingLifeHasTheBoundsOfANewUnitWithThatFarToGo() {
        String flags = "--model gamma-process --intervals likelihood --threshold ";
        assertThat(fit(WEAR, flags + 1).number("remainingLife/0/quantiles/0/lower"))
                .isCloseTo(fit(WEAR, flags + 0.65).number("quantiles/0/lower"), withinPercentage(1e-3));
    }
}

package dev.perdure.analysis.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountReaderTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String WEIBULL = LOG + "model=weibull ";
    private static final String CONSTANT = LOG + "model=exponential ";
    private static final String ONE = "from,to,failures//0,10,30//10,20,22//20,30,19//30,40,17";
    private static final String FLEET = "from,to,repairs,systems//0,1,12,1000//1,2,7,1000//2,3,4,900//3,4,3,700";

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
    }

    private double logLikelihood(String rows, String settings) {
        return run("fit", rows, WEIBULL + Objects.toString(settings, "")).number("logLikelihood");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "start,stop,events//0,10,30//10,20,22//20,30,19//30,40,17|",
                "Lower,Upper,count//30,40,17//,10,30//20,30,19//10,20,22|",
                "from,to,repairs//1,10,30//11,20,22//21,30,19//31,40,17|",
                "hours,failures//10,30//20,22//30,19//40,17|",
                "Failures in Interval,Time at End of Interval//30,10//22,20//19,30//17,40|",
                "a,b//10,30//20,22//30,19//40,17|data.to=a data.count=b",
                "flown,failures//10,30//10,22//10,19//10,17|data.gap=flown",
                "from,to,Failure type,count//0,10,a,30//0,10,b,0//10,20,a,2//10,20,b,20//20,30,b,19//30,40,a,17|",
                "from,to,repairs//2025-01-01,2025-01-10,30//2025-01-11,2025-01-20,22//2025-01-21,2025-01-30,19//2025-01-31,2025-02-09,17|data.startDate=2025-01-01"
            })
    void everyWayToCountOneSystemsRepairsGivesOneFit(String rows, String settings) {
        assertThat(logLikelihood(rows, settings)).isCloseTo(logLikelihood(ONE, ""), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Lower,Upper,Recurrences,Censored//0,1,12,0//1,2,7,100//2,3,4,200//3,4,3,700",
                "month,claims,units//1,12,1000//2,7,//3,4,900//4,3,700",
                "from,to,failures,at risk,retired//0,1,12,1000,0//1,2,7,,100//2,3,4,,200//3,4,3,,"
            })
    void everyWayToCountAFleetsGivesOneFit(String rows) {
        assertThat(logLikelihood(rows, "")).isCloseTo(logLikelihood(FLEET, ""), within(1e-8));
    }

    @Test
    void aConstantRateIsRepairsOverTheTimeOfAllSystemsAndASavedFitKeepsIt() {
        Path saved = folder.resolve("fit.json");
        assertThat(run("fit", FLEET, CONSTANT).savedTo(saved).number("today/timeBetweenFailures/estimate"))
                .isCloseTo(3600 / 26.0, within(1e-6));
        assertThat(Run.on("predict", saved).summary()).contains("1,000 systems, 26 repairs", "138.5");
        assertThat(run("forecast", FLEET, CONSTANT + "forecast.periods=1").number("total/expected"))
                .isCloseTo(1000 * 26 / 3600.0, within(1e-6));
    }

    @Test
    void fallingCountsShowGrowthAndGetADuanePlot() {
        Run run = run("fit", ONE, WEIBULL);
        assertThat(run.summary()).contains("is getting better");
        assertThat(run.warnings()).isEmpty();
        assertThat(run.result().plots())
                .extracting(Plot::id)
                .contains("mean-repairs", "repair-rate", "duane")
                .doesNotContain("events");
    }

    @Test
    void conditionsInOneIntervalAreOtherSystems() {
        Run run = run(
                "fit",
                "from,to,repairs,systems,load//0,10,4,5,0//0,10,30,10,1//10,30,8,5,0",
                CONSTANT + "stresses.load=linear use.load=1");
        assertThat(run.number("data/units")).isEqualTo(15);
        assertThat(run.number("coefficients/mean:load/estimate"))
                .isCloseTo(Math.log(100 / 30.0 / (150 / 12.0)), within(1e-7));
        run("fit", "from,to,repairs,load//0,10,4,0//10,30,8,1", CONSTANT + "stresses.load=linear")
                .refuses("bad-row", "another value of 'load'");
    }

    @Test
    void independentCausesAreFittedAndForecastAsEachIsAlone() {
        String rows =
                "from,to,cause,count//0,10,a,30//0,10,b,2//10,20,a,22//10,20,b,6//20,30,a,19//20,30,b,9//30,40,a,17//30,40,b,15";
        String future = "forecast.periods=1 forecast.length=10 ";
        Run both = run("forecast", rows, LOG + future + "model=competing-weibull");
        assertThat(both.number("total/causes/a/expected"))
                .isCloseTo(run("forecast", ONE, WEIBULL + future).number("total/expected"), within(1e-5));
    }

    @Test
    void doubtfulTablesWarn() {
        String ends = "hours,failures//10,30//20,22//30,19";
        assertThat(run("fit", ends, WEIBULL).warnings()).contains("counts-or-ties");
        assertThat(run("fit", ends, WEIBULL + "data.time=hours").messages())
                .contains("at that very age", "data.to: hours");
        assertThat(run("fit", "from,to,repairs,N//0,1,12,1000//1,2,7,950", WEIBULL)
                        .warnings())
                .contains("one-system");
        assertThat(run("fit", "from,to,repairs,systems//0,1,12,100//1,2,27,250", WEIBULL)
                        .warnings())
                .contains("fleet-grows");
        assertThat(run("fit", "from,to,repairs,censored//0,1,12,100//1,2,7,100", WEIBULL)
                        .messages())
                .contains("50% higher");
    }

    @Test
    void whatCannotBeCountedNamesItsLine() {
        run("fit", ONE + "//35,50,3", WEIBULL).refuses("bad-row", "line 6", "overlap");
        run("fit", ONE + "//30,40,17", WEIBULL).refuses("bad-row", "line 6", "overlap");
        run("fit", ONE + "//50,50,1", WEIBULL).refuses("bad-rows", "line 6", "not after the start");
        run("fit", FLEET + "//4,5,1,0", WEIBULL).refuses("bad-row", "line 6", "no system was watched");
        run("fit", "from,to,repairs,systems,censored//0,1,3,10,4//1,2,1,,7", WEIBULL)
                .refuses("bad-row", "line 3", "only 6 were still watched");
        run("fit", "hours,event,n//5,repair,3//9,end,3", WEIBULL + "data.tested=n")
                .refuses("bad-value", "a status for each row");
        run("fit", FLEET, WEIBULL + "random.affects=scale").refuses("bad-row", "several systems");
    }

    @Test
    void whatAreNoAgesOrNoCountsOfAnIntervalAreRefusedOrDoubted() {
        run("fit", "Year,Failures,Units in service//2019,10,100//2020,10,100//2021,10,100", WEIBULL)
                .refuses("bad-row", "line 2", "calendar");
        run("fit", "Month,Operating hours,Failures//Jan,700,9//Feb,650,6//Mar,720,4//Apr,680,3", WEIBULL)
                .refuses("times-unordered")
                .advises("data.gap: Operating hours");
        run("fit", "from,to,cumulative//0,1,9//1,2,15", WEIBULL + "data.count=cumulative")
                .refuses("running-total");
        assertThat(run("fit", "from,to,Documented faults//0,1,9//1,2,6", WEIBULL + "data.count=3")
                        .isRefused())
                .isFalse();
        run("fit", "from,to,repairs//0,1,9//1,2,n/a//2,3,4", WEIBULL).refuses("bad-rows", "line 3");
        assertThat(run("fit", "from,to,repairs//2019,2020,9//2020,2021,15", CONSTANT)
                        .warnings())
                .contains("calendar-years");
        assertThat(run("fit", "pump,from,to,repairs//A,0,1,3//B,0,1,1//All,0,1,4", CONSTANT)
                        .warnings())
                .contains("total-row");
        assertThat(run("fit", "from,to,repairs//0,2,9//3,5,15", CONSTANT).warnings())
                .contains("interval-gaps");
        assertThat(run("fit", "from,to,failures//1,3,30//4,6,30", CONSTANT).number("parameters/mean/estimate"))
                .isCloseTo(0.1, within(1e-9));
    }
}

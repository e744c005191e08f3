package dev.perdure.analysis.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Plot;
import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spans, windows and costs, as logs write them. */
class LogFormsTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String WEIBULL = LOG + "model=weibull ";
    private static final String CONSTANT = LOG + "model=exponential ";
    private static final String WINDOWS =
            "unit,hours,event//A,40,repair//A,100,end//A,900,start//A,920,repair//A,1000,end//B,50,start//B,70,repair//B,100,end";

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
                "unit,start,stop,event//A,0,40,1//A,40,100,0//A,900,920,1//A,920,1000,0//B,50,70,1//B,70,100,0|",
                "unit,start,stop,failures//A,0,40,1//A,40,60,0//A,60,100,0//A,900,920,1//A,920,1000,0//B,50,70,1//B,70,100,0|",
                "unit,event,hours//A,S,0//A,F,40//A,E,100//A,S,900//A,F,920//A,E,1000//B,S,50//B,F,70//B,E,100|",
                "unit,hours,type//B,100,stop//A,1000,end//A,920,repair//A,900,resume//A,100,pause//B,70,repair//B,50,start//A,40,repair|",
                "unit,hours,event//A,40,leak//A,100,off//A,900,start//A,920,leak//A,1000,off//B,50,start//B,70,leak//B,100,off|data.failed=leak data.censored=off",
                "unit,span,event//A,40,repair//B,50,start//A,60,end//A,800,start//B,20,repair//A,20,repair//A,80,end//B,30,end|"
            })
    void everyWayToWriteWindowsGivesOneFit(String rows, String settings) {
        assertThat(logLikelihood(rows, settings)).isCloseTo(logLikelihood(WINDOWS, ""), within(1e-9));
    }

    @Test
    void onlyTheTimeInWindowsCountsAndEachSystemRunsOnOnce() {
        Run forecast = run("forecast", WINDOWS, CONSTANT + "forecast.periods=1 forecast.length=250");
        assertThat(forecast.number("unitsAtRisk")).isEqualTo(2);
        assertThat(forecast.number("total/expected")).isCloseTo(2 * 3, within(1e-7));
        assertThat(run("describe", WINDOWS, LOG).warnings()).contains("conditional");
    }

    @Test
    void windowsThatCannotBeNameTheirLine() {
        run("fit", WINDOWS + "//A,500,repair", WEIBULL).refuses("bad-row", "line 10", "ended before");
        run("fit", WINDOWS + "//B,20,repair", WEIBULL).refuses("bad-row", "line 10", "watched only after 50");
        run("fit", WINDOWS + "//A,950,start//A,1200,end", WEIBULL).refuses("bad-row", "line 10", "overlap");
        run("fit", "start,stop,event//0,40,1//20,100,0", WEIBULL).refuses("bad-row", "line 3", "overlap");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Time between failures (h)//30//12//50//7.5//44//9|",
                "Failure no,TBF//1,30//2,12//3,50//4,7.5//5,44//6,9|",
                "hours//30//12//50//7.5//44//9|data.gap=hours",
                "TBF,Cumulative hours//30,30//12,42//50,92//7.5,99.5//44,143.5//9,152.5|"
            })
    void spansAddUpToAges(String rows, String settings) {
        assertThat(logLikelihood(rows, settings))
                .isCloseTo(logLikelihood("hours//30//42//92//99.5//143.5//152.5", ""), within(1e-9));
    }

    @Test
    void spansAreNeverTakenForAgesInSilence() {
        run("fit", "hours//30//12//50//7//44//9", WEIBULL)
                .refuses("times-unordered", "line 3")
                .advises("data.gap: hours");
        run("fit", "unit,hours//a,30//a,12//a,50//b,7//b,44//b,9", WEIBULL + "data.time=hours")
                .refuses("times-unordered");
        run("fit", "hours,event//30,repair//52,repair//11,end", WEIBULL)
                .refuses("bad-row")
                .advises("data.gap");
        run("fit", "TBF//15//27//32//43", WEIBULL + "data.time=TBF")
                .refuses("times-unordered")
                .advises("data.gap: TBF");
        assertThat(run("fit", "hours//177//65//51//43//32", WEIBULL).warnings()).contains("times-unordered");
        assertThat(run("fit", "Age (h)//30//12//50//7//44//9", WEIBULL).warnings())
                .doesNotContain("times-unordered");
        assertThat(run("fit", "gap//30//12//50//7", WEIBULL + "data.exclude=3").warnings())
                .contains("time-left-out");
        run("fit", "a,b//1,2", WEIBULL + "data.gap=a data.time=b").refuses("contradiction", "twice");
        run("fit", "hours//1//2", "model=weibull data.gap=hours")
                .refuses("bad-value")
                .advises("data.layout: repairs");
    }

    @Test
    void anEndAfterManyRepairsIsNoOddRow() {
        String rows = "hours,event"
                + IntStream.rangeClosed(1, 30)
                        .mapToObj(i -> "//" + 25 * i + ",repair")
                        .collect(Collectors.joining());
        assertThat(run("fit", rows + "//800,end", WEIBULL).warnings()).isEmpty();
    }

    @Test
    void costsHaveTheirOwnCurve() {
        String rows =
                "truck,days,event,cost//A,10,repair,$200//A,40,repair,$50//A,50,end,//B,20,repair,$90//B,30,end,0//C,60,end,";
        Run run = run("describe", rows, LOG + "data.repairCost=cost");
        assertThat(run.number("groups/0/steps/2/meanCumulativeCost/estimate")).isCloseTo(290 / 3.0 + 25, within(1e-9));
        assertThat(run.number("groups/0/steps/0/meanCumulativeCost/se"))
                .isCloseTo(200 * Math.sqrt(6) / 9, within(1e-9));
        assertThat(run.summary()).contains("at a cost of 121.7", "cost so far");
        assertThat(run.result().plots()).extracting(Plot::id).contains("mean-cost");
        run("forecast", rows, CONSTANT + "data.repairCost=cost forecast.length=10")
                .advises("forecast.cost: 113.3");
        for (String wrong : List.of("repair,-5", "repair,", "repair,€5")) {
            run("describe", rows + "//C,30," + wrong, LOG + "data.repairCost=cost")
                    .refuses("bad-rows", "line 8");
        }
        run("describe", rows + "//D,30,end,7", LOG + "data.repairCost=cost")
                .refuses("bad-rows", "line 8", "without a repair");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hours,event,count,cost//5,repair,3,10//9,end,,|cost|30|true",
                "hours,event,count,total//5,repair,3,10//9,end,,|total|10|false",
                "from,to,count,cost//0,5,3,10|cost|10|true",
                "from,to,count,each//0,5,3,10|each|30|false"
            })
    void theCostOfSeveralRepairsIsAsTheHeaderSaysOrGetsAWarning(
            String rows, String column, double total, boolean warns) {
        Run run = run("describe", rows, LOG + "data.repairCost=" + column);
        assertThat(run.number("groups/0/steps/0/meanCumulativeCost/estimate")).isCloseTo(total, within(1e-9));
        assertThat(run.warnings().contains("cost-of-several")).isEqualTo(warns);
    }

    @Test
    void spansInTheWrongOrderAndOutagesAreRefused() {
        run("fit", "Date,TBF//2023-09-01,900//2023-06-01,700//2023-01-06,5", WEIBULL)
                .refuses("times-unordered", "oldest first");
        assertThat(run("fit", "Date,TBF//13/01/2023,5//01/06/2023,700//01/09/2023,900", CONSTANT)
                        .number("parameters/mean/estimate"))
                .isCloseTo(535, within(1e-5));
        run("fit", "TBF,event//100,end//50,repair", WEIBULL).refuses("bad-rows", "oldest first");
        String outages = "pump,start,end,event//A,100,104,repair//A,400,410,repair//A,900,905,repair//A,999,1000,end";
        run("fit", outages, CONSTANT).refuses("ambiguous-columns", "outages").advises("data.time: start");
        assertThat(run("fit", outages, CONSTANT + "data.time=start").number("parameters/mean/estimate"))
                .isCloseTo(333, within(1e-5));
        assertThat(run("fit", outages, CONSTANT + "data.entry=start data.time=end")
                        .number("parameters/mean/estimate"))
                .isCloseTo(20 / 3.0, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "odometer,miles since last repair,event//1500,1500,repair//2500,1000,repair//5000,2500,end|",
                "TBF,total cost,event//1500,7,repair//1000,9,repair//2500,0,end|",
                "id,tstart,tstop,status//1,0,1500,1//1,1500,2500,1//1,2500,5000,0|",
                "hours//7000//1000//10000//4000|data.gap=none"
            })
    void agesAndSpansAreToldApart(String rows, String settings) {
        assertThat(run("fit", rows, CONSTANT + Objects.toString(settings, "")).number("parameters/mean/estimate"))
                .isCloseTo(2500, within(1e-4));
    }
}

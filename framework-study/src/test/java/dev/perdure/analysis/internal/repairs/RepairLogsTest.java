package dev.perdure.analysis.internal.repairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways of writing a log of repairs, and those that cannot be one. */
class RepairLogsTest {
    private static final String LOG = "data.layout=repairs ";
    private static final String WEIBULL = LOG + "model=weibull ";
    private static final String THREE =
            "system,days,status//A,5,repair//A,8,repair//A,17,end//B,12,repair//B,16,repair//B,16,repair//B,20,end//C,10,end";
    private static final Path VALVES = Run.EXAMPLES.resolve("valve-seats.yaml");

    @TempDir
    Path folder;

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "engine,days,count,event//B,20,0,End//B,16,2,Replacement//C,10,,End//A,8,1,Replacement//A,5,1,Replacement//A,17,1,End//B,12,1,Replacement|",
                "id,start,stop,status//1,0,5,1//1,5,8,1//1,8,17,0//2,0,12,1//2,12,16,1//2,16,16,1//2,16,20,0//3,0,10,0|",
                "serial,installed,date//A,2025-01-04,2025-01-09//A,2025-01-04,2025-01-12//B,2025-01-01,2025-01-13//B,2025-01-01,2025-01-17//B,2025-01-01,2025-01-17//C,2025-01-11,|data.asOf=2025-01-21"
            })
    void everyWayToWriteALogGivesOneFit(String rows, String settings) {
        assertThat(run("fit", rows, WEIBULL + Objects.toString(settings, "")).number("logLikelihood"))
                .isCloseTo(run("fit", THREE, WEIBULL).number("logLikelihood"), within(1e-9));
    }

    @Test
    void doubtfulLogsWarn() {
        assertThat(run(
                                "fit",
                                "hours,event//30,repair//12,repair//50,repair//7,repair//44,repair//9,repair//60,end",
                                WEIBULL)
                        .warnings())
                .contains("times-unordered");
        assertThat(run("fit", "rig,hours//a,3//b,12//a,50", WEIBULL).warnings()).contains("one-system");
        assertThat(run("fit", "unit,hours//a,3//b,12//a,50", WEIBULL).warnings())
                .contains("no-survivors");
        assertThat(Run.on("fit", Run.EXAMPLES.resolve("valve-seats.csv"), "model=weibull data.censored=end")
                        .messages())
                .contains("data.layout: repairs");
    }

    @Test
    void whatCannotBeALogSaysWhy() {
        run("fit", THREE + "//A,30,repair", WEIBULL).refuses("bad-row", "system A", "line 10");
        run("fit", THREE + "//C,12,end", WEIBULL).refuses("bad-row", "line 10", "ended before");
        run("fit", THREE + "//D,0,repair", WEIBULL).refuses("bad-rows", "line 10", "start of watching");
        run("fit", "unit,hours,v//A,5,1//A,9,2", WEIBULL + "stresses.v=linear")
                .refuses("bad-row", "another value of 'v'");
        run("fit", THREE, WEIBULL + "estimator=rank-regression").refuses("unsuited-estimator", "log of repairs");
        run("fit", THREE, LOG + "model=gamma-process").refuses("bad-value", "needs readings");
        Run.on("plan", VALVES).refuses("bad-value", "fail once");
    }

    @Test
    void columnsAreFoundAsLogsNameThem() {
        assertThat(run(
                                "fit",
                                "Machine,Run hours,Repairs,Cost//A,1,2,9.5//A,2,0,7.1//A,3,3,4.2",
                                LOG + "model=exponential")
                        .number("parameters/mean/estimate"))
                .isCloseTo(0.6, within(1e-8));
        assertThat(run("fit", "Failure #,Cumulative hours//1,3//2,11//3,20//4,40", LOG + "model=exponential")
                        .number("parameters/mean/estimate"))
                .isCloseTo(10, within(1e-7));
        assertThat(run(
                                "fit",
                                "Date,Machine//2024-01-03,A//2024-01-21,A",
                                LOG + "model=exponential data.time=Date data.startDate=2024-01-01")
                        .number("parameters/mean/estimate"))
                .isCloseTo(10, within(1e-7));
        assertThat(run(
                                "fit",
                                "Pump,Logged from,Hours,Event//a,0,540,repair//a,0,900,end//b,3000,3500,repair//b,3000,4000,end",
                                WEIBULL)
                        .warnings())
                .contains("no-truncation");
        run("fit", THREE, "model=weibull").refuses("ambiguous-status").advises("data.layout: repairs");
    }
}

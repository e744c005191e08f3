package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other ways of writing what a plain table says. */
class LayoutsTest {
    @TempDir
    Path folder;

    private Run run(String command, String rows, String flags) {
        return Run.onRows(folder, command, rows, flags == null ? "" : flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,at risk,failed//20,17,4//10,20,3§--layout readout§start,end,count//0,10,3//10,20,4//20,*,13",
                "hours,n,failures//10,20,3//20,12,4§--layout readout --tested n§start,end,count//0,10,3//10,*,5//10,20,4//20,*,8",
                "hours,tested,failures//10,20,3//20,12,4§--layout one-shot§start,end,count//0,10,3//10,*,17//0,20,4//20,*,8",
                "lo,hi,k,count//10,10,L,3//10,20,I,4//20,20,R,13§--from lo --to hi --status k --left L --censored R§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,kind,No. of Items//10,10,L-censored,3//10,20,Interval Censored,4//20,20,Right-censored,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,count//-Inf,10,3//10,20,4//20,+Infinity,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "Interval (h),,Number of//from,to,units//0,10,3//10,20,4//20,,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,status//,12,Exact Failure//0,15,exact//9,,exact//30,,not failed§§hours,status//12,F//15,F//9,F//30,S",
                "Shipped on,Date of return//2025-01-01,2025-01-13//2025-01-05,§--as-of 2025-02-04§hours,status//12,F//30,S",
                "12, 15, 9, 30§§hours//12//15//9//30",
                "Lives;12;15;9;30§§hours//12//15//9//30",
                "hours,12,15,9,30//status,F,F,F,S§§hours,status//12,F//15,F//9,F//30,S",
                "failures//12//15//9§§hours//12//15//9",
                "hours,status,note//12,F,\"Leak.//Seen May 3, 2024, at 4\"//30,S,§§hours,status//12,F//30,S",
                "Year,Sold,Claims in 2023,Claims in 2024//2022,12,1,4//2023,8,,2§--layout nevada§start,end,count//0,1,3//1,2,4//2,*,7//1,*,6",
                "Month,2025-01,2025-02//Shipped,12,8//2025-02,1,//2025-03,4,2§--layout nevada§start,end,count//0,1,3//1,2,4//2,*,7//1,*,6"
            })
    void givesTheFitOfItsPlainTable(String rows, String flags, String plain) {
        Run expected = run("fit", plain, "--model exponential --json");
        Run run = run("fit", rows, "--model exponential --json " + (flags == null ? "" : flags));
        assertThat(run.at("data").plain()).isEqualTo(expected.at("data").plain());
        assertThat(run.number("logLikelihood")).isCloseTo(expected.number("logLikelihood"), within(1e-9));
    }

    @Test
    void aReadoutHasItsOwnInspectionsAtEachCondition() {
        String flags = "--model exponential --json --stress plant=category --use plant=Malm\u00f6";
        Run run = run(
                "fit",
                "hours,tested,failed,plant//10,20,3,Malm\u00f6//5,9,3,Oslo//20,17,4,Malmo\u0308",
                flags + " --layout readout");
        assertThat(run.number("meanLife/estimate"))
                .isCloseTo(
                        run("fit", "start,end,count//0,10,3//10,20,4//20,*,13", "--model exponential --json")
                                .number("meanLife/estimate"),
                        within(1e-6));
        assertThat(run.warnings()).containsExactly("few-failures");
    }

    @Test
    void readingsMayHaveANameAboveTheirUnits() {
        String flags = "--model wiener-process --threshold 2 --json";
        assertThat(run("fit", "Hours,Specimen,,//,7,8,9//100,0.2,0.3,0.1//200,0.5,#N/A,0.4", flags)
                        .number("logLikelihood"))
                .isEqualTo(run("fit", "hours,A,B,C//100,0.2,0.3,0.1//200,0.5,,0.4", flags)
                        .number("logLikelihood"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,tested,failures//10,20,3//20,17,4§§--layout readout",
                "hours,tested,failures//10,20,3//20,20,7§--layout readout§running total",
                "hours,tested,failures//10,20,3//10,15,7§--layout readout§same time",
                "hours,tested,failures//10,2,3§--layout one-shot§more than the row",
                "hours,tested,failures,mode//10,9,3,a§--layout one-shot --cause mode§no meaning",
                "start,end,status//5,9,exact//3,3,exact§§the time is exact",
                "start,end,event//2,4,0//5,5,1§--skip-bad-rows§--status none",
                "start (h),end (days)//5,9§§one unit",
                "hours//5//9§--time-unit days§converts nothing",
                "hours,s//5,a//9,b§--status s --censored a --failed a§another meaning",
                "hours,code//5,0//9,2//7,3§--status code --censored 0§--left",
                "start,end//1,2//2,#N/A§§#N/A"
            })
    void refusesStatementsThatDisagree(String rows, String flags, String mention) {
        run("fit", rows, "--model exponential " + (flags == null ? "" : flags)).refuses(2, mention);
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
        assertThat(run("fit", header + "//10//30", "--model exponential --quantile 0.1")
                        .out())
                .contains("is 2.107 " + unit + " (95%", "mean (" + unit + ")");
    }

    @Test
    void plansAndSimulationsHaveTheirUnit() {
        assertThat(Run.of("plan", Run.EXAMPLES.resolve("adhesive-plan.yaml")).out())
                .contains("duration (days)")
                .containsPattern("Assumed B10 life.* days");
        assertThat(Run.on("simulate", Run.EXAMPLES.resolve("adhesive-plan.yaml"), "--runs 9 --time-unit shifts")
                        .out())
                .contains("Life at use (shifts)", "183 shifts");
    }
}

package dev.perdure.analysis.internal.lives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other ways of writing what a plain table says. */
class LayoutsTest {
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
                "hours,at risk,failed//20,17,4//10,20,3§data.layout=readout§start,end,count//0,10,3//10,20,4//20,*,13",
                "hours,n,failures//10,20,3//20,12,4§data.layout=readout data.tested=n§start,end,count//0,10,3//10,*,5//10,20,4//20,*,8",
                "hours,tested,failures//10,20,3//20,12,4§data.layout=one-shot§start,end,count//0,10,3//10,*,17//0,20,4//20,*,8",
                "lo,hi,k,count//10,10,L,3//10,20,I,4//20,20,R,13§data.from=lo data.to=hi data.status=k data.left=L data.censored=R§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,kind,No. of Items//10,10,L-censored,3//10,20,Interval Censored,4//20,20,Right-censored,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,count//-Inf,10,3//10,20,4//20,+Infinity,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "Interval (h),,Number of//from,to,units//0,10,3//10,20,4//20,,13§§start,end,count//0,10,3//10,20,4//20,*,13",
                "start,end,status//,12,Exact Failure//0,15,exact//9,,exact//30,,not failed§§hours,status//12,F//15,F//9,F//30,S",
                "Shipped on,Date of return//2025-01-01,2025-01-13//2025-01-05,§data.asOf=2025-02-04§hours,status//12,F//30,S",
                "12, 15, 9, 30§§hours//12//15//9//30",
                "Lives;12;15;9;30§§hours//12//15//9//30",
                "hours,12,15,9,30//status,F,F,F,S§§hours,status//12,F//15,F//9,F//30,S",
                "failures//12//15//9§§hours//12//15//9",
                "hours,status,note//12,F,\"Leak.//Seen May 3, 2024, at 4\"//30,S,§§hours,status//12,F//30,S",
                "Year,Sold,Claims in 2023,Claims in 2024//2022,12,1,4//2023,8,,2§data.layout=nevada§start,end,count//0,1,3//1,2,4//2,*,7//1,*,6",
                "Month,2025-01,2025-02//Shipped,12,8//2025-02,1,//2025-03,4,2§data.layout=nevada§start,end,count//0,1,3//1,2,4//2,*,7//1,*,6"
            })
    void givesTheFitOfItsPlainTable(String rows, String settings, String plain) {
        Run expected = run("fit", plain, "model=exponential");
        Run run = run("fit", rows, "model=exponential " + (settings == null ? "" : settings));
        assertThat(run.at("data").plain()).isEqualTo(expected.at("data").plain());
        assertThat(run.number("logLikelihood")).isCloseTo(expected.number("logLikelihood"), within(1e-9));
    }

    @Test
    void aReadoutHasItsOwnInspectionsAtEachCondition() {
        String settings = "model=exponential stresses.plant=category use.plant=Malm\u00f6";
        Run run = run(
                "fit",
                "hours,tested,failed,plant//10,20,3,Malm\u00f6//5,9,3,Oslo//20,17,4,Malmo\u0308",
                settings + " data.layout=readout");
        assertThat(run.number("meanLife/estimate"))
                .isCloseTo(
                        run("fit", "start,end,count//0,10,3//10,20,4//20,*,13", "model=exponential")
                                .number("meanLife/estimate"),
                        within(1e-6));
        assertThat(run.warnings()).containsExactly("few-failures");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,tested,failures//10,20,3//20,17,4§§data.layout: readout§ambiguous-layout",
                "hours,tested,failures//10,20,3//20,20,7§data.layout=readout§running total§bad-readout",
                "hours,tested,failures//10,20,3//10,15,7§data.layout=readout§same time§bad-readout",
                "hours,tested,failures//10,2,3§data.layout=one-shot§more than the row§bad-rows",
                "hours,tested,failures,mode//10,9,3,a§data.layout=one-shot data.cause=mode§no meaning§bad-value",
                "start,end,status//5,9,exact//3,3,exact§§the time is exact§bad-rows",
                "start,end,event//2,4,0//5,5,1§data.skipBadRows=true§data.status: none§contradiction",
                "start (h),end (days)//5,9§§one unit§contradiction",
                "hours//5//9§timeUnit=days§converts nothing§bad-value",
                "hours,s//5,a//9,b§data.status=s data.censored=a data.failed=a§another meaning§bad-value",
                "hours,code//5,0//9,2//7,3§data.status=code data.censored=0§data.left§bad-rows",
                "start,end//1,2//2,#N/A§§#N/A§bad-rows"
            })
    void refusesStatementsThatDisagree(String rows, String settings, String mention, String code) {
        run("fit", rows, "model=exponential " + (settings == null ? "" : settings))
                .refuses(code, mention);
    }
}

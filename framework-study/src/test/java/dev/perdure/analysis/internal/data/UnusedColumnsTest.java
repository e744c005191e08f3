package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A column without a role is judged by what it holds, whatever its header's language. */
class UnusedColumnsTest {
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
                "hours,status,Stückzahl//120,F,1//260,F,3//390,F,1//500,S,40§data.count: Stückzahl",
                "hours,status,sztuk//120,F,12//260,F,31//390,F,7//500,S,140§data.count: sztuk",
                "hours,esito prova//12,rotto//19,integro//24,rotto//28,rotto§data.status: esito prova",
                "hours,x//12,//19,*//24,//28,*§data.status: x",
                "hours,r//12,1//19,1//24,2//28,1§data.status: r",
                "hours,group//12,A//19,A//30,B//30,B§data.status: group",
                "hours,note//12,cracked at weld//19,leak//24,still running at the end//28,seized§data.status: note",
                "pompe,days,status//P1,10,F//P1,40,S//P2,25,F//P2,31,F//P2,55,S//P3,70,S§data.unit: pompe",
                "piece,hours,y//a,1,0.1//a,2,0.3//b,1,0.2//b,2,0.5§data.unit: piece",
                "serial,hours//7,10//7,25//8,14//9,31§data.unit: serial",
                "hours,status,Eintritt//10,F,0//22,F,15.5//35,S,31.5//48,F,40.5//61,S,55.5//77,F,70.5//90,F,88.5//120,F,100.5§data.entry: Eintritt",
                "hours,status,age at entry//100,F,0//220,F,50//350,S,20§data.entry: age at entry",
                "hours,truncation//10,100//35,100//70,100§data.limit: truncation",
                "hours,failures,im Test//100,2,50//200,5,48//300,4,31§data.tested: im Test"
            })
    void aColumnThatCouldChangeTheFitIsNamedWithItsKeyAndNoneSilencesIt(String rows, String advice) {
        run("fit", rows, "model=exponential").advises(advice);
        String key = advice.substring(0, advice.indexOf(':'));
        assertThat(run("fit", rows, "model=exponential " + key + "=none").warnings())
                .isSubsetOf("few-failures", "share-outside-bounds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "Nr,hours//1,12//2,19//3,24//4,28",
                "tag,hours//40417,12//40933,19//41288,24//47001,28",
                "x,hours//3,12//1,19//4,24//2,28",
                "hours,x//120,85//190,85//24,125//28,125",
                "hours,volts//120,5//190,7//24,12//28,31",
                "hours,Lieferant//12,A//19,B//24,A//28,B",
                "hours,x//12,Lot1//19,Lot2//24,Lot1//28,Lot2",
                "hours,supplier//12,Acme//19,Zenith//24,Acme//28,Zenith",
                "hours,comment//12,noisy fan//19,//24,checked twice//28,",
                "hours,cycles run//12,120//19,191//24,239//28,282",
                "hours,status,x//12,F,1//19,F,1//30,S,2//30,S,2//8,F,3//9,F,3",
                "hours,status,oven//12,F,O1//30,S,O1//19,F,O2//30,S,O2",
                "hours,mm//12,0.31//19,0.52//24,0.11//28,0.45"
            })
    void serialNumbersNotesAndStressesThatWereLeftOutRaiseNoDoubt(String rows) {
        assertThat(run("fit", rows, "model=exponential").warnings()).isSubsetOf("few-failures");
    }

    @Test
    void survivorsAtTheEndOfALongFileAreSeen() {
        String rows = IntStream.range(1, 3000)
                .mapToObj(i -> "//" + i + (i < 2900 ? ",kaputt" : ",heil"))
                .collect(Collectors.joining("", "hours,Befund", ""));
        assertThat(run("fit", rows, "model=weibull").warnings()).contains("no-status");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status,pcs//100,F,1//200,F,3//300,F,2//400,F,5//500,F,4//600,S,7§data.count: pcs",
                "x,hours//a,120//b,250//c,380//d,460//Razem,1210§line 6 is the sum",
                "hours,Befund//12,Lager//25,Welle//38,i.O.//46,Leck//79,Kurzschluss//99,i.O.//99,i.O.§data.status: Befund",
                "hours,failure mode//12,shaft//25,bearing//38,no fault//46,shaft§data.censored: no fault",
                "hours,cause//12,arbre//25,palier//50,aucun//50,aucun§data.censored: aucun",
                "Failure time (h),Suspension time (h)//120,500//250,800//380,1000//460,§move them under",
                "hours,survivors,failures//100,48,2//250,43,5//500,34,9//1000,22,12§data.layout: readout",
                "life,u,status//120,h,F//25,d,F//380,h,S§convert all times",
                "hours,Ausfälle,Überlebende//100,1,0//200,2,1//300,4,0//400,3,2//500,2,37§'data.failures' and 'data.survivors'",
                "hours,cumulative failures//168,1//500,3//1000,7//2000,15§running total",
                "hours,Status (1=kaputt)//12,1//25,0//38,1§1 was read as failed"
            })
    void rowsThatMayMeanSomethingElseAreDoubted(String rows, String advice) {
        assertThat(run("fit", rows, "model=exponential").messages()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "hours,Status (1=suspended)//12,0//25,0//38,1//46,0//61,0§4",
                "hours,Event (0=failure)//12,0//25,0//38,1//46,0//61,0§4",
                "hours,Status (failed=0; censored=1)//12,0//25,0//38,1//46,0//61,0§4",
                "hours,Failed (1=yes)//12,0//25,0//38,1//46,0//61,0§1",
                "hours,failed,sample size//12,1,5//25,1,5//38,0,5//46,1,5//61,1,5§4",
                "Nr,hours//1,12//2,25//3,38//4,46//Summe,121//Mittelwert,30.25§4"
            })
    void headersAndSummariesThatExplainThemselvesAreFollowed(String rows, int failures) {
        Run run = run("fit", rows, "model=exponential");
        assertThat(run.number("data/exact")).isEqualTo(failures);
        assertThat(run.warnings()).isSubsetOf("few-failures");
    }

    @Test
    void warnsOfAColumnThatMayBeAStatusOrACount() {
        assertThat(run("fit", "hours,delta,n//100,1,2//200,0,5//300,1,1", "model=exponential")
                        .warnings())
                .contains("no-status", "no-count");
    }
}

package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be read is refused, with advice that is safe to follow. */
class DoubtfulRowsTest {
    @TempDir
    Path folder;

    private Run fit(byte[] bytes, String settings) throws IOException {
        return Run.on("fit", Files.write(folder.resolve("data.csv"), bytes), "model=exponential " + settings);
    }

    private Run fit(String rows, String settings) throws IOException {
        return fit(rows.replace("//", "\n").getBytes(StandardCharsets.UTF_8), settings == null ? "" : settings);
    }

    private Run run(String analysis, String rows, String settings) {
        return Run.onRows(folder, analysis, rows, settings == null ? "" : settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours;status//1.250;F//2.000;S§§data.decimal§ambiguous-number",
                "hours\tstatus//1,250\tF//300\tS§§data.decimal§ambiguous-number",
                "hours,censor//100,0//200,1§§data.censored§ambiguous-status",
                "hours,status//100,2//200,1//300,2§§data.censored§ambiguous-status",
                "hours,status//100,T//200,F//300,T§§data.censored§ambiguous-status",
                "hours,status//100,Failed//200,Faild//300,Censored§§line 3, column 'status': 'Faild'§bad-rows",
                "hours,status//100,Failed//200,Faild//300,ok§data.censored=ok§'Faild'§bad-rows",
                "start,end//01/02/2020,03/04/2021//05/06/2020,07/08/2021§§data.dateOrder§ambiguous-date",
                "start,end//2020-01-01,2020-05-05//2020-01-01,§§data.asOf§missing-key",
                "hours,days,status//1,2,F§§data.time§ambiguous-columns",
                "start,stop,event//5,10,1//2,8,0§§data.entry§missing-column",
                "hours,count//1,250.5,1//300,1§§more cells than the header§bad-rows",
                "hours,status,note//100,F,\"open//200,F,//300,S,§§quotation mark§malformed",
                "hours,count//100,1.5§§line 2, column 'count': '1.5'§bad-rows",
                "hours//0//5§§failure at time 0§bad-rows",
                "start,end//9,4//1,2§§before the start§bad-rows",
                "hours,t//5,-300//6,20§stresses.t=arrhenius§absolute zero§bad-rows",
                "hours,entered//5,7//6,0§data.time=hours data.entry=entered§line 2§bad-rows",
                "time//12:30:00//5§§duration§ambiguous-number",
                "hours,failures,suspensions//100,1,40§data.count=failures§data.survivors§ambiguous-columns",
                "hours,status//500+,F//5,F§§says otherwise§bad-rows",
                "hours//5//9§times=5,000§thousands mark§thousands-mark",
                "hours,bays//1.250,\"1,2\"//2.125,3§data.time=hours§data.decimal§ambiguous-number",
                "hours§§holds no units§no-units"
            })
    void refusesWhatIsDoubtfulOrImpossible(String rows, String settings, String mention, String code)
            throws IOException {
        fit(rows, settings).refuses(code, mention);
    }

    @Test
    void badRowsAreReportedTogetherAndSkippedOnlyOnRequest() throws IOException {
        String rows = "hours,status//-5,F//100,F//,F//300,S//abc,S";
        fit(rows, "")
                .refuses("bad-rows", "3 rows", "line 2", "'-5'", "line 4", "line 6")
                .advises("data.skipBadRows");
        Run run = fit(rows, "data.skipBadRows=true");
        assertThat(run.number("skippedRows")).isEqualTo(3);
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(400, within(1e-7));
        assertThat(run.warnings()).contains("rows-skipped");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status//5,failed//9,unsuspended//7,censored§§Did you mean",
                "hours,status//5,failed//9,removed//7,censored§§data.skipBadRows",
                "hours//5//6//500 km§§data.skipBadRows",
                "hours,lot//5,L1//9,L2//7,L1//4,L2§stresses.lot=category use.lot=L3§Did you mean",
                "hours,lot//5,A1//9,B1//7,A1//4,B1§stresses.lot=category use.lot=C1§Did you mean",
                "hours,t,status//5,90,F//9,90,F//9,50,S§stresses.t=arrhenius§drop the stress"
            })
    void givesNoHintThatLeadsToAWrongFit(String rows, String settings, String unsafe) {
        Run run = run("fit", rows, "model=weibull " + (settings == null ? "" : settings));
        assertThat(run.isRefused()).isTrue();
        assertThat(run.messages()).doesNotContain(unsafe);
    }
}

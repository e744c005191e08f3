package dev.perdure.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of saving one small table must give its fit, or a refusal that names the mend. */
class InputFormsTest {
    /** Exposure 1,250.5 + 300 + 3 × 2,000, and two failures. */
    private static final double MEAN = 7550.5 / 2;

    @TempDir
    Path folder;

    private Run fit(byte[] bytes, String flags) throws IOException {
        return Run.on("fit", Files.write(folder.resolve("data.csv"), bytes), "--model exponential --json " + flags);
    }

    private Run fit(String rows, String flags) throws IOException {
        return fit(rows.replace("//", "\n").getBytes(StandardCharsets.UTF_8), flags == null ? "" : flags);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours,status,count//1250.5,F,1//300,F,1//2000,S,3§",
                "sep=;//Zeit;Status;Anzahl//1.250,5;F;1//300;F;1//2.000;S;3§",
                "Test 7;;//Operator;Kim;//;;//Hours;Status;Qty//1 250,5;F;1//300;F;1//2\u00a0000;S;3//;;//Total;;5§",
                "Number in State,State F/S,State End Time//1,F,\"1,250.5\"//1,F,300//3,S,\"2,000\"§",
                ",Time (h),Event,Freq,//,1.2505E+03,TRUE,1,//,3e2,TRUE,1.0,//,2'000,FALSE,3,§",
                "time\tfailed\tcount//h\t-\t-//1250.5\t1\t1// 300 \tyes\t1//2000\t0\t3§",
                "hours   status     count//1250.5  failed         1//   300  failed         1//  2000  censored       3§",
                "\"hours\" \"status\" \"count\"//1250.5 \"F\" 1//300 \"F\" 1//2000 \"S\" 3§",
                "hours, status, count//1250.5, \"F\", 1//300, \"F\", 1//hours, status, count//2000, \"S\", 3§",
                "1250.5,F//300,F//2000,S//2000,S//2000,S§",
                "1250.5,0,1//300,0,1//2000,1,3§--time 1 --status 2 --censored 1 --count 3",
                "hours,Result,count//1250.5,Failed,1//300,Failed,1//2000,Suspended,3§",
                "hours,Censor,count//1250.5,0,1//300,0,1//2000,1,3§--censored 1",
                "hours,mode,count//1250.5,C,1//300,S,1//2000,none,3//9,,0§",
                "hours,failures,suspensions//1250.5,1,0//300,1,//2000,0,3§",
                "hours,failed,survived//1250.5,1,0//300,1,0//2000,,3§",
                "hours,Failure Mode,count//1250.5,crack,1//300,leak,1//2000,OK,1//2000,Still running,2§",
                "Installed,Removed,Reason,count//2020-01-01,2023-06-04 12:00,failed,1//2020-01-01,2020-10-27,failed,1//2020-01-01,2025-06-23,upgrade,1//2020-01-01,,,2§--as-of 2025-06-23 --status Reason --censored upgrade",
                "Start,End,Frequency//1250.5,1250.5,1//300,300,1//2000,*,3§",
                "Last Inspected,State F/S,State End Time,Number in State//1250.5,F,1250.5,1//300,F,300,1//0,S,2000,3§",
                "# rig 4, bay 2//hours,status,count,note//1250.5,F,1,\"cracked,//badly\"//300,F,1,//2000,S,3,§",
                "start,end,count//2020-01-01,2023-06-04 12:00,1//1 Jan 2020,\"October 27, 2020\",1//1.1.2020,,3§--as-of 2025-06-23",
                "installed,removed,status,count//01/02/2020,05/07/2023 12:00 PM,F,1//01/02/2020,27/11/2020,F,1//01/02/2020,24/07/2025,S,3§"
            })
    void givesTheSameFit(String rows, String flags) throws IOException {
        assertThat(fit(rows, flags).number("parameters/mean/estimate")).isCloseTo(MEAN, within(1e-7));
    }

    @Test
    void aDecimalMarkMayFirstShowFarDownAColumn() throws IOException {
        assertThat(fit("hours,volts" + "//2,1.5".repeat(30_000) + "//2.5,1.5".repeat(30_000), "")
                        .number("parameters/mean/estimate"))
                .isCloseTo(2.25, within(1e-9));
    }

    @Test
    void aSingleColumnMayHaveDecimalCommas() throws IOException {
        assertThat(fit("Dauer//1,5//2,25//3,75", "").number("parameters/mean/estimate"))
                .isCloseTo(2.5, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,\uFEFF,Dauer ü",
        "UTF-16LE,\uFEFF,시간",
        "UTF-16BE,'',Dauer ü",
        "UTF-32LE,\uFEFF,時間",
        "windows-1252,'',Laufzeit°",
        "x-windows-949,'',수명",
        "windows-31j,'',寿命",
        "GB18030,'',寿命",
        "Big5,'',壽命"
    })
    void findsTheEncodingFromTheMarkOrTheNamedColumn(String charset, String mark, String header) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Path file = Files.write(
                    folder.resolve("data.txt"),
                    (mark + header + "\tn\n1250.5\t1\n300\t2\n")
                            .replace("\n", end)
                            .getBytes(charset));
            Run run = Run.of("fit", file, "--model", "exponential", "--time", header, "--count", "n", "--json");
            assertThat(run.number("parameters/mean/estimate")).isCloseTo(1850.5 / 3, within(1e-7));
            assertThat(run.warnings()).containsExactly("few-failures");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            quoteCharacter = '`',
            value = {
                "hours;status//1.250;F//2.000;S§§--decimal",
                "hours\tstatus//1,250\tF//300\tS§§--decimal",
                "hours,censor//100,0//200,1§§--censored",
                "hours,status//100,2//200,1//300,2§§--censored",
                "hours,status//100,T//200,F//300,T§§--censored",
                "hours,status//100,Failed//200,Faild//300,Censored§§line 3, column 'status': 'Faild'",
                "hours,status//100,Failed//200,Faild//300,ok§--censored ok§'Faild'",
                "start,end//01/02/2020,03/04/2021//05/06/2020,07/08/2021§§--date-order",
                "start,end//2020-01-01,2020-05-05//2020-01-01,§§--as-of",
                "hours,days,status//1,2,F§§--time",
                "start,stop,event//5,10,1//2,8,0§§--entry",
                "hours,count//1,250.5,1//300,1§§more cells than the header",
                "hours,status,note//100,F,\"open//200,F,//300,S,§§quotation mark",
                "hours,count//100,1.5§§line 2, column 'count': '1.5'",
                "hours//0//5§§failure at time 0",
                "start,end//9,4//1,2§§before the start",
                "hours,t//5,-300//6,20§--stress t=arrhenius§absolute zero",
                "hours,entered//5,7//6,0§--time hours --entry entered§line 2",
                "hours//12:30:00//5§§is not a number",
                "hours,failures,suspensions//100,1,40§--count failures§--survivors",
                "hours//500+//5§§mark it censored",
                "hours//5//9§--at-time 5,000§thousands mark",
                "hours,bays//1.250,\"1,2\"//2.125,3§--time hours§--decimal",
                "hours§§holds no units"
            })
    void refusesWhatIsDoubtfulOrImpossible(String rows, String flags, String mention) throws IOException {
        fit(rows, flags).refuses(2, mention);
    }

    @Test
    void badRowsAreReportedTogetherAndSkippedOnlyOnRequest() throws IOException {
        String rows = "hours,status//-5,F//100,F//,F//300,S//abc,S";
        fit(rows, "").refuses(2, "3 rows", "line 2", "'-5'", "line 4", "line 6", "--skip-bad-rows");
        Run run = fit(rows, "--skip-bad-rows");
        assertThat(run.number("skippedRows")).isEqualTo(3);
        assertThat(run.number("parameters/mean/estimate")).isCloseTo(400, within(1e-7));
        assertThat(run.warnings()).contains("rows-skipped");
    }

    @Test
    void warnsOfAColumnThatMayBeAStatusOrACount() throws IOException {
        assertThat(fit("hours,delta,n//100,1,2//200,0,5//300,1,1", "").warnings())
                .contains("no-status", "no-count");
    }

    @Test
    void temperaturesAndHumiditiesAreReadInTheUnitOfTheirHeader() throws IOException {
        double celsius = fit("hours,temp//900,50//100,100", "--stress temp=arrhenius --use temp=25")
                .number("meanLife/estimate");
        assertThat(fit("hours,Temp (K)//900,323.15//100,373.15", "--stress temp=arrhenius --use temp=298.15")
                        .number("meanLife/estimate"))
                .isCloseTo(celsius, withinPercentage(1e-7));
        assertThat(fit("hours,temp °F//900,122//100,212", "--stress 2=arrhenius --use 2=77")
                        .number("meanLife/estimate"))
                .isCloseTo(celsius, withinPercentage(1e-7));
        assertThat(fit("hours,temp//900,323.15//100,373.15", "--stress temp=arrhenius")
                        .warnings())
                .contains("temperature-unit");
        double share = fit("hours,rh//900,0.6//100,0.85", "--stress rh=logit --use rh=0.4")
                .number("meanLife/estimate");
        assertThat(fit("hours,RH (%)//900,60//100,85", "--stress rh=logit --use rh=40")
                        .number("meanLife/estimate"))
                .isCloseTo(share, withinPercentage(1e-7));
        assertThat(fit("hours,rh//900,60%//100,85 %", "--stress rh=logit --use rh=40%")
                        .number("meanLife/estimate"))
                .isCloseTo(share, withinPercentage(1e-7));
    }

    @Test
    void readsStandardInputInAnyLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Run.withInput(
                                    "TIME,STATUS\n1250.5,FAILED\n".getBytes(StandardCharsets.UTF_8),
                                    "fit",
                                    "-",
                                    "--model",
                                    "exponential")
                            .out())
                    .contains("1,251");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void everyLimitHasAClearRefusal() throws IOException {
        fit("hours" + ",x".repeat(20_000) + "//1" + ",1".repeat(20_000), "").refuses(2, "16,384 columns");
        fit("hours,note//1," + "x".repeat(40_000), "").refuses(2, "32,767 characters");
        fit(
                        "hours,lot"
                                + IntStream.range(0, 300)
                                        .mapToObj(i -> "//5,L" + i)
                                        .collect(Collectors.joining()),
                        "--stress lot=category")
                .refuses(2, "more than 200");
        fit(new byte[] {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0, 0, 0}, "").refuses(2, "Save it as xlsx");
        Run.of("fit", Run.write(folder, "big.yaml", "# " + "x".repeat(2 << 20))).refuses(2, "1 MB");
        Run.of("fit", Run.write(folder, "deep.yaml", "use: " + "[".repeat(40) + "]".repeat(40)))
                .refuses(2, "nested");
        Run.on("simulate", Run.EXAMPLES.resolve("adhesive-plan.yaml"), "--runs 1e9")
                .refuses(2, "1,000,000");
    }
}

package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of saving one small table must give its fit. */
class InputFormsTest {
    /** Exposure 1,250.5 + 300 + 3 × 2,000, and two failures. */
    private static final double MEAN = 7550.5 / 2;

    @TempDir
    Path folder;

    private Run fit(byte[] bytes, String settings) throws IOException {
        return Run.on("fit", Files.write(folder.resolve("data.csv"), bytes), "model=exponential " + settings);
    }

    private Run fit(String rows, String settings) throws IOException {
        return fit(rows.replace("//", "\n").getBytes(StandardCharsets.UTF_8), settings == null ? "" : settings);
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
                "1250.5,0,1//300,0,1//2000,1,3§data.time=1 data.status=2 data.censored=1 data.count=3",
                "hours,Result,count//1250.5,Failed,1//300,Failed,1//2000,Suspended,3§",
                "hours,Censor,count//1250.5,0,1//300,0,1//2000,1,3§data.censored=1",
                "hours,mode,count//1250.5,C,1//300,S,1//2000,none,3//9,,0§",
                "hours,failures,suspensions//1250.5,1,0//300,1,//2000,0,3§",
                "hours,failed,survived//1250.5,1,0//300,1,0//2000,,3§",
                "hours,Failure Mode,count//1250.5,crack,1//300,leak,1//2000,OK,1//2000,Still running,2§",
                "Installed,Removed,Reason,count//2020-01-01,2023-06-04 12:00,failed,1//2020-01-01,2020-10-27,failed,1//2020-01-01,2025-06-23,upgrade,1//2020-01-01,,,2§data.asOf=2025-06-23 data.status=Reason data.censored=upgrade",
                "Start,End,Frequency//1250.5,1250.5,1//300,300,1//2000,*,3§",
                "Last Inspected,State F/S,State End Time,Number in State//1250.5,F,1250.5,1//300,F,300,1//0,S,2000,3§",
                "# rig 4, bay 2//hours,status,count,note//1250.5,F,1,\"cracked,//badly\"//300,F,1,//2000,S,3,§",
                "start,end,count//2020-01-01,2023-06-04 12:00,1//1 Jan 2020,\"October 27, 2020\",1//1.1.2020,,3§data.asOf=2025-06-23",
                "installed,removed,status,count//01/02/2020,05/07/2023 12:00 PM,F,1//01/02/2020,27/11/2020,F,1//01/02/2020,24/07/2025,S,3§"
            })
    void givesTheSameFit(String rows, String settings) throws IOException {
        assertThat(fit(rows, settings).number("parameters/mean/estimate")).isCloseTo(MEAN, within(1e-7));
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
            Run run = Run.of(
                    "fit",
                    Run.BENCH
                            .open(file)
                            .with("model", "exponential")
                            .with("data.time", header)
                            .with("data.count", "n"));
            assertThat(run.number("parameters/mean/estimate")).isCloseTo(1850.5 / 3, within(1e-7));
            assertThat(run.warnings()).containsExactly("few-failures");
        }
    }
}

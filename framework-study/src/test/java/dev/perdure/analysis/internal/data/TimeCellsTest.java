package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.workbook.Book;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeCellsTest {
    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(folder, "fit", rows, "model=weibull " + Objects.toString(settings, ""));
    }

    private void assertLike(Run run, String plain) {
        assertThat(run.number("logLikelihood")).isCloseTo(fit(plain, "").number("logLikelihood"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1500+",
                "1500 +",
                ">1500",
                ">= 1500",
                "≥1500",
                "1500 (S)",
                "1500 S",
                "1500 suspended",
                "1500 h+",
                "1500+ h",
                "１５００＋",
                "1500:00:00+"
            })
    void aMarkedTimeIsASurvivors(String cell) {
        assertLike(fit("hours//410//980//1250//" + cell, ""), "hours,status//410,F//980,F//1250,F//1500,S");
    }

    @Test
    void aNumberFormatMarksOneToo() {
        Path book = new Book().sheet("A", "hours//410//980//1250//1500@0\"+\"").writeTo(folder);

        assertLike(Run.on("fit", book, "model=weibull"), "hours,status//410,F//980,F//1250,F//1500,S");
    }

    @Test
    void aTimeBelowWhichAUnitFailedIsLeftCensored() {
        assertLike(fit("hours//<100//980//1250//≤300", ""), "from,to//,100//980,980//1250,1250//,300");
    }

    @Test
    void aMarkEndsAnIntervalOrTheWatchingOfASystem() {
        assertLike(fit("from,to//0,100//100,200//200,400//400,>400", ""), "from,to//0,100//100,200//200,400//400,");
        assertThat(fit("hours//10//25//70//90+", "data.layout=repairs").number("logLikelihood"))
                .isCloseTo(
                        fit("hours,event//10,repair//25,repair//70,repair//90,end", "data.layout=repairs")
                                .number("logLikelihood"),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "x//410.5 h//980h//1250 hrs§hours",
                "temp;x//105;410,5 Std.//105;980 Std.//105;1250 Std.§Std.",
                "x//410.5시간//980시간//1250시간§시간",
                "cycles//410.5k//980k//1250k§k cycles",
                "Nr,x//1,410:30:00//2,980:00//3,52 days 02:00:00§hours",
                "minutes//6:50:30//16:20:00//20:50:00§minutes",
                "Nr,Start date,Hours run (h)//1,2025-01-05,410.5//2,2025-01-06,980//3,2025-01-07,1250§hours",
                "Life in thousands of cycles,//Nr,Cycles//1,410.5//2,980//3,1250§thousands of cycles",
                "Life (x1000),//Nr,km//1,410.5//2,980//3,1250§x1000 km",
                "Zeit in 1000 h,//Nr,Zeit//1,410.5//2,980//3,1250§× 1000 h",
                "Lebensdauer in Tausend Lastwechseln,//Nr,cycles//1,410.5//2,980//3,1250§tausend lastwechseln",
                "寿命(単位:千回),//Nr,cycles//1,410.5//2,980//3,1250§千回",
                "Nr,cycles//1,410.5//2,980//3,1250//Note: all values in thousands,§thousands of cycles",
                "All times in days,//Nr,time//1,410.5//2,980//3,1250§days",
                "Test over 1000 hours,//Nr,cycles//1,410.5//2,980//3,1250§cycles",
                "Failures in 1000 hours,//Nr,hours//1,410.5//2,980//3,1250§hours",
                "Test to 2 million cycles,//Nr,cycles//1,410.5//2,980//3,1250§cycles"
            })
    void theUnitComesFromTheCellsOrATitle(String rows, String unit) {
        Run run = fit(rows, "");

        assertThat(TimeUnits.spelt(run.at("fitted/timeUnit").text())).isEqualTo(unit);
        assertLike(run, "hours//410.5//980//1250");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "hours//410//980//1500*§ambiguous-status§still working",
                "hours//410//980//1500 (?)§ambiguous-status§line 4",
                "x//410 h//980 h//50 d§bad-rows§line 4",
                "x//410 h//980 h//50§bad-rows§line 4",
                "days//410 h//980 h//50 h§contradiction§days",
                "hours//410//980//173O§bad-rows§line 4",
                "minutes//12:30//15:00//40:10§bad-rows§minutes and seconds",
                "hours,mode//410,a//980,a//1500+,b§bad-rows§says otherwise",
                "date,time//2025-01-02,08:30:00//2025-01-03,11:30:00§time-of-day§times of day"
            })
    void whatMayMeanTwoThingsIsRefused(String rows, String code, String words) {
        fit(rows, "").refuses(code, words);
    }

    @Test
    void anEntryHasNoMark() {
        fit("hours,since//410,0//980,>50//1500,0", "data.entry=since").refuses("bad-rows", "line 3");
    }

    @Test
    void rowNumbersAreNotTakenForTimesInSilence() {
        assertThat(fit("x,y//1,ten//2,twenty//3,forty//4,ninety", "").warnings())
                .contains("time-guessed");
    }
}

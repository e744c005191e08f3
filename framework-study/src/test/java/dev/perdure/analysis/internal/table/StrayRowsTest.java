package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.workbook.Book;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrayRowsTest {
    private static final String LIVES = "410//980//1250//1730//2210//2900//3350//4100";
    private static final String NUMBERED = "Nr,hours//1,410//2,980//3,1250//4,1730//5,2210//6,2900//7,3350//8,4100";

    @TempDir
    Path folder;

    private Run fit(String rows, String settings) {
        return Run.onRows(
                folder,
                "fit",
                rows.replace("NUMBERED", NUMBERED).replace("LIVES", LIVES),
                "model=exponential " + settings);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "NUMBERED//Ortalama,2116.25//En az,410//En çok,4100§line 10, 'Ortalama', which is the mean§",
                "NUMBERED//,16930§line 10, '16930', which is the sum§",
                "NUMBERED//σ,1264§which is the standard deviation§",
                "NUMBERED//Uwaga: stanowisko 2 wyłączone,§line 10, 'Uwaga: stanowisko 2 wyłączone', which is a note§",
                "NUMBERED//Cel,5000//Temperatura,125§line 11, 'Temperatura'§odd-row",
                "NUMBERED////B10,390//B50,1810§line 12, 'B50'§odd-row",
                "NUMBERED//Temperatur:,125§line 10§odd-row",
                "hours//LIVES//2116.25§line 10, '2116.25', which is the mean§summary-row",
                "hours//LIVES////2116//410//4100§line 13, '4100', which is the greatest§summary-row",
                "Nr,hours//1,410//2,980//3,1250//4,1730//Ara,1092.5//1,2210//2,2900//3,3350//4,4100//Ara,3140§line 11, 'Ara', which is the mean§",
                "Nr,hours//1,410//2,980//3,1250//# stop//Nr,hours//4,1730//5,2210//6,2900//7,3350//8,4100§line 6, 'Nr', which repeats the header§"
            })
    void aRowThatIsNoUnitIsLeftOutAndNamed(String rows, String named, String warning) {
        Run run = fit(rows, "");

        assertThat(run.number("meanLife/estimate")).isCloseTo(2116.25, within(1e-6));
        assertThat(run.summary().replaceAll("\\s+", " ")).contains(named);
        assertThat(run.at("provenance/edits/0/text").text()).contains(named);
        assertThat(run.warnings())
                .filteredOn(code -> !code.equals("few-failures"))
                .isEqualTo(warning == null ? List.of() : List.of(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "Nr,hours,status//1,410,F//2,980,F//3,1250,F//spare,1250,S§4",
                "name,hours//anna,410//bert,980//carl,1250//dora,1730//emil,90§5",
                "hours,status//410,F//980,F//1250,F//1730,F////2000,S§5",
                "hours//410//980//1250//1730////520//880//1300//1500§8",
                "hours//410//980//1250//1730////1730+//1730+§6",
                "Nr,hours//1,410//2,980//3,1250//3a,1300§4",
                "lot,hours//A,410//A,980//A,1250//A,1730//A,90////B,520//B,880§7",
                "hours//100//200//300//400//250//400§6"
            })
    void aUnitThatLooksALittleDifferentCountsWithoutAWord(String rows, int units) {
        Run run = fit(rows, "");

        assertThat(run.number("data/units")).isEqualTo(units);
        assertThat(run.warnings()).doesNotContain("odd-row", "summary-row");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "sn,hours//SN-1,410//SN-2,980//SN-3,1250//SN-4,1730//SN-5,2210////B10,390//B50,810§§line 9",
                "sn,hours//SN-1,410//SN-2,980//SN-3,1250//SN-4,1730//SN-5,2210//L10,390//L50,810§§line 8",
                "maker,hours//A,410//A,980//A,1250//B,1730//B,2210//B,90//Goal,1000§§line 8",
                "NUMBERED////Ofen,Temperatur//1,125//2,150§data.exclude=11§line 13",
                "NUMBERED//R1,700§§line 10",
                "100 units on test,//NUMBERED§§100 units",
                "hours//LIVES//5000//5000//5000§§write 5000+",
                "hours,B//410,1105//980,540//1250,1410//1730,870//2210,1012§§'B' holds numbers like the times",
                "sn,hours,status//1,410,F//2,980,F//3,1250,F//4-98,1500,S§§'4-98'",
                "time,x,status//410,Std,F//980,Std,F//29,Tage,F§§convert all times"
            })
    void whatMayBeSomethingElseIsNamed(String rows, String settings, String words) {
        assertThat(fit(rows, Objects.toString(settings, "")).messages()).contains(words);
    }

    @Test
    void aHeadingAboveUnitsIsNoNote() {
        fit("hours//LIVES////These units still run://5000//5000", "").refuses("bad-rows", "line 11");
        fit("hours,status//410,F//980,F//1250,F//Oven B,//20,F", "")
                .refuses("bad-rows", "line 5", "belongs in a column");
    }

    @Test
    void aNoteOfSurvivorsIsWarnedOf() {
        assertThat(fit("NUMBERED//The other 92 units were still running,", "").warnings())
                .contains("no-survivors");
    }

    @Test
    void aLabelInPlaceOfATimeIsNeverDroppedOnAGuess() {
        fit("hours,count//100,1//200,2//300,1//400,3//alive,92", "").refuses("bad-rows", "line 6");
    }

    @Test
    void aFormulaOverItsColumnIsASummaryUnlessItsRowIsAUnits() {
        Path summary =
                new Book().sheet("A", "hours//10//30//50//=AVERAGE(A2:A4)-5=25").writeTo(folder);
        assertThat(Run.on("fit", summary, "model=exponential").number("data/units"))
                .isEqualTo(3);

        Path survivors = new Book()
                .sheet("A", "hours|status//10|F//30|F//50|F//=MAX(A2:A4)=50|S")
                .writeTo(folder);
        assertThat(Run.on("fit", survivors, "model=exponential").number("data/units"))
                .isEqualTo(4);
    }

    /** The second is read on two threads, and neither is held in memory. */
    @ParameterizedTest
    @ValueSource(ints = {20_000, 80_000})
    void theEndOfALongFileIsJudgedToo(int units) {
        String rows = IntStream.rangeClosed(1, units)
                .mapToObj(i -> "//" + i + "," + (1 + i * 7919L % 1000))
                .collect(Collectors.joining());
        Run run = fit("Nr,hours" + rows + "//Moyen,500.5//Objectif,9000", "");

        assertThat(run.number("data/units")).isEqualTo(units);
        assertThat(run.messages()).contains("line " + (units + 3));
    }

    @Test
    void aFirstTableAboveTheHeaderIsNotLostInSilence() {
        assertThat(fit("a,b//1,100//2,150//3,170//sample,hours//1,410//2,980//3,1250//4,1730", "")
                        .messages())
                .contains("lines 2 to 4");
    }

    /** A doubt on clean data is noise, and a row that is left out is a wrong answer. */
    @Test
    void cleanTablesKeepAllTheirRows() {
        SplittableRandom random = new SplittableRandom(29);
        int doubted = 0;
        for (int run = 0; run < 2000; run++) {
            double scale = Math.pow(10, 1 + 4 * random.nextDouble());
            Table table = Tables.read(random.doubles(4 + random.nextInt(40))
                    .mapToObj(u -> "\n" + (long) Math.ceil(scale * Math.sqrt(-Math.log(1 - u))))
                    .collect(Collectors.joining("", "hours", "")));
            assertThat(table.strays()).noneMatch(stray -> stray.doubt() == Stray.Doubt.NO_DATA);
            doubted += table.strays().isEmpty() ? 0 : 1;
        }
        assertThat(doubted).isLessThan(20);
    }
}

package dev.perdure.analysis.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.workbook.Book;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergedRowsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '§',
            value = {
                "Nr|hours|note//1|10|a//||b//2|30|c//||d//3|50|e§A2:A3 B2:B3 A4:A5 B4:B5§3§30§false",
                "Nr|hours//1|10//2|30//3|//4|50§B3:B4§4§30§false",
                "who|hours//Anna|10//Nora|30//Otto|//Vera|50§B3:B4§4§30§false",
                "hours|note//10|a//|b//30|c//50|d§A2:A3§3§30§true",
                "hours|status|count//10|F|1//30|F|1//|S|2§A3:A4§4§50§false",
                "Nr||hours|//1||10|//2||30|//3||50|§A1:B1 C1:D1 A2:B2 C2:D2 A3:B3 C3:D3 A4:B4 C4:D4§3§30§false",
                "Nr|hours|//1||10//2||30//3||50§B1:C1§3§30§false"
            })
    void aUnitCountsOnceHoweverItsCellsAreMerged(String rows, String merged, int units, double mean, boolean doubted) {
        Run run = Run.on("fit", new Book().sheet("A", rows, merged.split(" ")).writeTo(folder), "model=exponential");

        assertThat(run.number("data/units")).isEqualTo(units);
        assertThat(run.number("meanLife/estimate")).isCloseTo(mean, within(1e-6));
        assertThat(run.warnings().contains("merged-rows")).isEqualTo(doubted);
    }

    @Test
    void aCellThatLeavesItsMergedFieldIsNotLost() {
        Book book = new Book()
                .sheet(
                        "A",
                        "Nr|hours|//1|10|//2|30|//3|50|//4|60|//5|70|+",
                        "B1:C1",
                        "B2:C2",
                        "B3:C3",
                        "B4:C4",
                        "B5:C5");

        Run.on("fit", book.writeTo(folder), "model=exponential").refuses("bad-rows", "line 6", "merged");
    }
}

package dev.perdure.analysis.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.perdure.analysis.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberStyleTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0\"+\"|3350|3350|3350+",
                "#,##0\\+|3350|3350|3350+",
                "\">\"General|3350|3350|>3350",
                "0.0_);[Red](0.0)|12.5|12.5|``",
                "[>=3000]0\"+\";0|3350|3350|3350+",
                "[>=3000]0\"+\";0|410|410|``",
                "0\" h\"|410|410|410 h",
                "0.00E+00|410|410|``",
                "[h]:mm\"+\"|2|48:00:00|48:00:00+",
                "d \"days\" h:mm|2|48:00:00|``",
                "#,##0,|410500|410.5|``",
                "0.0,,|2500000|2.5|``",
                "0,\"k\"|410500|410500|``",
                "0,\" k+\"|410500|410500|410500+"
            })
    void aCellIsWhatItsFormatShows(String code, double stored, String text, String shown) {
        Cell cell = new NumberStyle(164, code).cell(stored, false);

        assertThat(List.of(cell.text(), cell.shown())).containsExactly(text, shown);
    }

    @Test
    void aHiddenScaleIsFollowedAloudIfTheWholeColumnHasIt() {
        Run all = Run.on(
                "fit", new Book().sheet("A", "kilocycles//400000@0,//800000@0,").writeTo(folder), "model=exponential");

        assertThat(all.number("meanLife/estimate")).isCloseTo(600, within(1e-6));
        assertThat(all.warnings()).contains("scaled-numbers");
        Run.on("fit", new Book().sheet("A", "cycles//400000@0,//800000").writeTo(folder), "model=exponential")
                .refuses("scaled-numbers", "line 2");
    }
}

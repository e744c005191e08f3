package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perdure.analysis.Run;
import dev.perdure.analysis.internal.workbook.Book;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetKindTest {
    private static final String DATA = "Nr|hours//1|10//2|30//3|50";

    @TempDir
    Path folder;

    private Run fit(String first) {
        return Run.on(
                "fit", new Book().sheet("First", first).sheet("Second", DATA).writeTo(folder), "model=exponential");
    }

    @Test
    void aCoverIsPassedOver() {
        Run run = fit("Project|Pump//Date|2025-01-05//Status|Final//Revision|3");

        assertThat(run.summary()).contains("sheet Second");
        assertThat(run.warnings()).doesNotContain("several-sheets");
    }

    @Test
    void settingsMayBeUnitsSoTheyAreNamed() {
        assertThat(fit("Settings|//Temperature|85//Voltage|12//Units|8").messages())
                .contains("First, Second", "'Second' was read");
    }

    @Test
    void unitsWithNamesUnderAKnownHeaderAreATable() {
        assertThat(fit("name|hours//anna|7//bert|9").summary()).contains("sheet First");
    }

    @Test
    void aRefusalSaysWhichSheetWasRead() {
        fit("a|b|c//5|7|9//2|9|4//8|1|3")
                .refuses("missing-column", "'First' was read")
                .advises("data.sheet");
    }
}

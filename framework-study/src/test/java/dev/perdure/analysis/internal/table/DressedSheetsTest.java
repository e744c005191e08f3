package dev.perdure.analysis.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code -Dsheets=10000 -DfirstSheet=N} it gives the shares that docs/validation.md has. */
class DressedSheetsTest {
    @TempDir
    Path folder;

    @Test
    void eachGivesTheCleanFitOrANoticeThatNamesThePlace() {
        int count = Integer.getInteger("sheets", 400);
        long first = Long.getLong("firstSheet", 0);
        Map<DressedSheet.Outcome, List<String>> found = new EnumMap<>(DressedSheet.Outcome.class);
        for (long seed = first; seed < first + count; seed++) {
            DressedSheet sheet = new DressedSheet(seed);
            found.computeIfAbsent(sheet.read(folder), outcome -> new ArrayList<>())
                    .add("Seed " + seed + ". " + sheet + "\n");
        }
        if (System.getProperty("sheets") != null) {
            found.forEach((outcome, sheets) -> System.out.println(outcome + ": " + sheets.size()));
        }

        assertThat(found.getOrDefault(DressedSheet.Outcome.MISREAD, List.of())).isEmpty();
        assertThat(found.get(DressedSheet.Outcome.RIGHT).size()
                        + found.get(DressedSheet.Outcome.RIGHT_AND_WARNED).size())
                .as("refusing or doubting everything would be no answer")
                .isGreaterThan(3 * count / 4);
    }
}
